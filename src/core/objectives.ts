import type { Space } from './agents';
import { measureClusters } from './clusterDistances';
import type { Control } from './deadline';
import { finish } from './task';

/** The classical costs of a clustering, each summed over its clusters. */
export interface Objectives {
  /** Distances within a cluster, over its size. */
  readonly withinCluster: number;
  /** Squared distances within a cluster, over its size: scikit-learn's inertia. */
  readonly kMeans: number;
  /** The smallest total distance from one member to the rest. */
  readonly kMedoids: number;
}

export function objectivesOf(
  space: Space,
  labels: ArrayLike<number>,
  control?: Control,
): Objectives {
  return finish(measureClusters(space, labels), control).objectives;
}
