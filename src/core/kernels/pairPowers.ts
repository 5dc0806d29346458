import { copy, machine, SCRATCH_BYTES } from './machine';
import { MAX_COLUMNS } from './pairSums';
import type { Panel } from './panel';

const LIST_BYTES = 8 * (MAX_COLUMNS + 2);
// At the far end of the scratch space, since measuring a row uses the start.
const [SCALES, AMOUNTS, STRAINS, TOTALS] = [4, 3, 2, 1].map(
  (list) => SCRATCH_BYTES - list * LIST_BYTES,
);
/** The last entry of a list, which no row reaches. */
const RESULT = SCRATCH_BYTES - 8;

/** For each target of a panel. A pair's strain is its distance times the greater of its ends' scales. */
export interface PairPowers {
  readonly scales: Float64Array;
  /** Only a target with an amount can be a source's farthest. */
  readonly amounts: Float64Array;
  /** The greatest so far. */
  readonly strains: Float64Array;
  readonly totals: Float64Array;
}

/** A strain from `least` up counts as its ratio to `unit`, squared so many times. */
export interface Power {
  readonly least: number;
  readonly unit: number;
  readonly squarings: number;
}

export interface Source {
  readonly site: number;
  readonly scale: number;
  readonly weight: number;
  /** The target with which it is most strained so far, and that strain. */
  farthest?: number;
  strain: number;
}

/** Adds the pairs of each source with the targets from `left` on, which `columns` holds. */
export function addPowerTile(
  powers: PairPowers,
  sources: readonly Source[],
  columns: Panel,
  left: number,
  { least, unit, squarings }: Power,
): void {
  const { scales, amounts, strains, totals } = powers;
  const width = Math.min(MAX_COLUMNS, scales.length - left);
  const own = machine();
  copy(scales, left, own.doubles, SCALES / 8, width);
  copy(amounts, left, own.doubles, AMOUNTS / 8, width);
  copy(strains, left, own.doubles, STRAINS / 8, width);
  copy(totals, left, own.doubles, TOTALS / 8, width);
  const lists = [SCALES, AMOUNTS, STRAINS, TOTALS, RESULT] as const;
  for (const source of sources) {
    const row = columns.measure(source.site, width);
    const terms = [source.scale, source.weight, least, unit, squarings] as const;
    const farthest = own.kernels.addPowers(row, width, ...terms, ...lists);
    if (own.doubles[RESULT / 8] <= source.strain) continue;
    source.strain = own.doubles[RESULT / 8];
    source.farthest = left + farthest;
  }
  copy(own.doubles, STRAINS / 8, strains, left, width);
  copy(own.doubles, TOTALS / 8, totals, left, width);
}
