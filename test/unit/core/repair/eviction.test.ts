import assert from 'node:assert/strict';
import { evictFor } from '../../../../src/core/repair/eviction';
import { pointSet } from '../../../../src/core/space/pointSet';

describe('evictFor', () => {
  const space = pointSet([0, 1, 2, 20, 21, 25, 100]);
  const labels = Int32Array.of(0, 0, 0, 0, 0, 1, 2);
  const answer = (complaint) => [
    ...evictFor(space, labels, { coalition: [0, 1, 2], alpha: 1, ...complaint }, {}),
  ];

  for (const loss of ['average', 'maximum']) {
    it(`sends far cluster-mates to the cluster that they harm least, ${loss} loss`, () => {
      assert.deepEqual(answer({ loss, k: 3, alpha: 1.5 }), [0, 0, 0, 1, 1, 1, 2]);
    });
  }

  it('opens a cluster when k allows one more', () => {
    assert.deepEqual(answer({ loss: 'maximum', k: 4, alpha: 1.5 }), [0, 0, 0, 3, 3, 1, 2]);
  });

  it('evicts no more than alpha asks for', () => {
    assert.deepEqual(answer({ loss: 'maximum', k: 3, alpha: 9.3 }), [0, 0, 0, 0, 1, 1, 2]);
  });
});
