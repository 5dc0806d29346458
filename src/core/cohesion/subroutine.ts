/**
 * Picks a cohesive group from `remaining` (rows, ascending): `threshold` or more of them, or all
 * when there are no more than that. Returns rows, ascending.
 */
export type CohesiveSubroutine = (
  remaining: readonly number[],
  threshold: number,
) => readonly number[];
