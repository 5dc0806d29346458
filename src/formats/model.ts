import type { Agents, Metric } from '../core/agents';
import type { Criterion, DistanceLoss } from '../core/factor';
import type { Origin } from './clustering/origin';
import type { Location, Position, Problem } from './problem';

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

export type LabelValue = string | number | null;

/** The entry of `Clustering.labels` for a row left out as noise. */
export const NOISE = -1;

export interface Cluster {
  /** As messages show it. */
  readonly name: string;
  /** As a `labels` list holds it. */
  readonly value: LabelValue;
}

/** The options that a clustering file sets; editor settings fill in the rest. */
export interface ClusteringOptions {
  readonly loss?: DistanceLoss | 'both';
  readonly alpha?: number;
  readonly delta?: number;
  readonly require?: Criterion;
}

export interface Clustering {
  readonly uri: string;
  readonly instance: Instance;
  /** For each row of the instance, an index into `clusters`, or NOISE. */
  readonly labels: Int32Array;
  readonly clusters: readonly Cluster[];
  readonly k: number;
  readonly options: ClusteringOptions;
  readonly joinedBy: 'id' | 'position';
  /** Problems that do not stop the work, the instance's included. */
  readonly notes: readonly Problem[];
  /** The `labels` or `clusters` key in the clustering file. */
  readonly anchor: Location;
  /** Where a row's label, or its entry in a member list, stands: possibly in another file. */
  locateLabel(row: number): Location;
  /** The row whose label, member entry or data stands at a position in the file `uri`. */
  rowAt(uri: string, position: Position): number | undefined;
  /** For the writers in this layer. */
  readonly origin: Origin;
}
