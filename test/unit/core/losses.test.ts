import assert from 'node:assert/strict';
import { clusterLosses, groupLosses } from '../../../src/core/losses';
import { objectivesOf } from '../../../src/core/objectives';
import { pointSet } from '../../../src/core/space/pointSet';
import { clusterings, forAll } from '../../oracles/arbitraries';
import { assertClose } from '../../oracles/assertions';
import { lossIn, presentLosses } from '../../oracles/definitions';

describe('losses', () => {
  it('follow the definitions', () => {
    forAll(clusterings(14), 200, ({ space, distances, labels }) => {
      const group = [...labels.keys()].filter((row) => row % 3 !== 1).reverse();
      for (const loss of ['average', 'maximum']) {
        const present = presentLosses(distances, labels, loss);
        clusterLosses(space, labels, loss).forEach((value, row) =>
          assertClose(value, present[row]),
        );
        groupLosses(space, group, loss).forEach((value, i) =>
          assertClose(value, lossIn(distances, group[i], group, loss)),
        );
      }
    });
  });

  it('refuse a group with an unknown or repeated row', () => {
    const space = pointSet([0, 1]);
    assert.throws(() => groupLosses(space, [0, 2], 'average'), /row 2; expected one from 0 to 1/);
    assert.throws(() => groupLosses(space, [1, 1], 'average'), /row 1 twice/);
  });
});

describe('objectives', () => {
  it('count each pair once, duplicates included', () => {
    // {0, 0, 3, 5} has the pairs 0, 3, 3, 5, 5, 2 and the mean 2; {10, 12} has the one pair 2.
    const objectives = objectivesOf(pointSet([0, 10, 0, 3, 12, 5]), [7, 1, 7, 7, 1, 7]);
    assert.deepEqual(objectives, { withinCluster: 18 / 4 + 1, kMeans: 18 + 2, kMedoids: 8 + 2 });
  });
});
