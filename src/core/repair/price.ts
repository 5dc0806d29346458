import { sum } from '../rows';
import { PRICE } from './tuning';

/** What a repair minimises: added `withinCluster` cost and moved agents, on one scale. */
export function priceOf(
  costRatio: number,
  movedShare: number,
  movingAll = PRICE.movingAll,
): number {
  const added = costRatio > 1 ? Math.log(costRatio) : PRICE.savings * (costRatio - 1);
  return added + movingAll * movedShare;
}

/** Added for the worst ratio of an agent's average loss to its baseline. */
export function priceOfHarm(ratio: number): number {
  return ratio > 1 ? PRICE.harm * Math.log(ratio) : 0;
}

/**
 * The losses against which harm is priced. None is taken as below half the mean, or an agent that
 * was alone would suffer infinitely from any company, however near.
 */
export function harmBaseline(before: Float64Array): Float64Array {
  const least = sum(before.filter((loss) => loss < Infinity)) / before.length / 2 || 1;
  return before.map((loss) => Math.max(loss, least));
}
