import type { Criterion, DistanceLoss } from '../factor';

/** What a repair is asked for, with all defaults filled in. */
export interface Goal {
  readonly k: number;
  readonly criterion: Criterion;
  readonly alpha: number;
  readonly delta: number;
  readonly losses: readonly DistanceLoss[];
  /** No agent's average loss may grow more than this many times. Infinity sets no limit. */
  readonly maxHarm: number;
}

/** A cluster that is large enough gains exactly 1 by staying together, so the core has no margin. */
export function attainable(aim: number, { criterion }: Goal): number {
  return criterion === 'core' ? Math.max(1, aim) : aim;
}
