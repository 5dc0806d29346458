import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { greatestMagnitude, unitNear } from './underflow';

/** The decomposition takes the cube of the dimensions: some seconds here. */
export const MOST_PCA_DIMENSIONS = 1024;

export interface PrincipalAxes {
  readonly centre: Float64Array;
  /** Of length 1, by falling variance. */
  readonly axes: readonly Float64Array[];
}

/** All of them, and exactly, as distances must be scikit-learn's. The panel's picture needs less. */
export function principalAxes(coordinates: Float64Array, dimensions: number): PrincipalAxes {
  const size = coordinates.length / dimensions;
  const centre = new Float64Array(dimensions);
  for (let at = 0; at < coordinates.length;) {
    for (let t = 0; t < dimensions; t++) centre[t] += coordinates[at++] / size;
  }
  const unit = unitNear(greatestMagnitude(coordinates));
  const scatter = Array.from(centre, () => new Float64Array(dimensions));
  const point = new Float64Array(dimensions);
  for (let from = 0; from < coordinates.length; from += dimensions) {
    for (let s = 0; s < dimensions; s++) {
      const value = (point[s] = (coordinates[from + s] - centre[s]) / unit);
      const row = scatter[s];
      for (let t = 0; t <= s; t++) row[t] += value * point[t];
    }
  }
  scatter.forEach((row, s) => row.subarray(0, s).forEach((value, t) => (scatter[t][s] = value)));
  const { realEigenvalues: variances, eigenvectorMatrix } = new EigenvalueDecomposition(
    new Matrix(scatter),
    { assumeSymmetric: true },
  );
  const order = [...variances.keys()].sort((a, b) => variances[b] - variances[a]);
  return { centre, axes: order.map((at) => pointingUp(eigenvectorMatrix.getColumn(at))) };
}

/** The largest entry is positive, as in scikit-learn from 1.5. */
function pointingUp(axis: readonly number[]): Float64Array {
  const largest = axis.reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a));
  return Float64Array.from(axis, (entry) => (largest < 0 ? -entry : entry));
}

/** The coordinates along the first `count` axes. */
export function alongAxes(
  coordinates: Float64Array,
  { centre, axes }: PrincipalAxes,
  count: number,
): Float64Array {
  const dimensions = centre.length;
  const scores = new Float64Array((coordinates.length / dimensions) * count);
  for (let from = 0, at = 0; from < coordinates.length; from += dimensions) {
    for (let component = 0; component < count; component++) {
      const axis = axes[component];
      let score = 0;
      for (let t = 0; t < dimensions; t++) score += (coordinates[from + t] - centre[t]) * axis[t];
      scores[at++] = score;
    }
  }
  return scores;
}
