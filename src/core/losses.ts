import type { Agents, ArbitraryLosses } from './agents';
import { measureClusters } from './clusterDistances';
import type { Control } from './deadline';
import { DISTANCE_LOSSES, type DistanceLoss, type Loss } from './factor';
import { measurePairs } from './groupDistances';
import { clustersOf } from './labels';
import { valuesAt } from './rows';
import { sitesOf } from './space/sites';
import { finish } from './task';

/** The loss of each of `rows` in the group that they form. Arbitrary losses ignore `loss`. */
export function groupLosses(
  agents: Agents,
  rows: ArrayLike<number>,
  loss: Loss,
  control?: Control,
): Float64Array {
  requireGroup(agents, rows);
  if (agents.kind === 'losses') {
    const group = Array.from(rows).sort((a, b) => a - b);
    return Float64Array.from(rows, (row) => arbitraryLoss(agents, row, group));
  }
  const { sites, weights, positionOf } = sitesOf(agents).collapse(rows);
  const { losses } = finish(measurePairs(sitesOf(agents).distances, { sites, weights }), control);
  return valuesAt(losses[distanceLoss(loss)], positionOf);
}

/** Each agent's loss in its own cluster. Arbitrary losses ignore `loss`. */
export function clusterLosses(
  agents: Agents,
  labels: ArrayLike<number>,
  loss: Loss,
  control?: Control,
): Float64Array {
  if (agents.kind !== 'losses') {
    return finish(measureClusters(agents, labels), control).losses[distanceLoss(loss)];
  }
  const losses = new Float64Array(agents.size);
  for (const rows of clustersOf(agents, labels)) {
    for (const row of rows) losses[row] = arbitraryLoss(agents, row, rows);
  }
  return losses;
}

export function arbitraryLoss(
  agents: ArbitraryLosses,
  agent: number,
  group: readonly number[],
): number {
  const loss = agents.lossOf(agent, group);
  if (typeof loss === 'number' && loss >= 0) return Math.abs(loss);
  throw new RangeError(
    `The loss of agent ${agent} in [${group.join(', ')}] is ${loss}; expected a number of 0 or more.`,
  );
}

export function distanceLoss(loss: Loss): DistanceLoss {
  const known = DISTANCE_LOSSES.find((name) => name === loss);
  if (known) return known;
  throw new RangeError(`The loss is "${loss}"; with distances it is "average" or "maximum".`);
}

function requireGroup({ size }: Agents, rows: ArrayLike<number>): void {
  const seen = new Set<number>();
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i];
    if (!Number.isInteger(row) || row < 0 || row >= size) {
      throw new RangeError(`A group names row ${row}; expected one from 0 to ${size - 1}.`);
    }
    if (seen.has(row)) throw new RangeError(`A group names row ${row} twice.`);
    seen.add(row);
  }
}
