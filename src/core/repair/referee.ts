import type { Agents } from '../agents';
import { auditWith, type AuditOptions } from '../audit/audit';
import type { Deadline } from '../deadline';
import { exceeds, gainOf, verdictOf, type Factor, type Loss, type Verdict } from '../factor';
import { groupLosses } from '../losses';
import { valuesAt } from '../rows';
import { combine, worstBounds, type Assessment, type Bounds } from './assessment';
import { effectOf, worstHarm, type Effects } from './effects';
import type { Goal } from './goal';
import { matchLabels, movedRows } from './matchLabels';
import { measure, type Means, type Measurement } from './measurement';
import { harmBaseline, priceOf, priceOfHarm } from './price';

/** A clustering, numbered like the input, with what it changes and what is proven about it. */
export interface Candidate extends Assessment, Measurement {
  readonly labels: Int32Array;
  readonly moved: readonly number[];
  readonly effects: Effects;
  readonly price: number;
  /** The referee narrows these as it learns. */
  factors: readonly Factor[];
}

/** A coalition that an audit found, with its members' losses in it. */
interface Witness {
  readonly rows: readonly number[];
  readonly loss: Loss;
  readonly losses: Float64Array;
}

/**
 * Measures and audits what the searches propose, and says which is best. Nothing else in a repair
 * claims anything. Every coalition that it has met is measured on every candidate, the input too.
 */
export class Referee {
  readonly input: Candidate;
  /** All proposals within the limit on harm. */
  readonly candidates: Candidate[] = [];
  /** Called after each audit. */
  onChange?: () => void;
  private readonly witnesses = new Map<string, Witness>();
  private readonly baseline: Float64Array;
  private readonly losses: readonly Loss[];

  /** Throws DeadlineError if the input cannot even be measured in time. */
  constructor(
    private readonly agents: Agents,
    labels: Int32Array,
    readonly goal: Goal,
    readonly means: Means,
  ) {
    this.losses = agents.kind === 'losses' ? ['arbitrary'] : goal.losses;
    const measured = measure(agents, labels, means);
    this.baseline = harmBaseline(measured.harmLosses);
    this.input = this.candidateOf(labels, [], measured, measured);
  }

  /** The input, unless a candidate is proven fairer: then the one with the lowest proven factor. */
  get best(): Candidate {
    const fairer = this.candidates.filter((candidate) => this.isProvenFairer(candidate));
    return fairer.reduce((best, next) => (this.isBetter(next, best) ? next : best), this.input);
  }

  /** What there is to beat: a candidate's proven factor, or the least that the input's can be. */
  factorOf(candidate: Candidate): number {
    const { lower, upper } = this.boundsOf(candidate);
    return Math.min(candidate === this.input ? lower : upper, Number.MAX_SAFE_INTEGER);
  }

  isProvenFairer(candidate: Candidate): boolean {
    return exceeds(this.boundsOf(this.input).lower, this.boundsOf(candidate).upper);
  }

  isTooHarmful(candidate: Candidate): boolean {
    return exceeds(worstHarm(candidate), this.goal.maxHarm);
  }

  boundsOf({ factors }: Assessment): Bounds {
    return worstBounds(factors, this.goal.criterion);
  }

  verdictOn(candidate: Assessment, target = this.goal.alpha): Verdict {
    return verdictOf(this.boundsOf(candidate), target);
  }

  /** The most that a known coalition gains, and at least 1, where agents have these losses. */
  knownGain(loss: Loss, present: Float64Array): number {
    let most = 1;
    for (const witness of this.witnesses.values()) {
      if (witness.loss !== loss) continue;
      const gain = gainOf(this.goal.criterion, valuesAt(present, witness.rows), witness.losses);
      most = Math.max(most, gain);
    }
    return most;
  }

  /** Measures a proposal, and keeps it unless it does too much harm. Throws DeadlineError. */
  propose(proposal: Int32Array): Candidate {
    const { input, agents, means } = this;
    const labels = matchLabels(input.labels, proposal);
    const known = [input, ...this.candidates].find((candidate) =>
      candidate.labels.every((label, row) => label === labels[row]),
    );
    if (known) return known;
    const moved = movedRows(input.labels, labels);
    const candidate = this.candidateOf(labels, moved, measure(agents, labels, means), input);
    for (const witness of this.witnesses.values()) confront(candidate, witness);
    if (!this.isTooHarmful(candidate)) this.candidates.push(candidate);
    return candidate;
  }

