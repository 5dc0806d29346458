import { TOLERANCE, type Criterion, type DistanceLoss } from '../factor';
import { greatest } from '../rows';
import type { ByLoss } from './arrangement';
import { SEPARATION } from './tuning';

/**
 * The constraint that one coalition of the sample puts on a clustering. It gains at most a factor
 * if some member's loss is at most that many times the member's limit.
 */
export interface Cut {
  readonly loss: DistanceLoss;
  readonly members: readonly number[];
  /** For the core, each member's loss in the coalition. For FJR, the greatest of those. */
  readonly limits: readonly number[];
}

/** The factor that the local search aims at, under each loss. */
export type Aim = Readonly<Record<DistanceLoss, number>>;

/** Half of what the audit forgives, so that rounding cannot make the two disagree. */
export const SLACK = 1 + TOLERANCE / 2;

/** The cuts met so far. They hold no factor, so that all targets share them. */
export class CutPool {
  private readonly byKey = new Map<string, Cut>();
  private readonly lastViolated = new Map<Cut, number>();
  private clock = 0;

  /** Returns the pool's own copy. A cut that took an audit to find is kept for good. */
  add(cut: Cut, isLasting = false): Cut {
    const key = `${cut.loss} ${cut.members.join()}`;
    const own = this.byKey.get(key) ?? cut;
    this.byKey.set(key, own);
    if (isLasting) this.lastViolated.set(own, Number.MAX_VALUE);
    else this.touch(own);
    return own;
  }

  /** Notes that a cut is in the way. */
  touch(cut: Cut): void {
    this.lastViolated.set(cut, Math.max(this.lastViolated.get(cut) ?? 0, ++this.clock));
  }

  /** The cuts that were last in the way. The rest are forgotten. */
  recent(): Cut[] {
    const timeOf = (cut: Cut) => this.lastViolated.get(cut) ?? 0;
    const sorted = [...this.byKey].sort(([, a], [, b]) => timeOf(b) - timeOf(a));
    for (const [key, cut] of sorted.splice(SEPARATION.pooledCuts)) {
      this.byKey.delete(key);
      this.lastViolated.delete(cut);
    }
    return sorted.map(([, cut]) => cut);
  }
}

/** `losses` are the members' in the coalition, and `width` the greatest loss of anyone in it. */
export function cutOf(
  criterion: Criterion,
  loss: DistanceLoss,
  members: number[],
  losses: number[],
  width = greatest(losses),
): Cut {
  return { loss, members, limits: criterion === 'fjr' ? losses.map(() => width) : losses };
}

/** Each member's loss over its limit. */
export function strainsIn({ loss, members, limits }: Cut, losses: ByLoss): number[] {
  return members.map((point, at) => losses[loss][point] / limits[at] || 0);
}
