import { seededRandom } from '../../../src/core/random';

/** A table of Gaussian blobs, and a clustering of it that puts one point in twenty in a wrong one. */
export function blobFiles(name: string, size: number, k: number, dimensions = 2) {
  const random = seededRandom(size + k);
  const normal = () =>
    Math.sqrt(-2 * Math.log(1 - random.fraction())) * Math.cos(2 * Math.PI * random.fraction());
  const columns = Array.from({ length: dimensions }, (_, column) => `x${column + 1}`);
  const centres = Array.from({ length: k }, () => columns.map(() => 40 * random.fraction()));
  const lines = Array.from({ length: size }, (_, row) => {
    const blob = row % k;
    const point = centres[blob].map((centre) => (centre + 2 * normal()).toFixed(3));
    return [`p${row}`, ...point, row < size / 10 ? blob - (blob % 2) : blob].join(',');
  });
  return {
    [`${name}.csv`]: [['id', ...columns, 'cluster'].join(','), ...lines].join('\n'),
    [`${name}.clustering.json`]: { points: `${name}.csv`, k, labels: { column: 'cluster' } },
  };
}
