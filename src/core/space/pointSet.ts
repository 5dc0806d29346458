import { METRICS, type Metric, type PointSet } from '../agents';
import { InvalidPointError } from './invalidPoint';
import { rescale } from './rescale';
import { parseStep, STEP_FORMS, stepsOf, type Scale } from './scale';
import { MIN_LENGTH } from './underflow';

/** Squares of larger coordinates overflow. */
export const MAX_COORDINATE = 1e150;

export interface PointSetOptions {
  readonly metric?: Metric;
  readonly scale?: Scale;
  /** Columns, from 0, that `scale` leaves as they are until it mixes them, such as indicators. */
  readonly unscaled?: readonly number[];
}

export { InvalidPointError };

/** Points from rows of numbers, or from a flat list of positions on a line. */
export function pointSet(
  rows: ArrayLike<ArrayLike<number> | number>,
  options: PointSetOptions = {},
): PointSet {
  if (rows.length === 0) throw new RangeError('Expected at least one point, but found none.');
  const asRow = (row: ArrayLike<number> | number) => (typeof row === 'number' ? [row] : row);
  const dimensions = asRow(rows[0]).length;
  const coordinates = new Float64Array(rows.length * dimensions);
  for (let i = 0; i < rows.length; i++) {
    const row = asRow(rows[i]);
    if (row.length !== dimensions) {
      const reason = `has ${row.length} coordinates, but the first has ${dimensions}`;
      throw new InvalidPointError(i, undefined, reason);
    }
    for (let t = 0; t < dimensions; t++) {
      // A typed array would store null as 0.
      coordinates[i * dimensions + t] = typeof row[t] === 'number' ? row[t] : NaN;
    }
  }
  return pointSetFromFlat(coordinates, dimensions, options);
}

/** Points from row-major coordinates, which it takes over and scales in place. */
export function pointSetFromFlat(
  coordinates: Float64Array,
  dimensions: number,
  { metric = 'euclidean', scale = 'none', unscaled }: PointSetOptions = {},
): PointSet {
  requireOneOf('metric', metric, METRICS);
  requireSteps(scale);
  if (dimensions < 1) throw new RangeError('Expected at least one coordinate, but found none.');
  requireInRange(coordinates, dimensions);
  requireDigits(coordinates, dimensions);
  if (metric === 'haversine') requireLatitudeLongitude(coordinates, dimensions, scale);
  const size = coordinates.length / dimensions;
  ({ coordinates, dimensions } = rescale({ coordinates, dimensions, unscaled }, stepsOf(scale)));
  // Only a tiny interquartile range can stretch a column so far.
  if (stepsOf(scale).includes('robust')) requireInRange(coordinates, dimensions);
  if (metric === 'cosine') requireDirections(coordinates, dimensions);
  return { kind: 'points', size, dimensions, coordinates, metric };
}

function requireSteps(scale: unknown): void {
  for (const step of Array.isArray(scale) ? (scale as unknown[]) : [scale]) {
    if (typeof step === 'string' && parseStep(step) === step) continue;
    throw new RangeError(`scale is "${String(step)}"; expected one of ${STEP_FORMS}.`);
  }
}

function requireInRange(coordinates: Float64Array, dimensions: number): void {
  let bad = 0;
  while (bad < coordinates.length && Math.abs(coordinates[bad]) <= MAX_COORDINATE) bad++;
  if (bad < coordinates.length) {
    const reason = `has the coordinate ${coordinates[bad]}; expected a number within ±${MAX_COORDINATE}`;
    throw new InvalidPointError(Math.floor(bad / dimensions), bad % dimensions, reason);
  }
}

function requireOneOf(name: string, value: string, choices: readonly string[]): void {
  if (!choices.includes(value)) {
    throw new RangeError(`${name} is "${value}"; expected one of ${choices.join(', ')}.`);
  }
}

/** A stray vanishing value, as among probabilities, does no harm. Nothing but such values does. */
function requireDigits(coordinates: Float64Array, dimensions: number): void {
  if (coordinates.some((value) => Math.abs(value) >= MIN_LENGTH)) return;
  const at = coordinates.findIndex((value) => value !== 0);
  if (at < 0) return;
  const reason = `has the coordinate ${coordinates[at]}, and none reaches ${MIN_LENGTH}; expected a unit in which they are larger`;
  throw new InvalidPointError(Math.floor(at / dimensions), at % dimensions, reason);
}

function requireLatitudeLongitude(coordinates: Float64Array, dimensions: number, scale: Scale) {
  if (dimensions !== 2) {
    throw new RangeError(
      `The haversine metric needs 2 columns, latitude and longitude, but there are ${dimensions}.`,
    );
  }
  if (stepsOf(scale).length > 0) {
    const steps = stepsOf(scale).join(', ');
    throw new RangeError(`The haversine metric needs unscaled degrees, but scale is "${steps}".`);
  }
  coordinates.forEach((degrees, at) => {
    const [name, limit] = at % 2 === 0 ? ['latitude', 90] : ['longitude', 360];
    if (Math.abs(degrees) > limit) {
      const reason = `has the ${name} ${degrees}; expected degrees within ±${limit}, latitude first`;
      throw new InvalidPointError(Math.floor(at / 2), at % 2, reason);
    }
  });
}

function requireDirections(coordinates: Float64Array, dimensions: number): void {
  for (let from = 0; from < coordinates.length; from += dimensions) {
    if (coordinates.subarray(from, from + dimensions).every((value) => value === 0)) {
      const reason = 'is all zeros, so it has no direction for the cosine metric to compare';
      throw new InvalidPointError(from / dimensions, undefined, reason);
    }
  }
}
