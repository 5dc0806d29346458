import type { ArbitraryLosses, LossFunction } from './agents';
import { arbitraryLoss } from './losses';
import type { Task } from './task';

/** Arbitrary losses have no structure to search by, so all 2^n groups are tried. */
export const MAX_ENUMERATED_AGENTS = 20;

/** About what one call of a user's loss function costs. */
const STEPS_PER_LOSS = 50;

/** `size` agents whose loss in a group is whatever `lossOf` says. */
export function arbitraryLosses(size: number, lossOf: LossFunction): ArbitraryLosses {
  if (!Number.isInteger(size) || size < 1) {
    throw new RangeError(
      `The number of agents must be a whole number of 1 or more, but is ${size}.`,
    );
  }
  const agents = { kind: 'losses', size, lossOf } as const;
  requireEnumerable(agents);
  return agents;
}

export function requireEnumerable({ size }: ArbitraryLosses): void {
  if (size <= MAX_ENUMERATED_AGENTS) return;
  throw new RangeError(
    `Arbitrary losses are solved by trying every group, which works for up to ${MAX_ENUMERATED_AGENTS} agents; there are ${size}.`,
  );
}

/** Shows `visit` every group of `threshold` or more of `rows` (ascending) with its members' losses. */
export function* enumerateGroups(
  agents: ArbitraryLosses,
  rows: readonly number[],
  threshold: number,
  visit: (group: readonly number[], losses: readonly number[]) => void,
): Task<void> {
  requireEnumerable(agents);
  for (let members = 1; members < 2 ** rows.length; members++) {
    const group = rows.filter((_, place) => (members >> place) & 1);
    if (group.length < threshold) continue;
    visit(
      group,
      group.map((agent) => arbitraryLoss(agents, agent, group)),
    );
    yield group.length * STEPS_PER_LOSS;
  }
}
