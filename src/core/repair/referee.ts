import type { Agents } from '../agents';
import { audit } from '../audit/audit';
import type { Deadline } from '../deadline';
import { exceeds, type DistanceLoss } from '../factor';
import { combine, worstBound, type Assessment } from './assessment';
import { matchLabels, movedRows } from './matchLabels';
import { priceOf } from './price';
import { timeShare } from './timeShare';

/** Up to this many agents, an audit of FJR usually takes milliseconds. */
const MAX_QUICKLY_AUDITED = 300;

export interface Goal {
  readonly k: number;
  readonly alpha: number;
  readonly delta: number;
  readonly losses: readonly DistanceLoss[];
}

/** A clustering, numbered like the input, with what an audit of FJR proved about it. */
export interface Candidate extends Assessment {
  readonly labels: Int32Array;
  readonly moved: readonly number[];
  readonly price: number;
  readonly proven: boolean;
  readonly violated: boolean;
}

/** Audits what the searches propose and keeps the best. Nothing else in a repair claims anything. */
export class Referee {
  input: Candidate;
  best: Candidate;

  constructor(
    private readonly agents: Agents,
    labels: Int32Array,
    readonly goal: Goal,
    deadline: Deadline,
    private readonly onBest?: (best: Candidate, input: Candidate) => void,
  ) {
    const assessment = this.assess(labels, deadline);
    this.input = this.best = this.candidate(labels, [], assessment, 1);
    onBest?.(this.best, this.input);
  }

  /** Whether an audit takes seconds, and may well end undecided. */
  get isLarge(): boolean {
    return this.agents.size > MAX_QUICKLY_AUDITED;
  }

  /** Audits a proposal, and keeps it if it is the best so far. */
  judge(proposal: Int32Array, deadline: Deadline): Candidate {
    const candidate = this.examine(proposal, deadline);
    if (this.isImprovement(candidate)) this.accept(candidate);
    return candidate;
  }

  examine(proposal: Int32Array, deadline: Deadline): Candidate {
    const { input } = this;
    const labels = matchLabels(input.labels, proposal);
    const assessment = this.assess(labels, deadline);
    const moved = movedRows(input.labels, labels);
    return this.candidate(labels, moved, assessment, costRatio(assessment, input));
  }

  /** Adds what a theorem promises of a candidate to what its audit found, and weighs it again. */
  vouchFor(candidate: Candidate, guarantee: (loss: DistanceLoss) => number): Candidate {
    const factors = candidate.factors.map((factor) => {
      const bound = factor.loss === 'arbitrary' ? Infinity : guarantee(factor.loss);
      return { ...factor, upper: Math.max(factor.lower, Math.min(factor.upper, bound)) };
    });
    const vouched = { ...candidate, ...this.standing({ ...candidate, factors }) };
    if (this.isImprovement(vouched)) this.accept(vouched);
    return vouched;
  }

  /** Where all of these miss the goal, finds their exact factors, so as to keep the fairest. */
  rank(candidates: readonly Candidate[], deadline: Deadline): void {
    const sharpen = (candidate: Candidate, others: number): Candidate => {
      const options = { ...this.goal, deadline: timeShare(deadline, 1 / (1 + others)) };
      const result = audit(this.agents, candidate.labels, { ...options, criteria: ['fjr'] });
      return { ...candidate, ...this.standing(combine(candidate, result)) };
    };
    const wasBest = this.best === this.input;
    this.input = sharpen(this.input, candidates.length);
    if (wasBest) this.best = this.input;
    candidates.forEach((candidate, at) => {
      const sharpened = sharpen(candidate, candidates.length - 1 - at);
      if (this.isImprovement(sharpened)) this.accept(sharpened);
    });
  }

  accept(candidate: Candidate): void {
    this.best = candidate;
    this.onBest?.(candidate, this.input);
  }

  private isImprovement(candidate: Candidate): boolean {
    const { best, input } = this;
    if (best.proven || candidate.proven) {
      return candidate.proven && (!best.proven || candidate.price < best.price);
    }
    const upper = worstBound(candidate, 'fjr', 'upper');
    const isFairer = exceeds(worstBound(input, 'fjr', 'lower'), upper);
    return isFairer && upper < worstBound(best, 'fjr', 'upper');
  }

  /** Ends at the first violation: the other loss may be far harder, and can no longer help. */
  private assess(labels: Int32Array, deadline: Deadline): Assessment {
    let isViolated = false;
    return audit(this.agents, labels, {
      ...this.goal,
      criteria: ['fjr'],
      goal: 'verdict',
      deadline: { secondsLeft: () => (isViolated ? 0 : deadline.secondsLeft()) },
      onProgress: (result) => (isViolated = this.standing(result).violated),
    });
  }

  private candidate(
    labels: Int32Array,
    moved: number[],
    assessment: Assessment,
    ratio: number,
  ): Candidate {
    const price = priceOf(ratio, moved.length / labels.length);
    return { labels, moved, price, ...this.standing(assessment) };
  }

  private standing(assessment: Assessment) {
    const { factors, objectives } = assessment;
    const isAbove = (bound: 'lower' | 'upper') =>
      exceeds(worstBound(assessment, 'fjr', bound), this.goal.alpha);
    return { factors, objectives, proven: !isAbove('upper'), violated: isAbove('lower') };
  }
}

function costRatio(after: Assessment, before: Assessment): number {
  const [cost, base] = [after.objectives?.withinCluster, before.objectives?.withinCluster];
  // Where costs cannot be told apart, the number of moves decides.
  if (base === undefined || cost === base) return 1;
  return Math.min((cost ?? Infinity) / base, Number.MAX_VALUE);
}
