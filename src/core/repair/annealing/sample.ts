import type { Space } from '../../agents';
import { checkpoint, type Control } from '../../deadline';
import type { Random } from '../../random';
import { allRows, greatest, groupRows, positionOfGreatest, rowsWhere } from '../../rows';
import { distancesOf, type Distances } from '../../space/distances';
import { withFiniteDistances } from '../../space/finiteDistances';

/**
 * What the local search works on: weighted **points**, each an agent that stands for a stratum of
 * nearby agents from its own input cluster. In a small instance every agent is a point.
 */
export interface Sample {
  readonly size: number;
  readonly rows: Int32Array;
  readonly weights: Int32Array;
  /** By row, the point that stands for it. */
  readonly pointOf: Int32Array;
  /** The distances among the points, row after row. */
  readonly table: Float64Array;
  /** At `point * size`, all points from the nearest to it, itself first. */
  readonly neighbours: Int32Array;
  /** A loss above this stands for an infinite one. */
  readonly horizon: number;
}

/** At most `limit` points, which must be at least the number of clusters in `labels`. */
export function sampleOf(
  space: Space,
  labels: Int32Array,
  limit: number,
  random: Random,
  control: Control,
): Sample {
  const { space: finite, horizon } = withFiniteDistances(space);
  const distances = distancesOf(finite);
  const strata =
    space.size <= limit
      ? Array.from(labels.keys(), (row) => stratumOf(distances, row, Int32Array.of(row)))
      : stratify(distances, labels, limit, random, control);
  const size = strata.length;
  const pointOf = new Int32Array(space.size);
  strata.forEach(({ members }, point) => members.forEach((row) => (pointOf[row] = point)));
  const rows = Int32Array.from(strata, ({ row }) => row);
  const weights = Int32Array.from(strata, ({ members }) => members.length);
  const table = new Float64Array(size * size);
  rows.forEach((row, point) => {
    checkpoint(control, 0);
    distances.gather(row, rows, size, table.subarray(point * size));
  });
  const neighbours = sortNeighbours(table, size, control);
  return { size, rows, weights, pointOf, table, neighbours, horizon };
}

/** The points nearest to `centre` that are admitted, until they hold `weight` or none is left. */
export function ball(
  { size, neighbours, weights }: Sample,
  centre: number,
  weight: number,
  isAdmitted: (point: number) => boolean,
): number[] {
  const members: number[] = [];
  for (let rank = 0, room = weight; rank < size && room > 0; rank++) {
    const point = neighbours[centre * size + rank];
    if (!isAdmitted(point)) continue;
    members.push(point);
    room -= weights[point];
  }
  return members;
}

interface Stratum {
  readonly row: number;
  readonly members: Int32Array;
  /** From `row` to each member. */
  readonly gaps: Float64Array;
  readonly radius: number;
}

function stratumOf(distances: Distances, row: number, members: Int32Array): Stratum {
  const gaps = new Float64Array(members.length);
  distances.gather(row, members, members.length, gaps);
  return { row, members, gaps, radius: greatest(gaps) };
}

/** Halves the largest stratum again and again. */
function stratify(
  distances: Distances,
  labels: Int32Array,
  limit: number,
  random: Random,
  control: Control,
): Stratum[] {
  // Drawn afresh: the agents that win large strata are central ones, which would bias the sample.
  const anyOf = (members: Int32Array) =>
    stratumOf(distances, members[random.below(members.length)], members);
  const strata = groupRows(labels).map((members) => anyOf(Int32Array.from(members)));
  while (strata.length < limit) {
    checkpoint(control, 0);
    const at = positionOfGreatest(
      strata.length,
      (i) => strata[i].radius && strata[i].members.length,
    );
    const { members, gaps, radius } = strata[at];
    if (radius === 0) break;
    const apart = rowsWhere(members, (_, i) => gaps[i] > 0);
    const toRival = stratumOf(distances, apart[random.below(apart.length)], members).gaps;
    strata[at] = anyOf(rowsWhere(members, (_, i) => toRival[i] >= gaps[i]));
    strata.push(anyOf(rowsWhere(members, (_, i) => toRival[i] < gaps[i])));
  }
  return strata;
}

function sortNeighbours(table: Float64Array, size: number, control: Control): Int32Array {
  const neighbours = new Int32Array(size * size);
  for (let point = 0; point < size; point++) {
    checkpoint(control, 0);
    const from = point * size;
    const order = Array.from(allRows(size), (offset) => (point + offset) % size);
    neighbours.set(
      order.sort((a, b) => table[from + a] - table[from + b]),
      from,
    );
  }
  return neighbours;
}
