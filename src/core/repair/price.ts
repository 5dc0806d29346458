/** Moving a tenth of the agents is as bad as adding 1.5% to the cost. */
const PRICE_OF_MOVING_ALL = 0.15;

/** A repair is not asked to beat the input's cost, so savings below it do little but break ties. */
const SAVINGS_WEIGHT = 0.1;

/** What a repair minimises: added `withinCluster` cost and moved agents, on one scale. */
export function priceOf(costRatio: number, movedShare: number): number {
  const added = costRatio > 1 ? Math.log(costRatio) : SAVINGS_WEIGHT * (costRatio - 1);
  return added + PRICE_OF_MOVING_ALL * movedShare;
}
