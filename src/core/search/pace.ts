// Tuned on k-means labels of 100 to 200,000 points in 2 to 128 dimensions.
/** A gap this small is closed in one go; stepping through it would repeat the same proof. */
const NARROW_GAP = 0.002;
/** The same for a verdict, whose proof is mostly no dearer than one a little above it. */
const NARROW_VERDICT_GAP = 0.035;
/** Where a shorter stride would be needed, the budget doubles instead. */
const SHORT_STRIDE = 0.25;
/** Below this, steps are too short to be worth taking. */
const LEAST_STRIDE = 0.001;
/** With more candidates than this, the target itself is seldom within a first question's reach. */
const BOLD_UP_TO = 1000;
/** With no bound yet, this many times the target is tried: witnesses are mostly near the truth. */
const FIRST_GUESS = 1.18;
/** A question answered within this share of the budget was easy. */
const EASY_SHARE = 1 / 8;
/** Of the budget, when a direct question stays open. Less than double, as the band is split too. */
const DIRECT_GROWTH = 1.4;
/** A first question may take the lesser of these many steps. */
const FIRST_BUDGET = { perPair: 200, base: 3e7, perCandidate: 3000, least: 1e5 };

/** `too-large` is a question that no budget would let fit in memory. */
export type Outcome = 'none' | 'found' | 'open' | 'too-large';

/** The factor to come down to: `alpha` while the verdict is open, then the best witness's gain. */
export interface Goal {
  readonly target: number;
  readonly isVerdict: boolean;
  /** Every question is about the target itself. */
  readonly isDirect: boolean;
}

function isNear({ target, isVerdict, isDirect }: Goal, upper: number): boolean {
  return isDirect || upper < target * (1 + (isVerdict ? NARROW_VERDICT_GAP : NARROW_GAP));
}

/**
 * Chooses which factor a band is asked about next, and for how many steps. A proof costs more the
 * nearer it is to the true factor, so the bound comes down by strides that adapt to what succeeds.
 */
export class Pace {
  budget = 0;
  /** A guess at the steps that the next question takes. */
  expectedSteps = 0;
  /** The share of the gap, in ratio, that the next question tries to close. */
  private stride = 1;
  private proofsInARow = 0;

  get isExhausted(): boolean {
    return this.stride < LEAST_STRIDE;
  }

  copy(): Pace {
    return Object.assign(new Pace(), this);
  }

  /** Sizes the budget for so many candidates. */
  prepare(candidates: number): void {
    const { perPair, base, perCandidate, least } = FIRST_BUDGET;
    if (this.budget === 0 && candidates > BOLD_UP_TO) this.stride = 0.5;
    const first = Math.min(perPair * candidates ** 2, base + perCandidate * candidates) + least;
    this.budget = Math.max(this.budget, first);
  }

  nextFactor(goal: Goal, upper: number): number {
    const { stride } = this;
    const { target } = goal;
    if (stride === 1 || isNear(goal, upper)) return target;
    if (upper === Infinity) return target * FIRST_GUESS ** (0.5 / stride);
    return upper / (upper / target) ** stride;
  }

  /** Whether the next question goes for the whole of a wide gap, so that failing tells little. */
  isLongShot(goal: Goal, upper: number): boolean {
    return this.stride === 1 && !isNear(goal, upper);
  }

  record(outcome: Outcome, spent: number, upper: number, { isDirect }: Goal): void {
    this.proofsInARow = outcome === 'none' ? this.proofsInARow + 1 : 0;
    if (outcome === 'none') {
      const isEasy = spent < EASY_SHARE * this.budget || this.proofsInARow > 1;
      if (isEasy) this.stride = Math.min(1, 2 * this.stride);
    } else if (outcome === 'found') {
      this.stride = 0.5;
    } else if (outcome === 'open' && isDirect) {
      this.budget *= DIRECT_GROWTH;
    } else {
      const isShort = outcome === 'open' && this.stride <= SHORT_STRIDE;
      if (isShort) this.budget *= 2;
      if (!isShort || (upper === Infinity && this.stride > 2 * LEAST_STRIDE)) this.stride /= 2;
    }
    this.expectedSteps = Math.min(this.budget, 2 * spent);
  }
}
