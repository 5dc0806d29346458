import type { DistanceLoss } from './factor';
import { farthestDistances, prunesPairs } from './farthest';
import { addTile, MAX_COLUMNS, type PairSums } from './kernels/pairSums';
import { Panel } from './kernels/panel';
import { sum } from './rows';
import type { Distances } from './space/distances';
import { asLongAs, type Task } from './task';

export interface GroupDistances {
  /** Each site's loss in the group. */
  readonly losses: Record<DistanceLoss, Float64Array>;
  /** Over unordered pairs of agents. */
  readonly sumOfSquares: number;
}

const TILE_ROWS = 128;
/** So that a tile's coordinates stay in the processor's cache. */
const TILE_COORDINATES = 65_536;
/**
 * Pruning is given up at this share of the steps of all pairs, as its own steps are slower. In a
 * round group of 9,000 in 7 dimensions it took seven times as long as all pairs.
 */
const PRUNING_SHARE = 0.1;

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
  const { sites, loss } = group;
  if (loss === 'maximum' && prunesPairs(distances, sites.length)) {
    const affordable = (PRUNING_SHARE * distances.cost * sites.length ** 2) / 2;
    const pruning = farthestDistances(distances, sites);
    const pruned = yield* asLongAs(pruning, (spent) => spent < affordable);
    if (pruned) return pruned.result;
  }
  return (yield* measurePairs(distances, group)).losses[loss];
}

/** The losses that agents at the sites `from` would have, counted among a group. */
export function* measureFrom(
  distances: Distances,
  { sites, weights, from }: SitedGroup & { readonly from: Int32Array },
): Task<Record<DistanceLoss, Float64Array>> {
  const count = sites.length;
  // They stand after the group, where tiles pair them with all of it.
  const all = new Int32Array(count + from.length);
  all.set(sites);
  all.set(from, count);
  const sums = emptySums(all.length);
  sums.weights.set(weights);
  for (let left = 0; left < count && from.length > 0; left += MAX_COLUMNS) {
    const right = Math.min(count, left + MAX_COLUMNS);
    const panel = new Panel(distances, sites.subarray(left, right));
    addTile(sums, { top: count, bottom: all.length, left, right }, all, panel);
    yield from.length * (right - left) * distances.cost;
  }
  const size = sum(weights);
  const average = sums.totals.slice(count).map((total) => total / size);
  return { average, maximum: sums.maxima.slice(count) };
}

/** One pass over the pairs of a group. */
export function* measurePairs(
  distances: Distances,
  { sites, weights }: SitedGroup,
): Task<GroupDistances> {
  const count = sites.length;
  const sums = { ...emptySums(count), weights };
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

function emptySums(count: number): PairSums {
  const [weights, totals, maxima] = [0, 1, 2].map(() => new Float64Array(count));
  return { weights, totals, maxima, squares: 0 };
}
