import type { Task } from '../task';

/** Items that stand for one or more agents each, with all their distances at hand and finite. */
export interface Items {
  readonly size: number;
  /** Row after row. */
  readonly table: Float64Array;
  readonly weights: Float64Array;
}

/** Is there a group of `threshold` or more agents in which each has less than its allowance? */
export interface Deviation {
  readonly items: Items;
  readonly threshold: number;
  /** The items that may take part, ascending. */
  readonly candidates: Int32Array;
  /** By item; finite and above 0 for candidates. */
  readonly allowance: Float64Array;
  /** An item that must take part. */
  readonly required?: number;
}

/** How many of each item's agents are in a group. */
export type Counts = Float64Array;

export interface DeviationSolver {
  /** Drops candidates that fail even with the best choice of companions, again and again. */
  peel(deviation: Deviation): Task<Int32Array>;
  /** Such a group, or undefined when it is proven that there is none. */
  find(deviation: Deviation): Task<Counts | undefined>;
}
