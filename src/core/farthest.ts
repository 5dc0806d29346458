import { allRows, greatest, placeOfGreatest } from './rows';
import type { Distances } from './space/distances';
import type { Task } from './task';

/** Members measured before each look at whether the rest can matter. */
const BATCH = 128;

/** Up to about 16 plain dimensions, or a globe. With more, nearly every member is outermost. */
const PRUNED_UP_TO_COST = 5;

/** Whether `farthestDistances` is likely to beat reading each pair of `count` sites once. */
export function prunesPairs({ cost, reachAfterShift }: Distances, count: number): boolean {
  return count > 8 * BATCH && cost <= PRUNED_UP_TO_COST && reachAfterShift(1, 0) > 0;
}

/**
 * Each site's distance to the farthest of `sites`, without reading all pairs where dimensions are
 * few. Members are tried from the outermost inwards; by the triangle inequality, none is farther
 * from a site than the two distances to the middle together.
 */
export function* farthestDistances(distances: Distances, sites: Int32Array): Task<Float64Array> {
  const count = sites.length;
  const toMiddle = distancesToMiddle(distances, sites);
  const inwards = allRows(count).sort((a, b) => toMiddle[b] - toMiddle[a] || 0);
  const targets = inwards.map((member) => sites[member]);
  const farthest = new Float64Array(count);
  const row = new Float64Array(BATCH);
  const batches = Array.from({ length: Math.ceil(count / BATCH) }, (_, batch) =>
    targets.subarray(batch * BATCH, (batch + 1) * BATCH),
  );
  for (let member = 0; member < count; member++) {
    let best = 0;
    let batch = 0;
    for (; batch < batches.length; batch++) {
      const outermost = toMiddle[inwards[batch * BATCH]];
      if (distances.reachAfterShift(best, toMiddle[member]) > outermost) break;
      const { length } = batches[batch];
      distances.gather(sites[member], batches[batch], length, row);
      for (let i = 0; i < length; i++) if (row[i] > best) best = row[i];
    }
    farthest[member] = best;
    yield batch * BATCH * (distances.cost + 1);
  }
  return farthest;
}

/** Outlying members that stand for the whole group when its middle is chosen. */
const POLES = 6;

/** The middle is the member that is least far from a few far-apart ones. */
function distancesToMiddle(distances: Distances, sites: Int32Array): Float64Array {
  const count = sites.length;
  const row = new Float64Array(count);
  const toFarthestPole = new Float64Array(count);
  let middle = 0;
  distances.gather(sites[middle], sites, count, row);
  for (let poles = 0; poles < POLES; poles++) {
    distances.gather(sites[row.indexOf(greatest(row))], sites, count, row);
    row.forEach((length, i) => (toFarthestPole[i] = Math.max(toFarthestPole[i], length)));
    middle = placeOfGreatest(count, (i) => -toFarthestPole[i]);
    distances.gather(sites[middle], sites, count, row);
  }
  return row;
}
