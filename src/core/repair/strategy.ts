import type { Deadline } from '../deadline';
import type { Candidate } from './referee';

export interface Effort {
  /** How many rounds in a row may save next to nothing. */
  readonly patience: number;
  /** The price of moving every agent. */
  readonly movingAll: number;
}

/** A factor to come down to, from any of some clusterings. */
export interface Errand {
  readonly target: number;
  readonly starts: readonly Candidate[];
  readonly effort: Effort;
}

/**
 * Lazy constraint generation. Coalitions are too many to list, so a strategy satisfies those that it
 * knows, and the audit answers each of its solutions with a proof or with another coalition.
 */
export interface Strategy {
  /** The cheapest candidate found that is proven within the target. */
  reach(errand: Errand, deadline: Deadline): Candidate | undefined;
  /** One candidate in which separation finds no factor above the target. It may be unproven. */
  approach(errand: Errand, deadline: Deadline): Candidate | undefined;
}
