import { copy, machine, SCRATCH_BYTES } from './machine';
import type { Panel } from './panel';

export const MAX_COLUMNS = 1024;

const LIST_BYTES = 8 * (MAX_COLUMNS + 2);
// At the far end of the scratch space, since measuring a row uses the start.
const [WEIGHTS, TOTALS, MAXIMA, RESULT] = [4, 3, 2, 1].map(
  (list) => SCRATCH_BYTES - list * LIST_BYTES,
);

const LISTS = { weights: WEIGHTS, totals: TOTALS, maxima: MAXIMA, result: RESULT };

/** For each site of a group, over the distances from it that have been added so far. */
export interface PairSums {
  readonly weights: Float64Array;
  readonly totals: Float64Array;
  readonly maxima: Float64Array;
  squares: number;
}

/** The pairs of a site in [top, bottom) with an earlier one in [left, right). */
export interface Tile {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

/** Adds a tile's pairs to both their ends. `columns` holds the sites from `left` on. */
export function addTile(
  sums: PairSums,
  { top, bottom, left, right }: Tile,
  sites: Int32Array,
  columns: Panel,
): void {
  const { weights, totals, maxima } = sums;
  const width = right - left;
  const own = machine();
  copy(weights, left, own.doubles, WEIGHTS / 8, width);
  // The kernel reads whole pairs.
  own.doubles[WEIGHTS / 8 + width] = 0;
  own.doubles.fill(0, TOTALS / 8, TOTALS / 8 + width + 1);
  own.doubles.fill(0, MAXIMA / 8, MAXIMA / 8 + width + 1);
  for (let member = top; member < bottom; member++) {
    const count = Math.min(right, member) - left;
    columns.addRow(sites[member], count, weights[member], LISTS);
    totals[member] += own.doubles[RESULT / 8];
    maxima[member] = Math.max(maxima[member], own.doubles[RESULT / 8 + 1]);
    sums.squares += weights[member] * own.doubles[RESULT / 8 + 2];
  }
  const { doubles } = own;
  for (let column = 0; column < width; column++) {
    totals[left + column] += doubles[TOTALS / 8 + column];
    maxima[left + column] = Math.max(maxima[left + column], doubles[MAXIMA / 8 + column]);
  }
}
