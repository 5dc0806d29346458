import { greatest, rowsWhere } from './rows';
import type { Distances } from './space/distances';
import type { Task } from './task';

// Tuned on clusters of 1,000 to 50,000 points in 2 to 36 dimensions.
/** Up to about 8 plain dimensions, or a globe. With more, nearly anyone can be the farthest. */
const PRUNED_UP_TO_COST = 5;
const PRUNED_UP_TO_DIMENSIONS = 8;
const PRUNED_FROM_SITES = 2000;
/** Runs of the tour are halved down to this length. */
const LEAST_RUN = 12;

/** Whether `farthestDistances` is likely to beat reading each pair of `count` sites once. */
export function prunesPairs({ cost, normed, reachAfterShift }: Distances, count: number): boolean {
  const isLow = normed ? normed.dimensions <= PRUNED_UP_TO_DIMENSIONS : cost <= PRUNED_UP_TO_COST;
  return count >= PRUNED_FROM_SITES && isLow && reachAfterShift(1, 0) > 0;
}

/**
 * Each site's distance to the farthest of `sites`, which is quick if they follow a tour. Within `spread` of some middle, all distances are
 * within `spread` of the middle's, by the triangle inequality. So only a site within twice that of
 * the middle's farthest can be anyone's farthest there, and smaller runs keep fewer.
 */
export function* farthestDistances(distances: Distances, sites: Int32Array): Task<Float64Array> {
  const { reachAfterShift, cost } = distances;
  const farthest = new Float64Array(sites.length);
  const row = new Float64Array(sites.length);
  const farthestFrom = (site: number, targets: Int32Array) => {
    distances.gather(site, targets, targets.length, row);
    return greatest(row.subarray(0, targets.length));
  };
  const pending = [{ start: 0, end: sites.length, contenders: sites }];
  for (let run = pending.pop(); run; run = pending.pop()) {
    const { start, end, contenders } = run;
    if (end - start <= LEAST_RUN) {
      for (let i = start; i < end; i++) farthest[i] = farthestFrom(sites[i], contenders);
      yield (end - start) * contenders.length * (cost + 1);
      continue;
    }
    const half = (start + end) >> 1;
    const middle = sites[half];
    const spread = farthestFrom(middle, sites.subarray(start, end));
    const least = reachAfterShift(
      reachAfterShift(farthestFrom(middle, contenders), spread),
      spread,
    );
    const kept = rowsWhere(contenders, (_, i) => row[i] >= least);
    pending.push({ start, end: half, contenders: kept }, { start: half, end, contenders: kept });
    yield (end - start + contenders.length) * (cost + 2);
  }
  return farthest;
}
