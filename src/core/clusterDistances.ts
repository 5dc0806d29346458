import type { Space } from './agents';
import { Dispatcher } from './crew';
import { DISTANCE_LOSSES, type DistanceLoss } from './factor';
import { measurePairs } from './groupDistances';
import { clustersOf } from './labels';
import { sitesOf } from './space/sites';
import type { Task } from './task';

/** The classical costs of a clustering, each summed over its clusters. */
export interface Objectives {
  /** Distances within a cluster, over its size. */
  readonly withinCluster: number;
  /** Squared distances within a cluster, over its size: scikit-learn's inertia. */
  readonly kMeans: number;
  /** The smallest total distance from one member to the rest. */
  readonly kMedoids: number;
}

export interface ClusterDistances {
  /** Each row's loss in its own cluster. */
  readonly losses: Record<DistanceLoss, Float64Array>;
  readonly objectives: Objectives;
}

/** Both losses and all objectives of a clustering, from one pass over the pairs within clusters. */
export function* measureClusters(
  space: Space,
  labels: ArrayLike<number>,
  dispatcher = new Dispatcher(space),
): Task<ClusterDistances> {
  const clusters = clustersOf(space, labels).map((rows) => ({
    rows,
    ...sitesOf(space).collapse(rows),
  }));
  const done = yield* dispatcher.all(
    measurePairs,
    clusters.map(({ sites, weights }) => ({ sites, weights })),
  );
  const losses = { average: new Float64Array(space.size), maximum: new Float64Array(space.size) };
  const objectives = { withinCluster: 0, kMeans: 0, kMedoids: 0 };
  clusters.forEach(({ rows, positionOf }, cluster) => {
    const group = done[cluster].result;
    let leastAverage = Infinity;
    rows.forEach((row, i) => {
      for (const loss of DISTANCE_LOSSES) losses[loss][row] = group.losses[loss][positionOf[i]];
      objectives.withinCluster += losses.average[row] / 2;
      leastAverage = Math.min(leastAverage, losses.average[row]);
    });
    objectives.kMeans += group.sumOfSquares / rows.length;
    objectives.kMedoids += leastAverage * rows.length;
  });
  return { losses, objectives };
}
