import { sharedDoubles } from '../sharedMemory';
import type { Task } from '../task';
import type { Distances } from './distances';

/** Rows to a side of a tile, so that a tile's coordinates stay in the processor's cache. */
const TILE = 64;

/** The pairs of a row from `left`, for one tile's width, with all later rows. */
export interface Strip {
  /** All distances, row after row. */
  readonly table: Float64Array;
  readonly left: number;
  /** Holds 1 once the strip is filled in, whichever thread did it. */
  readonly isFilled: Float64Array;
}

export function stripsOf(table: Float64Array, size: number): Strip[] {
  const flags = sharedDoubles(Math.ceil(size / TILE));
  return Array.from(flags, (_, i) => ({
    table,
    left: i * TILE,
    isFilled: flags.subarray(i, i + 1),
  }));
}

/** Writes a strip's distances to both halves of its table. */
export function* fillStrip(distances: Distances, { table, left, isFilled }: Strip): Task<void> {
  if (isFilled[0] === 1) return;
  const { size } = distances;
  const targets = Int32Array.from({ length: Math.min(TILE, size - left) }, (_, j) => left + j);
  const row = new Float64Array(TILE);
  for (let i = left; i < size; i++) {
    const count = Math.min(targets.length, i - left);
    distances.gather(i, targets, count, row);
    for (let j = 0; j < count; j++) {
      table[i * size + left + j] = table[(left + j) * size + i] = row[j];
    }
    yield count * (distances.cost + 2);
  }
  isFilled[0] = 1;
}
