import type { Space } from './agents';
import { DISTANCE_LOSSES, type DistanceLoss } from './factor';
import { measureGroup } from './groupDistances';
import { clustersOf } from './labels';
import type { Objectives } from './objectives';
import { sitesOf } from './space/sites';
import type { Task } from './task';

export interface ClusterDistances {
  /** Each row's loss in its own cluster. */
  readonly losses: Record<DistanceLoss, Float64Array>;
  readonly objectives: Objectives;
}

/** Both losses and all objectives of a clustering, from one pass over the pairs within clusters. */
export function* measureClusters(space: Space, labels: ArrayLike<number>): Task<ClusterDistances> {
  const places = sitesOf(space);
  const losses = { average: new Float64Array(space.size), maximum: new Float64Array(space.size) };
  const objectives = { withinCluster: 0, kMeans: 0, kMedoids: 0 };
  for (const rows of clustersOf(space, labels)) {
    const { sites, weights, placeOf } = places.collapse(rows);
    const group = yield* measureGroup(places.distances, sites, weights);
    let leastAverage = Infinity;
    rows.forEach((row, i) => {
      for (const loss of DISTANCE_LOSSES) losses[loss][row] = group.losses[loss][placeOf[i]];
      objectives.withinCluster += losses.average[row] / 2;
      leastAverage = Math.min(leastAverage, losses.average[row]);
    });
    objectives.kMeans += group.sumOfSquares / rows.length;
    objectives.kMedoids += leastAverage * rows.length;
  }
  return { losses, objectives };
}
