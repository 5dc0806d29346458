export const CRITERIA = ['fjr', 'core'] as const;
export type Criterion = (typeof CRITERIA)[number];

export const DISTANCE_LOSSES = ['average', 'maximum'] as const;
export type DistanceLoss = (typeof DISTANCE_LOSSES)[number];
export type Loss = DistanceLoss | 'arbitrary';

/** What is proven about one factor: it lies in [lower, upper]. */
export interface Factor {
  readonly criterion: Criterion;
  readonly loss: Loss;
  readonly lower: number;
  readonly upper: number;
  readonly exact: boolean;
  /** Rows, ascending, of a group that gains exactly `lower`. Present whenever `lower` > 1. */
  readonly coalition?: readonly number[];
}

export type Verdict = 'passed' | 'violated' | 'undecided';

/** Factors this close, relatively, are equal: what parts them is rounding. */
export const TOLERANCE = 1e-9;

/** Throws on NaN, since either answer would become a verdict. */
export function exceeds(factor: number, limit: number): boolean {
  const widened = limit * (1 + TOLERANCE);
  if (factor > widened) return true;
  if (factor <= widened) return false;
  throw new RangeError(`Cannot compare the factor ${factor} with ${limit}.`);
}

export function verdictOf(factor: Pick<Factor, 'lower' | 'upper'>, alpha = 1): Verdict {
  if (exceeds(factor.lower, alpha)) return 'violated';
  return exceeds(factor.upper, alpha) ? 'undecided' : 'passed';
}

/** How many times smaller `after` is than `before`. Nobody gains from 0, or towards infinity. */
export function improvement(before: number, after: number): number {
  return before === 0 || after === Infinity ? 0 : before / after;
}

/** A coalition's gain, from its members' losses in their clusters and in the coalition. */
export function gainOf(
  criterion: Criterion,
  before: ArrayLike<number>,
  after: ArrayLike<number>,
): number {
  let leastBefore = Infinity;
  let greatestAfter = 0;
  let leastImprovement = Infinity;
  for (let i = 0; i < before.length; i++) {
    leastBefore = Math.min(leastBefore, before[i]);
    greatestAfter = Math.max(greatestAfter, after[i]);
    leastImprovement = Math.min(leastImprovement, improvement(before[i], after[i]));
  }
  return criterion === 'fjr' ? improvement(leastBefore, greatestAfter) : leastImprovement;
}
