/** A place on the page for each agent. */
export interface Projection {
  readonly method: 'line' | 'columns' | 'map' | 'pca' | 'mds' | 'graph' | 'groups';
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** The features shown, for `line`, `columns` and `map`: that of x, then that of y. */
  readonly columns?: readonly number[];
  /** How much longer to draw a unit of y than one of x, so that distances look right. */
  readonly aspect?: number;
  /** The share of the squared distances that the picture keeps. Absent when nothing is left out. */
  readonly kept?: number;
  /** Points that coincide were moved apart, so that each can be seen. */
  readonly fanned?: boolean;
}

export type Extremes = readonly [least: number, greatest: number];

export function extremesOf(values: Float64Array): Extremes {
  let least = Infinity;
  let greatest = -Infinity;
  for (const value of values) {
    if (value < least) least = value;
    if (value > greatest) greatest = value;
  }
  return [least, greatest];
}

export function spanOf([least, greatest]: Extremes): number {
  return greatest - least;
}
