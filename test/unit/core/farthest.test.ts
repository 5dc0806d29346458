import assert from 'node:assert/strict';
import { METRICS } from '../../../src/core/agents';
import { farthestDistances } from '../../../src/core/farthest';
import { measureLosses, measurePairs } from '../../../src/core/groupDistances';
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

describe('measureLosses', () => {
  const size = 10_000;
  const measure = (dimensions) => {
    const distances = distancesOf(pointSet(blobs({ size, dimensions, count: 1, seed: 2 })));
    const group = {
      sites: finish(tourOf(distances, allRows(size))),
      weights: new Float64Array(size).fill(1),
      loss: 'maximum',
    };
    const pairs = finish(counting(measurePairs(distances, group)));
    const { result, spent } = finish(counting(measureLosses(distances, group)));
    assert.deepEqual(result, pairs.result.losses.maximum);
    return spent / pairs.spent;
  };

  it('skips most pairs in the plane', () => {
    assert.ok(measure(2) < 0.1);
  });

  it('turns to all pairs early in a round group of more dimensions', () => {
    const share = measure(8);
    assert.ok(share > 1 && share < 1.2, `${share}`);
  });
});
