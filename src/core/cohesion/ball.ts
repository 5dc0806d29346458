import type { Distances } from '../space/distances';

export interface Ball {
  readonly centre: number;
  /** The distance to the centre's `threshold`-th nearest agent, itself first. */
  readonly radius: number;
}

/** Whether a ball of this radius round this centre is chosen before `other`. */
export function precedes(radius: number, centre: number, other: Ball): boolean {
  return radius < other.radius || (radius === other.radius && centre < other.centre);
}

/** The `threshold` of `rows` (ascending) in the ball, unordered. On the rim, the centre and then the lowest rows. */
export function membersOf(
  { centre, radius }: Ball,
  distances: Distances,
  rows: Int32Array,
  threshold: number,
  scratch: Float64Array = new Float64Array(rows.length),
): Int32Array {
  distances.gather(centre, rows, rows.length, scratch);
  scratch[rows.indexOf(centre)] = -1;
  const members = new Int32Array(threshold);
  const onRim: number[] = [];
  let count = 0;
  for (let i = 0; i < rows.length; i++) {
    if (scratch[i] > radius) continue;
    if (scratch[i] < radius) members[count++] = rows[i];
    else onRim.push(rows[i]);
  }
  members.set(onRim.slice(0, threshold - count), count);
  return members;
}
