import type { Space } from '../agents';
import { checkpoint, type Control } from '../deadline';
import { permutation, type Random } from '../random';
import { distancesOf, type Distances } from '../space/distances';
import { withFiniteDistances } from '../space/finiteDistances';

const MIN_BLOCKS = 300;
const MAX_BLOCKS = 1500;
const BLOCKS_PER_CLUSTER = 12;

/** The share of leaders that go to outlying agents, since one of those can spoil a cluster. */
const OUTLYING_SHARE = 0.25;

/**
 * What the local search moves: groups of nearby agents from the same input cluster, each spoken for
 * by a leader. In a small instance every agent is a block. The tables hold, at `q * count + p`,
 * a figure about block q as seen by the leader of block p, so leaders' losses are exact.
 */
export interface Blocks {
  readonly count: number;
  readonly blockOf: Int32Array;
  readonly leaders: Int32Array;
  readonly sizes: Int32Array;
  readonly toLeader: Float64Array;
  readonly toFarthest: Float64Array;
  readonly toAll: Float64Array;
  /** Estimates the sum of all distances between the two blocks. Symmetric. */
  readonly linkage: Float64Array;
  /** At `p * count`, all blocks from the nearest to p, p itself first. */
  readonly neighbours: Int32Array;
  /** A loss above this stands for an infinite one. */
  readonly horizon: number;
}

/** How many blocks to search with; undefined if even the most leave too few to a cluster. */
export function blockLimit(size: number, k: number): number | undefined {
  if (size > MAX_BLOCKS && 2 * k > MAX_BLOCKS) return undefined;
  return Math.min(MAX_BLOCKS, Math.max(MIN_BLOCKS, BLOCKS_PER_CLUSTER * k));
}

/** At most `limit` blocks, which must be at least the number of clusters in `labels`. */
export function blocksOf(
  space: Space,
  labels: Int32Array,
  limit: number,
  random: Random,
  control: Control,
): Blocks {
  const finite = withFiniteDistances(space);
  const distances = distancesOf(finite.space);
  const { leaders, blockOf } =
    space.size <= limit
      ? { leaders: Int32Array.from(labels.keys()), blockOf: Int32Array.from(labels.keys()) }
      : chooseLeaders(distances, labels, limit, random, control);
  const count = leaders.length;
  const sizes = new Int32Array(count);
  for (const block of blockOf) sizes[block]++;
  const tables = measure(distances, leaders, blockOf, control);
  const linkage = tables.toAll.map((sum, at) => {
    const [q, p] = [Math.floor(at / count), at % count];
    return (sum * sizes[p] + tables.toAll[p * count + q] * sizes[q]) / 2;
  });
  const neighbours = sortNeighbours(tables.toLeader, count, control);
  return {
    count,
    blockOf,
    leaders,
    sizes,
    ...tables,
    linkage,
    neighbours,
    horizon: finite.horizon,
  };
}

/** The blocks nearest to `centre` that are admitted, until they hold `size` agents or none is left. */
export function ball(
  blocks: Blocks,
  centre: number,
  size: number,
  isAdmitted: (block: number) => boolean,
): number[] {
  const { count, neighbours, sizes } = blocks;
  const members: number[] = [];
  for (let rank = 0, room = size; rank < count && room > 0; rank++) {
    const block = neighbours[centre * count + rank];
    if (!isAdmitted(block)) continue;
    members.push(block);
    room -= sizes[block];
  }
  return members;
}

function chooseLeaders(
  distances: Distances,
  labels: Int32Array,
  limit: number,
  random: Random,
  control: Control,
) {
  const leaders: number[] = [];
  const blockOf = new Int32Array(labels.length);
  const gaps = new Float64Array(labels.length).fill(Infinity);
  const row = new Float64Array(labels.length);
  const appoint = (leader: number) => {
    checkpoint(control, 0);
    distances.row(leader, row);
    for (let i = 0; i < row.length; i++) {
      if (row[i] < gaps[i] && labels[i] === labels[leader]) {
        gaps[i] = row[i];
        blockOf[i] = leaders.length;
      }
    }
    leaders.push(leader);
  };
  const order = permutation(labels.length, random);
  for (const i of order) if (gaps[i] === Infinity) appoint(i);
  for (const i of order) {
    if (leaders.length < limit * (1 - OUTLYING_SHARE) && gaps[i] > 0) appoint(i);
  }
  while (leaders.length < limit) {
    const farthest = gaps.reduce((best, gap, i) => (gap > gaps[best] ? i : best), 0);
    if (gaps[farthest] === 0) break;
    appoint(farthest);
  }
  return { leaders: Int32Array.from(leaders), blockOf };
}

function measure(distances: Distances, leaders: Int32Array, blockOf: Int32Array, control: Control) {
  const count = leaders.length;
  const toLeader = new Float64Array(count * count);
  const toFarthest = new Float64Array(count * count);
  const toAll = new Float64Array(count * count);
  const row = new Float64Array(blockOf.length);
  leaders.forEach((leader, p) => {
    checkpoint(control, 0);
    distances.row(leader, row);
    for (let q = 0; q < count; q++) toLeader[p * count + q] = row[leaders[q]];
    for (let i = 0; i < row.length; i++) {
      const at = blockOf[i] * count + p;
      toAll[at] += row[i];
      if (row[i] > toFarthest[at]) toFarthest[at] = row[i];
    }
  });
  return { toLeader, toFarthest, toAll };
}

function sortNeighbours(toLeader: Float64Array, count: number, control: Control): Int32Array {
  const neighbours = new Int32Array(count * count);
  for (let p = 0; p < count; p++) {
    checkpoint(control, 0);
    const from = p * count;
    const order = Array.from({ length: count }, (_, offset) => (p + offset) % count);
    order.sort((a, b) => toLeader[from + a] - toLeader[from + b]);
    neighbours.set(order, from);
  }
  return neighbours;
}
