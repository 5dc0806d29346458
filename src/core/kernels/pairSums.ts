import { copy, Machine } from './machine';

export const MAX_COLUMNS = 1024;

const LIST_BYTES = 8 * (MAX_COLUMNS + 2);
const [ROW, WEIGHTS, TOTALS, MAXIMA, RESULT] = [0, 1, 2, 3, 4].map((list) => list * LIST_BYTES);

const { kernels, doubles } = new Machine(5 * LIST_BYTES);
const row = doubles.subarray(ROW / 8, ROW / 8 + MAX_COLUMNS);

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

/** Adds a tile's pairs to both their ends. `measure` writes a site's first `count` distances in it. */
export function addTile(
  sums: PairSums,
  { top, bottom, left, right }: Tile,
  measure: (site: number, count: number, out: Float64Array) => void,
): void {
  const { weights, totals, maxima } = sums;
  const columns = right - left;
  copy(weights, left, doubles, WEIGHTS / 8, columns);
  doubles.fill(0, TOTALS / 8, TOTALS / 8 + columns);
  doubles.fill(0, MAXIMA / 8, MAXIMA / 8 + columns);
  for (let site = top; site < bottom; site++) {
    const count = Math.min(right, site) - left;
    measure(site, count, row);
    kernels.addRow(ROW, count, weights[site], WEIGHTS, TOTALS, MAXIMA, RESULT);
    totals[site] += doubles[RESULT / 8];
    maxima[site] = Math.max(maxima[site], doubles[RESULT / 8 + 1]);
    sums.squares += weights[site] * doubles[RESULT / 8 + 2];
  }
  for (let column = 0; column < columns; column++) {
    totals[left + column] += doubles[TOTALS / 8 + column];
    maxima[left + column] = Math.max(maxima[left + column], doubles[MAXIMA / 8 + column]);
  }
}
