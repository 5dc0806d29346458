import type { Distances } from '../space/distances';

const SAMPLE_SIZE = 16;

/** Narrowing costs about half a row of distances, so it must drop a fair share to pay. */
const WORTHWHILE_SHARE = 0.3;

/** The agents that can be the rim of some centre's ball. The rest are inside them all, or none. */
export interface Shell {
  readonly rows: Int32Array;
  readonly weights: Float64Array;
  /** The threshold, less the weight known to be inside. */
  readonly need: number;
}

/**
 * The shell for the centres within `spread` of one that has `radius` and the distances `row`.
 * Their radii, and their distances to any agent, are within `spread` of that one's. So an agent
 * more than twice `spread` from its rim is on the same side of theirs.
 */
export function narrowShell(
  shell: Shell,
  row: Float64Array,
  { radius, spread }: { readonly radius: number; readonly spread: number },
  { reachAfterShift }: Distances,
): Shell {
  const shifted = (reach: number) => reachAfterShift(reachAfterShift(reach, spread), spread);
  const inner = shifted(radius);
  let outer = radius + 2.001 * spread;
  for (let tries = 0; shifted(outer) <= radius; tries++) {
    if (tries === 4) return shell;
    outer *= 1.25;
  }
  let dropped = 0;
  for (let i = 0; i < SAMPLE_SIZE; i++) {
    const distance = row[Math.floor((i * shell.rows.length) / SAMPLE_SIZE)];
    if (distance < inner || distance > outer) dropped++;
  }
  return dropped < WORTHWHILE_SHARE * SAMPLE_SIZE ? shell : between(shell, row, inner, outer);
}

function between(shell: Shell, row: Float64Array, inner: number, outer: number): Shell {
  const count = shell.rows.length;
  let kept = 0;
  for (let i = 0; i < count; i++) kept += +(row[i] <= outer) - +(row[i] < inner);
  const rows = new Int32Array(kept + 1);
  const weights = new Float64Array(kept + 1);
  let { need } = shell;
  for (let i = 0, place = 0; i < count; i++) {
    const isInside = +(row[i] < inner);
    need -= isInside * shell.weights[i];
    rows[place] = shell.rows[i];
    weights[place] = shell.weights[i];
    place += +(row[i] <= outer) - isInside;
  }
  return { rows: rows.subarray(0, kept), weights, need };
}