  /** Whether the candidate's factor is within `target`. Too much harm counts as a violation. */
  decide(candidate: Candidate, target: number, deadline: Deadline): Verdict {
    if (this.isTooHarmful(candidate)) return 'violated';
    if (this.verdictOn(candidate, target) === 'undecided') {
      // One violation settles it, and the other loss may be far harder.
      let isViolated = false;
      this.audit(candidate, {
        alpha: target,
        goal: 'verdict',
        deadline: { secondsLeft: () => (isViolated ? 0 : deadline.secondsLeft()) },
        onProgress: (result) => (isViolated = this.verdictOn(result, target) === 'violated'),
      });
    }
    return this.verdictOn(candidate, target);
  }

  /** Narrows the candidate's factors under these criteria until they are exact, or time is up. */
  narrow(candidate: Candidate, deadline: Deadline, criteria = [this.goal.criterion]): void {
    const isOpen = (criterion: string) =>
      candidate.factors.filter((factor) => factor.criterion === criterion && factor.exact).length <
      this.losses.length;
    if (criteria.some(isOpen)) this.audit(candidate, { criteria, deadline });
  }

  /** Takes in what an audit or a theorem has proven about a candidate. */
  record(candidate: Candidate, factors: readonly Factor[]): void {
    candidate.factors = combine(candidate.factors, factors);
    for (const witness of this.witnesses.values()) confront(candidate, witness);
    for (const { coalition } of factors) if (coalition) this.remember(coalition);
    this.onChange?.();
  }

  private audit(candidate: Candidate, options: Partial<AuditOptions>): void {
    const { k, alpha, delta, losses, criterion } = this.goal;
    const settings = { k, alpha, delta, losses, criteria: [criterion], ...options };
    const { labels, measured, factors: proven } = candidate;
    // Of the input, any bound is worth having.
    const isDirect = options.goal === 'verdict' && candidate !== this.input;
    const resources = { crew: this.means.crew, measured, proven, isDirect };
    this.record(candidate, auditWith(resources, this.agents, labels, settings).factors);
  }

  private remember(rows: readonly number[]): void {
    for (const loss of this.losses) {
      const key = `${loss} ${rows.join()}`;
      if (this.witnesses.has(key)) continue;
      const witness = { rows, loss, losses: groupLosses(this.agents, rows, loss) };
      this.witnesses.set(key, witness);
      for (const candidate of [this.input, ...this.candidates]) confront(candidate, witness);
    }
  }

  private isBetter(candidate: Candidate, other: Candidate): boolean {
    const [own, others] = [candidate, other].map((each) =>
      Math.max(this.goal.alpha, this.boundsOf(each).upper),
    );
    if (other === this.input) return true;
    // Of two that may both be fair, a slightly lower bound is not worth any price.
    const areOpen = [candidate, other].every((each) => this.verdictOn(each) === 'undecided');
    if (areOpen && this.goal.criterion === 'fjr') {
      return Math.log(own) + candidate.price < Math.log(others) + other.price;
    }
    if (exceeds(others, own)) return true;
    if (exceeds(own, others)) return false;
    if (candidate.price !== other.price) return candidate.price < other.price;
    return worstHarm(candidate) < worstHarm(other);
  }

  private candidateOf(
    labels: Int32Array,
    moved: number[],
    after: Measurement,
    before: Measurement,
  ): Candidate {
    const effects: Effects = {};
    for (const [loss, own] of after.losses) {
      effects[loss] = effectOf(before.losses.get(loss) ?? own, own);
    }
    // Arbitrary losses have no scale on which to weigh harm against moves.
    const harm = after.objectives ? effectOf(this.baseline, after.harmLosses).worstRatio : 1;
    const price =
      priceOf(costRatio(after, before), moved.length / labels.length) + priceOfHarm(harm);
    const { criterion } = this.goal;
    const factors = this.losses.map((loss) => {
      return { criterion, loss, lower: 1, upper: Infinity, exact: false };
    });
    return { ...after, labels, moved, effects, price, factors };
  }
}

/** Raises the candidate's lower bounds to what the witness gains there. */
function confront(candidate: Candidate, { rows, loss, losses }: Witness): void {
  const present = valuesAt(candidate.losses.get(loss) ?? [], rows);
  for (const factor of candidate.factors.filter((each) => each.loss === loss)) {
    const lower = gainOf(factor.criterion, present, losses);
    if (!exceeds(lower, factor.lower)) continue;
    candidate.factors = combine(candidate.factors, [{ ...factor, lower, coalition: rows }]);
  }
}

function costRatio(after: Measurement, before: Measurement): number {
  const [cost, base] = [after.objectives?.withinCluster, before.objectives?.withinCluster];
  // Where costs cannot be told apart, the number of moves decides.
  if (base === undefined || cost === base) return 1;
  return Math.min((cost ?? Infinity) / base, Number.MAX_VALUE);
}
