import type { DistanceMatrix } from '../agents';
import { checkpoint, type Control } from '../deadline';
import type { Projection } from './projection';

/** A round takes every pair. */
export const MOST_NODES = 400;
const ROUNDS = 100;

/**
 * Moves a graph's nodes apart from where `start` has them, by stress majorization (Gansner, Koren
 * and North, 2004). It weights near pairs most, which classical scaling lays on top of each other.
 */
export function graphLayout(
  { size, distances }: DistanceMatrix,
  start: Projection,
  control: Control,
): Projection {
  const [x, y] = [start.x.slice(), start.y.slice()];
  for (let round = 0; round < ROUNDS; round++) {
    checkpoint(control, round / ROUNDS);
    for (let i = 0; i < size; i++) {
      let [sumX, sumY, total] = [0, 0, 0];
      for (let j = 0; j < size; j++) {
        const wanted = distances[i * size + j];
        const apart = Math.hypot(x[i] - x[j], y[i] - y[j]);
        const weight = 1 / wanted ** 2;
        if (apart === 0 || !(weight > 0 && weight < Infinity)) continue;
        sumX += weight * (x[j] + (wanted * (x[i] - x[j])) / apart);
        sumY += weight * (y[j] + (wanted * (y[i] - y[j])) / apart);
        total += weight;
      }
      if (total > 0) [x[i], y[i]] = [sumX / total, sumY / total];
    }
  }
  return { method: 'graph', x, y };
}
