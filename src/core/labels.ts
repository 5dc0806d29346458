import type { Agents } from './agents';
import { groupRows } from './rows';

/** The rows of each cluster. */
export function clustersOf(agents: Agents, labels: ArrayLike<number>): number[][] {
  if (labels.length !== agents.size) {
    throw new RangeError(`There are ${labels.length} labels for ${agents.size} agents.`);
  }
  return groupRows(labels);
}

/** The same, for a clustering that may use at most `k` clusters. */
export function clustersWithin(agents: Agents, labels: ArrayLike<number>, k: number): number[][] {
  const clusters = clustersOf(agents, labels);
  if (clusters.length > k) {
    throw new RangeError(`The labels name ${clusters.length} clusters, but k is ${k}.`);
  }
  return clusters;
}
