import assert from 'node:assert/strict';
import { audit } from '../../../../src/core/audit/audit';
import { greedyCapture } from '../../../../src/core/clustering/greedyCapture';
import { kMeans } from '../../../../src/core/clustering/kMeans';
import { kMedoids } from '../../../../src/core/clustering/kMedoids';
import { pointSet } from '../../../../src/core/space/pointSet';
import { placesOf } from './instances';

/** Two groups of n/3, each `spread` wide and 1 apart, and two far groups too small for a cluster. */
const instance = (spread) =>
  pointSet(
    placesOf([
      [0, 5],
      [spread, 5],
      [1, 5],
      [1 + spread, 5],
      [1000, 5],
      [2000, 5],
    ]),
  );

const factorsOf = (points, algorithm) => audit(points, algorithm(points, 3), { k: 3 }).factors;

describe('Appendix D: classical objectives approximate neither FJR nor the core', () => {
  for (const algorithm of [kMeans, kMedoids]) {
    it(`${algorithm.name} is the more unfair the tighter the groups that it merges`, () => {
      for (const spread of [0.1, 1e-3, 1e-6, 0]) {
        const lowers = factorsOf(instance(spread), algorithm).map(({ lower }) => lower);
        assert.equal(lowers.length, 4);
        assert.ok(Math.min(...lowers) >= 0.99 / spread, `${lowers} at a spread of ${spread}`);
      }
    });
  }

  it('GreedyCapture is in the core of the same instance', () => {
    const uppers = factorsOf(instance(1e-3), greedyCapture).map(({ upper }) => upper);
    assert.deepEqual(uppers, [1, 1, 1, 1]);
  });
});
