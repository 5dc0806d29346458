import type { Agents, Metric } from '../../core/agents';
import type { Location, Position, Problem } from '../problem';

/** How the data was read, for reports and the panel. */
export interface Reading {
  readonly source: 'points' | 'distances' | 'edges' | 'losses';
  /** The features as "columns" would list them, such as `age` and `onehot(region)`. */
  readonly columns?: readonly string[];
  /** A name for each coordinate, where those are not the features themselves. */
  readonly axes?: readonly string[];
  readonly ignoredColumns?: readonly string[];
  readonly metric?: Metric;
  /** Its steps, with commas between them. */
  readonly scale?: string;
}

export interface Instance {
  /** The file with the instance's keys, or the data file when one is used directly. */
  readonly uri: string;
  readonly agents: Agents;
  readonly k?: number;
  readonly ids: readonly string[];
  /** False when `ids` are only the row numbers. */
  readonly hasOwnIds: boolean;
  readonly reading: Reading;
  /** Each coordinate's extremes before scaling. Only for points that are at most shifted and stretched. */
  readonly columnRanges?: readonly (readonly [least: number, greatest: number])[];
  /** Problems that do not stop the work. */
  readonly notes: readonly Problem[];
  /** Where a row's data stands. */
  locateRow(row: number): Location;
  /** The row whose data stands at a position in the file `uri`, if any does. */
  rowAt(uri: string, position: Position): number | undefined;
}
