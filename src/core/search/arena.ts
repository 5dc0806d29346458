import { greatest, sum, valuesAt } from '../rows';
import { tabulate } from '../space/table';
import type { Task } from '../task';
import { coverWithCells, type Cell } from './cells';
import type { Counts, Items } from './deviation';
import { sitesOfKinds, type Population } from './population';

/**
 * The kinds that might deviate, as few enough items to hold their distances in a table. If need
 * be an item is a cell of several kinds, with their least distances and greatest loss: that only
 * flatters coalitions, so what is impossible here is impossible for the agents.
 */
export interface Arena extends Items {
  /** By item. */
  readonly kinds: readonly Int32Array[];
  readonly current: Float64Array;
  /** No allowance need be higher: it admits every finite distance and no infinite one. */
  readonly ceiling: number;
}

export function* exactArena(
  population: Population,
  current: Float64Array,
  kinds: Int32Array,
): Task<Arena> {
  const table = yield* tabulate(population.places.distances, sitesOfKinds(population, kinds));
  return arenaOf(
    population,
    current,
    Array.from(kinds, (kind) => Int32Array.of(kind)),
    table,
  );
}

/** With `byPairs` all pairs of kinds are measured, which is dearer and tighter than going by radii. */
export function* coarseArena(
  population: Population,
  current: Float64Array,
  kinds: Int32Array,
  { size, byPairs }: { readonly size: number; readonly byPairs: boolean },
): Task<Arena> {
  const cells = yield* coverWithCells(population, kinds, size);
  const table = yield* (byPairs ? nearestPairs : gapsBetween)(population, cells);
  return arenaOf(
    population,
    current,
    cells.map((cell) => cell.kinds),
    table,
  );
}

/** Counts by item as counts by kind. */
export function expand({ weights }: Population, arena: Arena, counts: Counts): Float64Array {
  const byKind = new Float64Array(weights.length);
  arena.kinds.forEach((kinds, item) => {
    let left = counts[item];
    for (const kind of kinds) {
      byKind[kind] = Math.min(left, weights[kind]);
      left -= byKind[kind];
    }
  });
  return byKind;
}

function arenaOf(
  population: Population,
  current: Float64Array,
  kinds: readonly Int32Array[],
  table: Float64Array,
): Arena {
  const weights = Float64Array.from(kinds, (members) => sum(valuesAt(population.weights, members)));
  let farthest = 0;
  for (let at = 0; at < table.length; at++) {
    if (table[at] > farthest && table[at] < Infinity) farthest = table[at];
  }
  const ceiling = 2 * farthest || 1;
  // One such distance lifts even the mean over everyone above the ceiling.
  const unreachable = 2 * ceiling * sum(weights);
  for (let at = 0; at < table.length; at++) if (table[at] === Infinity) table[at] = unreachable;
  return {
    size: kinds.length,
    table,
    weights,
    kinds,
    current: Float64Array.from(kinds, (members) => greatest(valuesAt(current, members))),
    ceiling,
  };
}

function* gapsBetween({ places }: Population, cells: readonly Cell[]): Task<Float64Array> {
  const { reachAfterShift } = places.distances;
  const size = cells.length;
  const table = yield* tabulate(
    places.distances,
    Int32Array.from(cells, (cell) => cell.centre),
  );
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < i; j++) {
      const gap = reachAfterShift(
        reachAfterShift(table[i * size + j], cells[i].radius),
        cells[j].radius,
      );
      table[i * size + j] = table[j * size + i] = gap;
    }
    yield 6 * i;
  }
  return table;
}

function* nearestPairs(population: Population, cells: readonly Cell[]): Task<Float64Array> {
  const { distances } = population.places;
  const size = cells.length;
  const table = new Float64Array(size * size);
  const sites = sitesOfKinds(population, Int32Array.from(cells.flatMap((cell) => [...cell.kinds])));
  const row = new Float64Array(sites.length);
  const nearest = new Float64Array(sites.length);
  for (let i = 0, start = 0; i < size; start += cells[i++].kinds.length) {
    nearest.fill(Infinity, 0, start);
    for (const site of sites.subarray(start, start + cells[i].kinds.length)) {
      distances.gather(site, sites, start, row);
      keepLeast(nearest, row, start);
      yield start * (distances.cost + 2);
    }
    for (let j = 0, place = 0; j < i; j++) {
      let gap = Infinity;
      for (const end = place + cells[j].kinds.length; place < end; place++)
        gap = Math.min(gap, nearest[place]);
      table[i * size + j] = table[j * size + i] = gap;
    }
  }
  return table;
}

function keepLeast(least: Float64Array, row: Float64Array, count: number): void {
  for (let place = 0; place < count; place++)
    if (row[place] < least[place]) least[place] = row[place];
}
