import type { Criterion, DistanceLoss } from '../core/factor';
import type { Cluster } from './clustering/cluster';
import type { Origin } from './clustering/origin';
import type { Instance } from './instance/model';
import type { Location, Position, Problem } from './problem';

export { NOISE, type Cluster, type LabelValue } from './clustering/cluster';
export type { Instance, Reading } from './instance/model';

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
