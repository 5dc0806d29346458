import { InvalidPointError } from './invalidPoint';
import { alongAxes, MOST_PCA_DIMENSIONS, principalAxes } from './principalAxes';
import { componentCount, isScaler, scalingOf, type Scaler, type ScaleStep } from './scale';

/** Row-major numbers. */
export interface Grid {
  readonly coordinates: Float64Array;
  readonly dimensions: number;
  /** Columns that scalers and log1p pass by, as they do the indicators of a ColumnTransformer. */
  readonly unscaled?: readonly number[];
}

/** Takes the steps in turn. It takes over the coordinates, and changes them in place where it can. */
export function rescale(grid: Grid, steps: readonly ScaleStep[]): Grid {
  return steps.reduce(takeStep, grid);
}

function takeStep(grid: Grid, step: ScaleStep): Grid {
  const count = componentCount(step);
  if (count !== undefined) return leadingComponents(grid, count);
  if (step === 'unit') shortenRows(grid);
  else {
    for (let column = 0; column < grid.dimensions; column++) {
      if (grid.unscaled?.includes(column)) continue;
      if (isScaler(step)) scaleColumn(grid, column, step);
      else takeLogarithms(grid, column);
    }
  }
  return grid;
}

export function columnOf({ coordinates, dimensions }: Grid, column: number): Float64Array {
  const values = new Float64Array(coordinates.length / dimensions);
  for (let row = 0; row < values.length; row++)
    values[row] = coordinates[row * dimensions + column];
  return values;
}

function scaleColumn(grid: Grid, column: number, scaler: Scaler): void {
  const { coordinates, dimensions } = grid;
  const { origin, unit } = scalingOf(columnOf(grid, column), scaler);
  for (let at = column; at < coordinates.length; at += dimensions) {
    coordinates[at] = (coordinates[at] - origin) / unit;
  }
}

function takeLogarithms(grid: Grid, column: number): void {
  const { coordinates, dimensions } = grid;
  logarithms(columnOf(grid, column), column).forEach(
    (value, row) => (coordinates[row * dimensions + column] = value),
  );
}

/** `column` is only for the error. */
export function logarithms(values: Float64Array, column: number): Float64Array {
  const logged = new Float64Array(values.length);
  for (let row = 0; row < values.length; row++) {
    logged[row] = Math.log1p(values[row]);
    if (values[row] > -1) continue;
    throw new InvalidPointError(
      row,
      column,
      `has the coordinate ${values[row]}; log1p needs more than -1`,
    );
  }
  return logged;
}

/** A row of zeros stays as it is, as in scikit-learn's Normalizer. */
function shortenRows({ coordinates, dimensions }: Grid): void {
  for (let from = 0; from < coordinates.length; from += dimensions) {
    const to = from + dimensions;
    let greatest = 0;
    for (let at = from; at < to; at++) greatest = Math.max(greatest, Math.abs(coordinates[at]));
    if (greatest === 0) continue;
    // In units of the greatest, no square that matters underflows.
    let squares = 0;
    for (let at = from; at < to; at++) squares += (coordinates[at] / greatest) ** 2;
    const length = greatest * Math.sqrt(squares);
    for (let at = from; at < to; at++) coordinates[at] /= length;
  }
}

function leadingComponents({ coordinates, dimensions }: Grid, count: number): Grid {
  if (count > dimensions) {
    throw new RangeError(`pca(${count}) needs ${count} columns, but there are ${dimensions}.`);
  }
  if (dimensions > MOST_PCA_DIMENSIONS) {
    throw new RangeError(
      `pca takes at most ${MOST_PCA_DIMENSIONS} columns, but there are ${dimensions}. Save the components in their place.`,
    );
  }
  const axes = principalAxes(coordinates, dimensions);
  return { coordinates: alongAxes(coordinates, axes, count), dimensions: count };
}
