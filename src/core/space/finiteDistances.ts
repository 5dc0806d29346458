import type { Space } from '../agents';

/**
 * The space with each infinite distance replaced by one that outweighs any sum of the finite ones.
 * Local searches need it, since they compare sums by subtraction. Nothing may be proven on it.
 */
export function withFiniteDistances(space: Space): Space {
  if (space.kind === 'points' || !space.distances.includes(Infinity)) return space;
  const greatest = space.distances.reduce((most, d) => (d > most && d < Infinity ? d : most), 0);
  const far = (greatest || 1) * 4 * space.size ** 2;
  return { ...space, distances: space.distances.map((distance) => Math.min(distance, far)) };
}
