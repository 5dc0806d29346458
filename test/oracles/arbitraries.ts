import fc from 'fast-check';
import { pointSet } from '../../src/core/space/pointSet';
import { distancesBetween } from './definitions';

export const matrixSpace = (distances, isMetric = false) => ({
  kind: 'matrix' as const,
  size: distances.length,
  distances: Float64Array.from(distances.flat()),
  isMetric,
});

const listOf = (item, length) => fc.array(item, { minLength: length, maxLength: length });
const upTo = (max) => fc.noBias(fc.integer({ min: 0, max }));

function points(size) {
  // A coarse grid brings duplicates and ties, a fine one general position.
  const shape = fc.tuple(
    fc.constantFrom(1, 2, 3),
    fc.constantFrom(2, 5, 1e6),
    fc.constantFrom('euclidean', 'manhattan', 'chebyshev'),
  );
  return shape.chain(([dimensions, grid, metric]) =>
    listOf(listOf(upTo(grid), dimensions), size).map((rows) => ({
      space: pointSet(rows, { metric }),
      distances: distancesBetween(rows, metric),
    })),
  );
}

/** Points under the metrics that are not norms, with duplicates but no other ties. */
export function curvedPoints(size) {
  const location = fc.tuple(upTo(1e4), upTo(1e4)).map(([a, b]) => [1 + a / 113.7, 1 + b / 59.3]);
  const shape = fc.tuple(listOf(location, size), fc.constantFrom('cosine', 'haversine'));
  return shape.chain(([locations, metric]) =>
    listOf(fc.constantFrom(...locations), size).map((rows) => ({
      space: pointSet(rows, { metric }),
      distances: distancesBetween(rows, metric),
    })),
  );
}

function matrices(size) {
  const entry = fc.constantFrom(
    upTo(3),
    upTo(1000),
    upTo(9).map((value) => (value > 7 ? Infinity : value)),
    upTo(24).map((value) => 10 ** (value - 12)),
  );
  return entry
    .chain((kind) => listOf(listOf(kind, size), size))
    .map((cells) => {
      const distances = cells.map((row, i) =>
        row.map((_, j) => (i === j ? 0 : cells[Math.min(i, j)][Math.max(i, j)])),
      );
      return { space: matrixSpace(distances), distances };
    });
}

/** Points and matrices, with duplicates, ties, infinities and broken triangles; k up to n + 1. */
export function clusterings(maxSize, instances = (size) => fc.oneof(points(size), matrices(size))) {
  const ks = (size) =>
    fc.oneof(
      { weight: 5, arbitrary: fc.integer({ min: 2, max: 5 }) },
      fc.constantFrom(1, size, size + 1),
    );
  return upTo(maxSize - 1).chain((fewer) => {
    const size = maxSize - Math.floor(fewer ** 2 / (maxSize - 1));
    return fc
      .tuple(instances(size), ks(size))
      .chain(([instance, k]) =>
        listOf(upTo(k - 1), size).map((labels) => ({ ...instance, k, labels })),
      );
  });
}

/** FAIR_CLUSTERING_RUNS multiplies the number of cases, for a longer hunt. */
export function forAll(arbitrary, runs, check) {
  const numRuns = runs * Number(process.env.FAIR_CLUSTERING_RUNS ?? 1);
  fc.assert(
    fc.property(arbitrary, (value) => void check(value)),
    { seed: 2024, numRuns },
  );
}
