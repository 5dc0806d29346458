import { seededRandom } from '../../../src/core/random';

/** Two tight pairs, far apart. */
export const PAIRS = { k: 2, points: [0, 1, 10, 11] };
export const PAIRS_CSV = 'x\n0\n1\n10\n11\n';
/** Each pair is a cluster. */
export const FAIR = [0, 0, 1, 1];
/** Both pairs are torn apart, and either would be exactly 10× better off together. */
export const UNFAIR = [0, 1, 0, 1];
/** The same points in an order under which the two sets of labels swap their verdicts. */
export const SWAPPED = { k: 2, points: [0, 10, 1, 11] };
export const SWAPPED_CSV = 'x\n0\n10\n1\n11\n';

/** A self-contained clustering with a plain violation, whose exact factors take very long. */
export function hardClustering(size = 3000) {
  const random = seededRandom(size);
  // Two far-apart clouds, which every cluster mixes.
  const points = Array.from({ length: size }, (_, row) =>
    Array.from({ length: 12 }, () => random.below(1000) + (row < size / 2 ? 0 : 1000)),
  );
  return { k: 8, labels: points.map((_, row) => row % 8), points };
}
