import { seededRandom } from '../../../../src/core/random';

/** Rows 0 and 1 are 1 apart, yet 10 and 11 from their cluster-mates: every factor is 10. */
export const UNFAIR = { k: 2, points: [0, 1, 10, 12], labels: [0, 1, 0, 1] };

export const FAIR = { ...UNFAIR, labels: [0, 0, 1, 1] };

/** Evenly spread points with arbitrary labels, on which no search ends soon. */
export function hardCase(size = 3000) {
  const random = seededRandom(1);
  const points = Array.from({ length: size }, () => Array.from({ length: 12 }, random.fraction));
  return { k: 3, points, labels: points.map((_, row) => row % 3) };
}
