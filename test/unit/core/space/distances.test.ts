import assert from 'node:assert/strict';
import { distancesOf } from '../../../../src/core/space/distances';
import { pointSet } from '../../../../src/core/space/pointSet';
import { FORMULAS } from '../../../oracles/definitions';
import { blobs } from '../../../oracles/synthetic';

describe('distances', () => {
  for (const [metric, formula] of Object.entries(FORMULAS)) {
    it(`follow the ${metric} formula, with the same bits by every route`, () => {
      const rows = blobs({ size: 23, dimensions: metric === 'haversine' ? 2 : 7, seed: 1 });
      const distances = distancesOf(pointSet(rows, { metric }));
      const row = new Float64Array(rows.length);
      const reversed = distances.select([...rows.keys()].reverse());
      rows.forEach((a, i) => {
        distances.row(i, row, 0, 10);
        distances.row(i, row, 10);
        rows.forEach((b, j) => {
          assert.ok(Math.abs(row[j] - formula(a, b)) < 1e-9);
          assert.equal(distances.between(j, i), row[j]);
          assert.equal(reversed.between(22 - i, 22 - j), row[j]);
        });
      });
    });
  }

  it('are 0 between parallel vectors, and between two names for one place', () => {
    const between = (rows, metric) => distancesOf(pointSet(rows, { metric })).between(0, 1);
    assert.equal(
      between(
        [
          [0.1, 0.2, 0.7],
          [0.3, 0.6, 2.1],
        ],
        'cosine',
      ),
      0,
    );
    assert.equal(
      between(
        [
          [10, 180],
          [10, -180],
        ],
        'haversine',
      ),
      0,
    );
  });

  it('put a quarter of the way round the Earth at 10,008 km', () => {
    const distances = distancesOf(
      pointSet(
        [
          [0, 0],
          [90, 0],
        ],
        { metric: 'haversine' },
      ),
    );
    assert.equal(Math.round(distances.between(0, 1)), 10008);
  });
});
