import type { DistanceLoss } from './factor';
import { sum } from './rows';
import type { Distances } from './space/distances';
import type { Task } from './task';

export interface GroupDistances {
  /** Each site's loss in the group. */
  readonly losses: Record<DistanceLoss, Float64Array>;
  /** Over unordered pairs of agents. */
  readonly sumOfSquares: number;
}

/** One pass over the pairs of a group that has `weights` agents at each of `sites`. */
export function* measureGroup(
  distances: Distances,
  sites: Int32Array,
  weights: Float64Array,
): Task<GroupDistances> {
  const totals = new Float64Array(sites.length);
  const maximum = new Float64Array(sites.length);
  const row = new Float64Array(sites.length);
  let sumOfSquares = 0;
  for (let i = 1; i < sites.length; i++) {
    distances.gather(sites[i], sites, i, row);
    sumOfSquares += weights[i] * addRow(i, row, weights, totals, maximum);
    yield i * (distances.cost + 2);
  }
  const size = sum(weights);
  return { losses: { average: totals.map((total) => total / size), maximum }, sumOfSquares };
}

/** Credits the distances from site `i` to the earlier ones to both ends; returns their squares. */
function addRow(
  i: number,
  row: Float64Array,
  weights: Float64Array,
  totals: Float64Array,
  maximum: Float64Array,
): number {
  const weight = weights[i];
  let total = 0;
  let squares = 0;
  let farthest = 0;
  for (let j = 0; j < i; j++) {
    const distance = row[j];
    const weighted = weights[j] * distance;
    total += weighted;
    squares += weighted * distance;
    totals[j] += weight * distance;
    if (distance > farthest) farthest = distance;
    if (distance > maximum[j]) maximum[j] = distance;
  }
  totals[i] = total;
  maximum[i] = farthest;
  return squares;
}
