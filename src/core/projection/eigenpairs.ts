import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { checkpoint, type Control } from '../deadline';
import { seededRandom } from '../random';
import { addMultiple } from '../rows';

export interface Eigenpair {
  readonly value: number;
  /** Of length 1, or all zeros when the space has no dimension left. */
  readonly vector: Float64Array;
}

/** Multiplies a vector by a symmetric matrix, which thus never has to be stored. */
export type SymmetricOperator = (vector: Float64Array) => Float64Array;

const LANCZOS_STEPS = 24;

/** A remainder this much shorter than the vector it came from is rounding. */
const EXHAUSTED = 1e-9;

/**
 * The two greatest eigenvalues, by sign rather than size, with their vectors. Each has a Lanczos run
 * of its own, since one run finds a repeated eigenvalue (a grid, a ring) only once.
 */
export function twoLeadingEigenpairs(
  multiply: SymmetricOperator,
  size: number,
  control: Control,
): [Eigenpair, Eigenpair] {
  const first = leadingEigenpair(multiply, size, [], control);
  return [first, leadingEigenpair(multiply, size, [first.vector], control)];
}

function leadingEigenpair(
  multiply: SymmetricOperator,
  size: number,
  found: readonly Float64Array[],
  control: Control,
): Eigenpair {
  const basis: Float64Array[] = [];
  const images: Float64Array[] = [];
  const random = seededRandom(found.length);
  const start = new Float64Array(size).map(() => random.fraction() - 0.5);
  let next = orthonormal(start, found);
  while (next && basis.length < LANCZOS_STEPS) {
    checkpoint(control, (found.length + basis.length / LANCZOS_STEPS) / 2);
    const image = multiply(next);
    basis.push(next);
    images.push(image);
    next = orthonormal(image, [...found, ...basis]);
  }
  const vector = new Float64Array(size);
  if (basis.length === 0) return { value: 0, vector };

  const reduced = new Matrix(basis.map((row) => images.map((image) => dot(row, image))));
  const solved = new EigenvalueDecomposition(reduced, { assumeSymmetric: true });
  const value = Math.max(...solved.realEigenvalues);
  const weights = solved.eigenvectorMatrix.getColumn(solved.realEigenvalues.indexOf(value));
  weights.forEach((weight, i) => addMultiple(vector, basis[i], weight));
  return { value, vector: withSteadySign(vector) };
}

function orthonormal(vector: Float64Array, others: readonly Float64Array[]) {
  const rest = vector.slice();
  // One pass leaves a trace of `others` that later steps would amplify.
  for (const other of [...others, ...others]) addMultiple(rest, other, -dot(rest, other));
  const length = Math.sqrt(dot(rest, rest));
  const isNew = length > EXHAUSTED * Math.sqrt(dot(vector, vector));
  return isNew ? rest.map((entry) => entry / length) : undefined;
}

/** Makes the largest entry positive, so that a small edit does not mirror the picture. */
function withSteadySign(vector: Float64Array): Float64Array {
  const largest = vector.reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a));
  return largest < 0 ? vector.map((entry) => -entry) : vector;
}

export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}
