import type { Criterion } from '../factor';
import type { Arena } from './arena';

/**
 * The coalitions whose least present loss lies between two floors. FJR asks each member to beat
 * that least loss; asking it to beat `cap`, or its own loss if lower, is a question about the
 * core, and no harder to satisfy. The core itself is the one band from 0 to infinity.
 */
export interface Band {
  readonly floor: number;
  readonly cap: number;
  /** The distinct losses from `floor` to `cap`; the band can be split if there are several. */
  readonly floors: Float64Array;
  /** No coalition of the band gains more. */
  upper: number;
}

export function wholeBand(
  criterion: Criterion,
  arena: Arena,
  threshold: number,
  upper: number,
): Band {
  if (criterion === 'core') return { floor: 0, cap: Infinity, floors: new Float64Array(), upper };
  const descending = Array.from(arena.current, (loss, item) => ({
    loss,
    weight: arena.weights[item],
  }));
  descending.sort((a, b) => +(a.loss < b.loss) - +(a.loss > b.loss));
  let above = 0;
  // A floor needs `threshold` agents at or above it.
  const floors = descending
    .filter(({ weight }) => (above += weight) >= threshold)
    .map(({ loss }) => loss);
  return bandOver(Float64Array.from(new Set(floors)).reverse(), upper);
}

export function canSplit(band: Band): boolean {
  return band.floors.length > 1;
}

/** Halves of about equal ratio from floor to cap, as that ratio is what the relaxation gives away. */
export function split({ floor, cap, floors, upper }: Band): Band[] {
  const middle = Math.sqrt(floor) * Math.sqrt(cap);
  const byRatio = floors.findLastIndex((value) => value <= middle) + 1;
  const cut = Math.min(floors.length - 1, Math.max(1, byRatio));
  return [bandOver(floors.subarray(0, cut), upper), bandOver(floors.subarray(cut), upper)];
}

function bandOver(floors: Float64Array, upper: number): Band {
  return { floor: floors[0], cap: floors[floors.length - 1], floors, upper };
}
