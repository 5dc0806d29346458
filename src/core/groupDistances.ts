import type { DistanceLoss } from './factor';
import { farthestDistances, prunesPairs } from './farthest';
import { addTile, MAX_COLUMNS } from './kernels/pairSums';
import { Panel } from './kernels/panel';
import { sum } from './rows';
import type { Distances } from './space/distances';
import type { Task } from './task';

export interface GroupDistances {
  /** Each site's loss in the group. */
  readonly losses: Record<DistanceLoss, Float64Array>;
  /** Over unordered pairs of agents. */
  readonly sumOfSquares: number;
}

const TILE_ROWS = 128;
/** So that a tile's coordinates stay in the processor's cache. */
const TILE_COORDINATES = 65_536;

/** `weights` agents at each of `sites`. */
export interface SitedGroup {
  readonly sites: Int32Array;
  readonly weights: Float64Array;
}

/** Each site's loss in a group whose sites follow a tour. */
export function* measureLosses(
  distances: Distances,
  group: SitedGroup & { readonly loss: DistanceLoss },
): Task<Float64Array> {
  if (group.loss === 'maximum' && prunesPairs(distances, group.sites.length)) {
    return yield* farthestDistances(distances, group.sites);
  }
  return (yield* measurePairs(distances, group)).losses[group.loss];
}

/** One pass over the pairs of a group. */
export function* measurePairs(
  distances: Distances,
  { sites, weights }: SitedGroup,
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
    const panel = new Panel(distances, sites.subarray(left, left + columns));
    for (let top = left; top < count; top += TILE_ROWS) {
      const bottom = Math.min(count, top + TILE_ROWS);
      const right = Math.min(bottom, left + columns);
      addTile(sums, { top, bottom, left, right }, sites, panel);
      yield (bottom - top) * (right - left) * distances.cost;
    }
  }
  const size = sum(weights);
  const average = sums.totals.map((total) => total / size);
  return { losses: { average, maximum: sums.maxima }, sumOfSquares: sums.squares };
}
