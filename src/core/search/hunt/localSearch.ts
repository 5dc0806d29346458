import { selectLeast } from '../../kernels/selection';
import { allRows, rowsWhere, sum, valuesAt } from '../../rows';
import type { Distances } from '../../space/distances';
import type { Task } from '../../task';
import {
  groupOf,
  renumbered,
  selectCandidates,
  STEPS_PER_DISTANCE,
  type Candidates,
  type Group,
} from '../candidates';
import { Descent, type Move, type Objective } from './descent';
import { evenSample } from './evenSample';

// Tuned on k-means labels of 768 to 200,000 points in 2 to 128 dimensions, for both losses.
/** A group is looked for among this many thresholds' worth of candidates near the start. */
const POOL_THRESHOLDS = 3;
/** And among those whose loss is at least this share of the start's floor. */
const FLOOR_LEEWAY = 0.8;
/** The search roams on a sample of the pool in which a group has this many members. */
const ROAMING_MEMBERS = 200;
/** Then it settles among this many thresholds' worth of the pool itself. */
const SETTLING_THRESHOLDS = 1.4;
/** Larger groups are smoother and dearer, and skip some of those moves. */
const FULLY_SETTLED = 4000;

const moves = (count: number, move: Move) => new Array<Move>(count).fill(move);
const ROAMING: readonly Move[] = [
  ...moves(4, { sharpness: 3, turnover: 0.25, sampled: 30 }),
  ...moves(6, { sharpness: 4, turnover: 0.12, sampled: 50 }),
  ...moves(6, { sharpness: 5, turnover: 0.06, sampled: 70 }),
  ...moves(6, { sharpness: 6, turnover: 0.03, sampled: 100 }),
];
const FILLING_OUT: Move = { sharpness: 5, turnover: 0, sampled: 100 };
const SETTLING: readonly Move[] = [
  ...moves(2, { sharpness: 5, turnover: 0.06, sampled: 80 }),
  ...moves(4, { sharpness: 6, turnover: 0.025, sampled: 100 }),
  ...moves(4, { sharpness: 7, turnover: 0.01, sampled: 150 }),
  ...moves(3, { sharpness: 8, turnover: 0.003, sampled: 150 }),
];

/** Where to look for a coalition: near `anchors`, among those whose loss is `floor` or more. */
export interface Start {
  readonly anchors: Int32Array;
  readonly floor: number;
}

export interface RoamRequest extends Objective {
  readonly candidates: Candidates;
  readonly start: Start;
  /** Only every so many moves are made. */
  readonly stride?: number;
}

/** Where a search on a sample ended. All numbers are those of the request's candidates. */
export interface Draft {
  /** The group, of which only every so many members are named. */
  readonly sketch: Group;
  readonly estimate: number;
  readonly pool: Int32Array;
  /** About those who would be in the whole group. */
  readonly covered: Int32Array;
}

/** Looks for a good coalition near a start, on a sample of the candidates there. */
export function* roam(distances: Distances, request: RoamRequest): Task<Draft | undefined> {
  const { candidates, start, stride = 1 } = request;
  const toStart = yield* farthestFrom(distances, candidates, start.anchors);
  const nearness = barred(toStart, candidates, FLOOR_LEEWAY * start.floor);
  const chosen = nearest(nearness, candidates, POOL_THRESHOLDS);
  const pool = selectCandidates(candidates, chosen);
  if (sum(pool.weights) < pool.threshold) return undefined;
  const sample = thinned(pool);
  const sampled = sample.members.map((member) => chosen[member]);
  const prices = barred(valuesAt(nearness, sampled), sample.pool, start.floor);
  const descent = Descent.fromCheapest(distances, request, sample.pool, prices);
  for (const move of thinnedMoves(ROAMING, stride)) yield* descent.move(move);
  const { amounts, estimate } = descent;
  // Along the tour, a candidate is like the next one that was sampled.
  let next = 0;
  const covered = rowsWhere(chosen, (candidate) => {
    if (sampled[next] < candidate && next + 1 < sampled.length) next++;
    return amounts[next] > 0;
  });
  return { sketch: renumbered(groupOf(amounts), sampled), estimate, pool: chosen, covered };
}

export interface SettleRequest extends Objective {
  readonly candidates: Candidates;
  readonly draft: Draft;
}

/** Fills a draft out to a whole group, and improves that by ever fewer swaps. */
export function* settle(
  distances: Distances,
  request: SettleRequest,
): Task<{ readonly group: Group; readonly estimate: number } | undefined> {
  const { sketch, pool: chosen } = request.draft;
  const pool = selectCandidates(request.candidates, chosen);
  const byCandidate = new Float64Array(request.candidates.sites.length);
  sketch.members.forEach((member, i) => (byCandidate[member] = sketch.counts[i]));
  const sketched = new Descent(distances, request, pool, valuesAt(byCandidate, chosen));
  const prices = yield* sketched.prices(FILLING_OUT);
  const close = nearest(prices, pool, SETTLING_THRESHOLDS);
  const closePool = selectCandidates(pool, close);
  if (sum(closePool.weights) < pool.threshold) return undefined;
  const descent = Descent.fromCheapest(distances, request, closePool, valuesAt(prices, close));
  const stride = Math.ceil(Math.sqrt(pool.threshold / FULLY_SETTLED));
  for (const move of thinnedMoves(SETTLING, stride)) yield* descent.move(move);
  const group = renumbered(renumbered(groupOf(descent.amounts), close), chosen);
  return { group, estimate: descent.estimate };
}

/** The last, which is the finest, is among them. */
function thinnedMoves(all: readonly Move[], stride: number): Move[] {
  return all.filter((_, i) => (all.length - 1 - i) % stride === 0);
}

function* farthestFrom(distances: Distances, { sites }: Candidates, anchors: Int32Array) {
  const row = new Float64Array(sites.length);
  const farthest = new Float64Array(sites.length);
  for (const anchor of anchors) {
    distances.gather(sites[anchor], sites, sites.length, row);
    for (let i = 0; i < row.length; i++) if (row[i] > farthest[i]) farthest[i] = row[i];
    yield row.length * STEPS_PER_DISTANCE;
  }
  return farthest;
}

/** `values`, with infinity for those who are served better than `floor`, or perfectly. */
function barred(values: Float64Array, { present }: Candidates, floor: number): Float64Array {
  return values.map((value, i) => (present[i] < floor || present[i] === 0 ? Infinity : value));
}

/** The candidates with the least finite `values`, up to so many thresholds' worth. */
function nearest(values: Float64Array, { weights, threshold }: Candidates, thresholds: number) {
  const { rim } = selectLeast(values, weights, values.length, thresholds * threshold);
  return rowsWhere(allRows(values.length), (i) => values[i] <= rim && values[i] < Infinity);
}

function thinned(pool: Candidates): { pool: Candidates; members: Int32Array } {
  const step = pool.threshold / ROAMING_MEMBERS;
  // Candidates can be few and heavy, and rounding their weights would then make up groups.
  const inGroup = Math.min(pool.threshold, pool.sites.length / POOL_THRESHOLDS);
  if (inGroup < 1.5 * ROAMING_MEMBERS) return { pool, members: allRows(pool.sites.length) };
  const { members, counts } = evenSample(pool.weights, sum(pool.weights) / step);
  const weights = counts.map((count) => Math.round(count / step));
  const threshold = Math.min(ROAMING_MEMBERS, sum(weights));
  return { pool: { ...selectCandidates(pool, members), weights, threshold }, members };
}
