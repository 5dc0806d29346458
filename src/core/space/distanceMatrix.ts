import type { DistanceMatrix } from '../agents';
import { sharedDoubles } from '../sharedMemory';
import { MAX_COORDINATE } from './pointSet';
import { checkTriangles, type Shortcut } from './triangle';
import { MIN_LENGTH } from './underflow';

export type MatrixFault = 'invalid' | 'negative' | 'similarity' | 'diagonal' | 'asymmetric';

/** An entry that a distance matrix cannot have. */
export class InvalidDistanceError extends RangeError {
  constructor(
    readonly fault: MatrixFault,
    readonly row: number,
    readonly column: number,
    /** Completes "The distance from … to … ". */
    readonly reason: string,
  ) {
    super(`The distance from row ${row} to row ${column} ${reason}.`);
    this.name = 'InvalidDistanceError';
  }
}

/**
 * Rounding that is forgiven, as a share of a typical distance. The diagonal gets more, since it
 * is the square root of a rounding error where distances come from dot products.
 */
const DIAGONAL_NOISE = 2e-3;
const NOISE = 1e-5;
/** And between the two directions, as a share of the entry. */
const ASYMMETRY_NOISE = 1e-3;
const TYPICAL_SAMPLE = 10_007;

/** A distance matrix from its rows, or from the condensed list of SciPy's `pdist` and R's `dist`. */
export function distanceMatrix(rows: ArrayLike<ArrayLike<number> | number>): DistanceMatrix {
  if (rows.length === 0) throw new RangeError('Expected at least one distance, but found none.');
  // A typed array would store null as 0.
  const strict = (value: unknown) => (typeof value === 'number' ? value : NaN);
  if (typeof rows[0] === 'number') {
    const size = condensedSize(rows.length);
    if (size === undefined) {
      throw new RangeError(`A condensed matrix has n(n-1)/2 distances, but found ${rows.length}.`);
    }
    return matrixFromFlat(
      expandCondensed(size, (at) => strict(rows[at])),
      size,
    ).matrix;
  }
  const size = rows.length;
  const distances = sharedDoubles(size * size);
  for (let i = 0; i < size; i++) {
    const row = rows[i];
    const length = typeof row === 'number' ? 1 : row.length;
    if (typeof row === 'number' || length !== size) {
      throw new RangeError(`Row ${i} has ${length} distances, but there are ${size} rows.`);
    }
    for (let j = 0; j < size; j++) distances[i * size + j] = strict(row[j]);
  }
  return matrixFromFlat(distances, size).matrix;
}

/** The number of points that have `length` distances among them, if any number does. */
export function condensedSize(length: number): number | undefined {
  const size = (1 + Math.sqrt(1 + 8 * length)) / 2;
  return Number.isInteger(size) ? size : undefined;
}

/** Where the distance between two different rows stands in a condensed list. */
export function condensedIndex(size: number, i: number, j: number): number {
  const [low, high] = i < j ? [i, j] : [j, i];
  return low * size - (low * (low + 1)) / 2 + high - low - 1;
}

export function expandCondensed(size: number, entry: (at: number) => number): Float64Array {
  const distances = sharedDoubles(size * size);
  for (let i = 0, at = 0; i < size; i++) {
    for (let j = i + 1; j < size; j++)
      distances[i * size + j] = distances[j * size + i] = entry(at++);
  }
  return distances;
}

/** A matrix from row-major distances, which it takes over and cleans of rounding in place. */
export function matrixFromFlat(
  distances: Float64Array,
  size: number,
): { matrix: DistanceMatrix; shortcut?: Shortcut } {
  requireNumbers(distances, size);
  const typical = typicalDistance(distances);
  clearDiagonal(distances, size, typical);
  symmetrise(distances, size, typical);
  const { isMetric, shortcut } = checkTriangles(distances, size);
  return { matrix: { kind: 'matrix', size, distances, isMetric }, shortcut };
}

/** What `isLength` accepts, for messages. */
export const LENGTHS = `0, a number from ${MIN_LENGTH} to ${MAX_COORDINATE}, or Infinity`;

/** Sums of larger finite distances would overflow, and means of smaller ones underflow. */
export function isLength(value: number): boolean {
  const size = Math.abs(value);
  return (size >= MIN_LENGTH && size <= MAX_COORDINATE) || size === 0 || size === Infinity;
}

function requireNumbers(distances: Float64Array, size: number): void {
  for (let at = 0; at < distances.length; at++) {
    if (isLength(distances[at])) continue;
    const reason = `is ${distances[at]}; expected ${LENGTHS}`;
    throw new InvalidDistanceError('invalid', Math.floor(at / size), at % size, reason);
  }
}

/** A median, since a huge stand-in for "unreachable" must not widen what is forgiven. */
function typicalDistance(distances: Float64Array): number {
  const sample = [];
  const stride = Math.max(1, distances.length / TYPICAL_SAMPLE);
  for (let at = 0; at < distances.length; at += stride) {
    const value = distances[Math.floor(at)];
    if (value > 0 && value < Infinity) sample.push(value);
  }
  return (
    Float64Array.from(sample)
      .sort()
      .at(sample.length >> 1) ?? 0
  );
}

function clearDiagonal(distances: Float64Array, size: number, typical: number): void {
  for (let i = 0; i < size; i++) {
    const own = distances[i * size + i];
    if (Math.abs(own) > DIAGONAL_NOISE * typical) {
      const isGreatest = distances
        .subarray(i * size, (i + 1) * size)
        .every((other) => other <= own * (1 + NOISE));
      if (!isGreatest || own === Infinity || own < 0) {
        throw new InvalidDistanceError('diagonal', i, i, `is ${own}; expected 0`);
      }
      const reason = `is ${own}, the largest in its row, so these look like similarities. Expected distances, such as 1 − similarity`;
      throw new InvalidDistanceError('similarity', i, i, reason);
    }
    distances[i * size + i] = 0;
  }
}

function symmetrise(distances: Float64Array, size: number, typical: number): void {
  const noise = NOISE * typical;
  const nonNegative = (i: number, j: number) => {
    const value = distances[i * size + j];
    if (value >= -noise) return Math.max(0, value);
    throw new InvalidDistanceError('negative', i, j, `is negative (${value}); expected 0 or more`);
  };
  for (let i = 0; i < size; i++) {
    for (let j = i + 1; j < size; j++) {
      const there = nonNegative(i, j);
      const back = nonNegative(j, i);
      if (Math.abs(there - back) > noise + ASYMMETRY_NOISE * Math.min(there, back)) {
        const reason = `is ${there}, but the distance back is ${back}; expected a symmetric matrix`;
        throw new InvalidDistanceError('asymmetric', i, j, reason);
      }
      distances[i * size + j] = distances[j * size + i] = (there + back) / 2;
    }
  }
}
