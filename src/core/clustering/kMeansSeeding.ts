import type { Control } from '../deadline';
import { weightedIndex, type Random } from '../random';

export interface SeededControl extends Control {
  readonly seed?: number;
}

/** Writes what each agent would cost if `centre` served it. */
export type CostRow = (centre: number, out: Float64Array) => void;

/**
 * Greedy k-means++, as scikit-learn runs it: each centre is the best of a few agents drawn in
 * proportion to their present cost. Returns fewer than `k` if fewer already serve all at no cost.
 */
export function spreadCentres(size: number, k: number, costsOf: CostRow, random: Random): number[] {
  const trials = 2 + Math.floor(Math.log(k));
  const centres = [random.below(size)];
  const costs = new Float64Array(size);
  const trial = new Float64Array(size);
  costsOf(centres[0], costs);
  const best = costs.slice();
  while (centres.length < k) {
    let bestTotal = Infinity;
    let bestCentre = -1;
    for (let attempt = 0; attempt < trials; attempt++) {
      const candidate = weightedIndex(costs, random);
      if (candidate === undefined) return centres;
      costsOf(candidate, trial);
      let total = 0;
      for (let i = 0; i < size; i++) total += trial[i] = Math.min(trial[i], costs[i]);
      if (attempt === 0 || total < bestTotal) {
        bestTotal = total;
        bestCentre = candidate;
        best.set(trial);
      }
    }
    centres.push(bestCentre);
    costs.set(best);
  }
  return centres;
}
