import type { DistanceLoss } from './factor';
import { addTile, MAX_COLUMNS } from './kernels/pairSums';
import { sum } from './rows';
import type { Distances } from './space/distances';
import type { Task } from './task';

export interface GroupDistances {
  /** Each site's loss in the group. */
  readonly losses: Record<DistanceLoss, Float64Array>;
  /** Over unordered pairs of agents. */
  readonly sumOfSquares: number;
}

const TILE_ROWS = 64;
/** So that a tile's coordinates stay in the processor's cache. */
const TILE_COORDINATES = 65_536;

/** One pass over the pairs of a group that has `weights` agents at each of `sites`. */
export function* measureGroup(
  distances: Distances,
  sites: Int32Array,
  weights: Float64Array,
): Task<GroupDistances> {
  const count = sites.length;
  const sums = {
    weights,
    totals: new Float64Array(count),
    maxima: new Float64Array(count),
    squares: 0,
  };
  const columns = Math.min(MAX_COLUMNS, Math.ceil(TILE_COORDINATES / distances.cost));
  for (let left = 0; left < count; left += columns) {
    const targets = sites.subarray(left, left + columns);
    for (let top = left; top < count; top += TILE_ROWS) {
      const bottom = Math.min(count, top + TILE_ROWS);
      const right = Math.min(bottom, left + columns);
      addTile(sums, { top, bottom, left, right }, (site, length, out) => {
        distances.gather(sites[site], targets, length, out);
      });
      yield (bottom - top) * (right - left) * distances.cost;
    }
  }
  const size = sum(weights);
  const average = sums.totals.map((total) => total / size);
  return { losses: { average, maximum: sums.maxima }, sumOfSquares: sums.squares };
}
