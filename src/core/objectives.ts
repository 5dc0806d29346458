/** The classical costs of a clustering, each summed over its clusters. */
export interface Objectives {
  /** Distances within a cluster, over its size. */
  readonly withinCluster: number;
  /** Squared distances within a cluster, over its size: scikit-learn's inertia. */
  readonly kMeans: number;
  /** The smallest total distance from one member to the rest. */
  readonly kMedoids: number;
}
