import type { DistanceMatrix } from '../agents';
import type { Control } from '../deadline';
import { sampleRows, seededRandom } from '../random';
import { sum } from '../rows';
import { dot, twoLeadingEigenpairs, type Eigenpair } from './eigenpairs';
import type { Projection } from './projection';

const LANDMARKS = 300;

/** An infinite distance is drawn as this many times the longest finite one. */
const UNREACHABLE = 1.5;

/** An eigenvalue this much smaller than the first is rounding: the points lie on a line. */
const FLAT = 1e-10;

/**
 * Landmark MDS (de Silva and Tenenbaum): classical scaling of a few agents, with the others placed
 * by their distances to those. Up to LANDMARKS agents it is plain classical scaling.
 */
export function classicalScaling(matrix: DistanceMatrix, control: Control = {}): Projection {
  const landmarks = sampleRows(matrix.size, LANDMARKS, seededRandom());
  const { squares, unit } = squaredDistancesTo(landmarks, matrix);
  const amongLandmarks = Array.from(landmarks, (row) => squares[row]);
  const byGram = (vector: Float64Array) => {
    const weights = centre(vector);
    return centre(Float64Array.from(amongLandmarks, (row) => -dot(row, weights) / 2));
  };
  const axes = twoLeadingEigenpairs(byGram, landmarks.length, control);

  const meanSquares = Float64Array.from(amongLandmarks, mean);
  const along = ({ value, vector }: Eigenpair) => {
    if (value <= FLAT * Math.abs(axes[0].value)) return new Float64Array(matrix.size);
    const origin = dot(meanSquares, vector);
    return Float64Array.from(squares, (row) => (origin - dot(row, vector)) / 2 / Math.sqrt(value));
  };
  const [x, y] = axes.map(along);
  const kept = shareKept(squares, landmarks, x, y);
  return { method: 'mds', x: x.map((v) => v * unit), y: y.map((v) => v * unit), aspect: 1, kept };
}

/** For each agent, in a unit that keeps the squares finite. */
function squaredDistancesTo(landmarks: Int32Array, { distances, size }: DistanceMatrix) {
  const rows = Array.from({ length: size }, () => new Float64Array(landmarks.length));
  let longest = 0;
  landmarks.forEach((landmark, at) => {
    for (let row = 0; row < size; row++) {
      const distance = distances[landmark * size + row];
      rows[row][at] = distance;
      if (distance > longest && distance < Infinity) longest = distance;
    }
  });
  const unit = longest || 1;
  const squares = rows.map((row) => row.map((value) => Math.min(value / unit, UNREACHABLE) ** 2));
  return { squares, unit };
}

/** One less the relative error in squared distances. For Euclidean input, the share of variance. */
function shareKept(
  squares: readonly Float64Array[],
  landmarks: Int32Array,
  x: Float64Array,
  y: Float64Array,
): number {
  let error = 0;
  let total = 0;
  squares.forEach((toLandmarks, row) => {
    landmarks.forEach((landmark, at) => {
      const drawn = (x[row] - x[landmark]) ** 2 + (y[row] - y[landmark]) ** 2;
      error += Math.abs(drawn - toLandmarks[at]);
      total += toLandmarks[at];
    });
  });
  return total === 0 ? 1 : Math.max(0, 1 - error / total);
}

function mean(values: Float64Array): number {
  return sum(values) / values.length;
}

function centre(values: Float64Array): Float64Array {
  const middle = mean(values);
  return values.map((value) => value - middle);
}
