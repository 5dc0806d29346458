import { CholeskyDecomposition, Matrix } from 'ml-matrix';
import { rescale, type Grid } from '../space/rescale';
import { spreadRows } from './spreadRows';
import type { Labelling } from './labelling';

/** Added to each variance, as scikit-learn's GaussianMixture does. */
const LEAST_VARIANCE = 1e-6;
const MOST_FITTED = 2000;

/** The probes that are likelier under another cluster's Gaussian than under their own. */
export function mixtureMisfits(points: Grid, labelling: Labelling): number {
  const { labels, probes, sizes, k } = labelling;
  const { dimensions } = points;
  const grid = rescale({ coordinates: points.coordinates.slice(), dimensions }, ['standard']);
  const { coordinates } = grid;
  const means = labelling.meansOf(grid);
  const offset = new Float64Array(dimensions);

  const covariances = sizes.map(() => Array.from(offset, () => new Float64Array(dimensions)));
  const fitted = spreadRows(labelling.rows, MOST_FITTED);
  const counts = sizes.map((_, cluster) => fitted.filter((row) => labels[row] === cluster).length);
  for (const row of fitted) {
    const cluster = labels[row];
    for (let s = 0; s < dimensions; s++) {
      offset[s] = coordinates[row * dimensions + s] - means[cluster * dimensions + s];
      const sums = covariances[cluster][s];
      const share = offset[s] / counts[cluster];
      for (let t = 0; t <= s; t++) sums[t] += share * offset[t];
    }
  }

  const surprise = labelling.emptyTable();
  covariances.map(rootOf).forEach((root, cluster) => {
    const base = root.reduce((sum, row, s) => sum + Math.log(row[s]), -Math.log(sizes[cluster]));
    probes.forEach((row, probe) => {
      let squares = 0;
      for (let s = 0; s < dimensions; s++) {
        const weights = root[s];
        let rest = coordinates[row * dimensions + s] - means[cluster * dimensions + s];
        for (let t = 0; t < s; t++) rest -= weights[t] * offset[t];
        offset[s] = rest / weights[s];
        squares += offset[s] * offset[s];
      }
      surprise[probe * k + cluster] = base + squares / 2;
    });
  });
  return labelling.misfits(surprise).length;
}

/** The Cholesky factor of a covariance that is given by its lower triangle. */
function rootOf(lower: readonly Float64Array[]): number[][] {
  const full = lower.map((row, s) =>
    row.map((_, t) => (s < t ? lower[t][s] : row[t]) + (s === t ? LEAST_VARIANCE : 0)),
  );
  return new CholeskyDecomposition(new Matrix(full)).lowerTriangularMatrix.to2DArray();
}
