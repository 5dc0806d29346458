import assert from 'node:assert/strict';
import { METRICS } from '../../../src/core/agents';
import { farthestDistances } from '../../../src/core/farthest';
import { measurePairs } from '../../../src/core/groupDistances';
import { allRows } from '../../../src/core/rows';
import { distancesOf } from '../../../src/core/space/distances';
import { pointSet } from '../../../src/core/space/pointSet';
import { tourOf } from '../../../src/core/space/tour';
import { counting, finish } from '../../../src/core/task';
import { blobs } from '../../oracles/synthetic';

describe('farthestDistances', () => {
  for (const metric of METRICS) {
    it(`equals the maximum over all pairs, and reads fewer, under the ${metric} metric`, () => {
      for (const grid of [0, 1]) {
        const rows = blobs({ size: 1500, dimensions: 2, grid, seed: 2 });
        const shifted = rows.map(([x, y]) => [x + 0.5, y]);
        const distances = distancesOf(pointSet(shifted, { metric }));
        const group = {
          sites: finish(tourOf(distances, allRows(1500))),
          weights: new Float64Array(1500).fill(1),
        };
        const { result, spent } = finish(counting(farthestDistances(distances, group.sites)));
        assert.deepEqual(result, finish(measurePairs(distances, group)).losses.maximum);
        assert.ok(spent < (1500 ** 2 * (distances.cost + 1)) / 2);
      }
    });
  }
});
