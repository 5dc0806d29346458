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

/** The `threshold` of `rows` (ascending) in the ball: its centre first, then ties by lowest row. */
export function membersOf(
  { centre, radius }: Ball,
  distances: Distances,
  rows: Int32Array,
  threshold: number,
  scratch: Float64Array = new Float64Array(rows.length),
): Int32Array {
  distances.gather(centre, rows, rows.length, scratch);
  scratch[rows.indexOf(centre)] = -1;
  const members = new Int32Array(threshold + 1);
  let placesOnRim = threshold;
  for (let i = 0; i < rows.length; i++) placesOnRim -= +(scratch[i] < radius);
  for (let i = 0, count = 0; i < rows.length; i++) {
    members[count] = rows[i];
    count += +(scratch[i] < radius);
    if (scratch[i] === radius && placesOnRim-- > 0) count++;
  }
  return members.subarray(0, threshold);
}
