import type { Space } from '../agents';

export interface FiniteSpace {
  readonly space: Space;
  /** A distance or mean of distances above this holds one that was infinite. */
  readonly horizon: number;
}

/**
 * The space with each infinite distance replaced by one that outweighs any sum of the finite ones.
 * Local searches need it, since they compare sums by subtraction. Nothing may be proven on it.
 */
export function withFiniteDistances(space: Space): FiniteSpace {
  if (space.kind === 'points' || !space.distances.includes(Infinity)) {
    return { space, horizon: Infinity };
  }
  const greatest = space.distances.reduce((most, d) => (d > most && d < Infinity ? d : most), 0);
  const horizon = 2 * (greatest || 1);
  const far = 2 * horizon * space.size ** 2;
  const distances = space.distances.map((distance) => Math.min(distance, far));
  return { space: { ...space, distances }, horizon };
}
