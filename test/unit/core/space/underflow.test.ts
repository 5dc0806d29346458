import fc from 'fast-check';
import assert from 'node:assert/strict';
import * as library from '../../../../src/index';
import { forAll } from '../../../oracles/arbitraries';
import { assertClose } from '../../../oracles/assertions';
import { blobs } from '../../../oracles/synthetic';

const { audit, distanceMatrix, graphDistances, pointSet } = library;

const UNITS = [1e-290, 1e-200, 1e-162, 1e-155, 1e-135, 1e140];
const LINE = [0, 1, 10, 11, 100, 200];
const LABELS = [0, 0, 0, 0, 1, 2];

const times = (rows, unit) => rows.map((row) => Array.from(row, (value: number) => value * unit));

function assertSameFactors(space, reference, labels, k) {
  const expected = audit(reference, labels, { k }).factors;
  audit(space, labels, { k }).factors.forEach(({ lower, exact }, at) => {
    assertClose(lower, expected[at].lower);
    assert.ok(exact);
  });
}

describe('very small and very large numbers', () => {
  it('give the factors that any other unit gives, under each metric and scale', () => {
    const cases = fc.record({
      seed: fc.nat(),
      size: fc.integer({ min: 6, max: 40 }),
      dimensions: fc.integer({ min: 2, max: 4 }),
      unit: fc.constantFrom(...UNITS),
      metric: fc.constantFrom('euclidean', 'euclidean', 'manhattan', 'chebyshev', 'cosine'),
      scale: fc.constantFrom('none', 'none', 'standard', 'minmax'),
    });
    forAll(cases, 60, ({ unit, metric, scale, ...shape }) => {
      const rows = blobs({ ...shape, count: 3 });
      const options = { metric, scale: metric === 'cosine' ? 'none' : scale };
      const labels = rows.map((_, row) => (row * row) % 3);
      assertSameFactors(pointSet(times(rows, unit), options), pointSet(rows, options), labels, 3);
    });
  });

  it('give them from a matrix and from a graph too', () => {
    const gaps = LINE.map((from) => LINE.map((to) => Math.abs(from - to)));
    for (const unit of UNITS) {
      const path = LINE.slice(1).map((end, at) => [at, at + 1, (end - LINE[at]) * unit]);
      assertSameFactors(distanceMatrix(times(gaps, unit)), pointSet(LINE), LABELS, 3);
      assertSameFactors(graphDistances(6, path), pointSet(LINE), LABELS, 3);
    }
  });

  it('count beside ordinary and huge ones', () => {
    const rows = [...[0, 1, 10, 11].map((x) => [7, x * 1e-200]), [1e150, 5e-324], [-1e150, 0]];
    assertSameFactors(pointSet(rows), pointSet(LINE), LABELS, 3);
  });

  it('are clustered and repaired as in any other unit', () => {
    const rows = blobs({ seed: 1, size: 30, dimensions: 2, count: 3 });
    const unfair = rows.map((_, row) => row % 2);
    for (const unit of [2 ** -900, 2 ** -530, 2 ** 480]) {
      const space = pointSet(times(rows, unit));
      for (const cluster of [library.kMeans, library.kMedoids, library.greedyCapture]) {
        assert.deepEqual(cluster(space, 3), cluster(pointSet(rows), 3));
      }
      const { labels, proven } = library.repair(space, unfair, { k: 3 });
      assert.ok(proven);
      const { factors } = audit(pointSet(rows), labels, { k: 3, criteria: ['fjr'] });
      assert.deepEqual(
        factors.map(({ upper }) => upper),
        [1, 1],
      );
    }
  });

  it('are refused where too few digits are left', () => {
    assert.throws(() => pointSet([0, 5e-324, 5e-323]), /row 1 .* none reaches 1e-300/);
    assert.throws(() => distanceMatrix([1, 1e-320, 1]), /row 0 to row 2 is 1e-320/);
    assert.throws(() => graphDistances(2, [[0, 1, 1e-320]]), /Edge 0 has the length 1e-320/);
  });
});
