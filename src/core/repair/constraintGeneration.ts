import type { Space } from '../agents';
import { hasExpired, type Control, type Deadline } from '../deadline';
import { exceeds, type DistanceLoss } from '../factor';
import { groupLosses } from '../losses';
import type { Random } from '../random';
import { greatest } from '../rows';
import type { Solution } from './annealing';
import { cutOf, type Aim } from './cutPool';
import { worstHarm } from './effects';
import { Lift } from './lift';
import { LocalSearch, type Effort, type Subproblem } from './localSearch';
import type { Candidate, Referee } from './referee';
import type { Sample } from './sample';
import { timeShare } from './timeShare';
import { MARGIN, PRICE, TIME } from './tuning';

/**
 * Lazy constraint generation. Coalitions are too many to list, so the local search satisfies those
 * that it knows, and the audit answers each of its solutions with a proof or with another coalition.
 */
export class ConstraintGeneration {
  private readonly search: LocalSearch;

  constructor(
    private readonly space: Space,
    private readonly sample: Sample,
    private readonly referee: Referee,
    random: Random,
    private readonly control: Control,
  ) {
    this.search = new LocalSearch(sample, referee.input.labels, referee.goal, random);
    for (const { loss, coalition } of referee.input.factors) {
      if (coalition && loss !== 'arbitrary') this.pool(coalition, loss);
    }
  }

  /** The cheapest candidate found that is proven within `target`. */
  reach(
    target: number,
    starts: readonly Candidate[],
    effort: Effort,
    deadline: Deadline,
  ): Candidate | undefined {
    const { search, referee } = this;
    let subproblem = this.subproblemOf(target, effort);
    subproblem = this.scaled(subproblem, { maximum: 1 - MARGIN.first * this.coarseness });
    let from = this.sampled(starts);
    let proven: { solution: Solution; candidate: Candidate } | undefined;
    let time = deadline;
    let hasFailed = false;
    let undecidedPrice = Infinity;
    for (let failures = 0; failures < MARGIN.attempts && !hasExpired(time);) {
      const incumbent = proven?.solution;
      const canRelax =
        !proven &&
        !hasFailed &&
        this.coarseness > 0 &&
        subproblem.aim.maximum < target * MARGIN.bias;
      const searching = proven ? time : timeShare(time, canRelax ? TIME.firstSolution : TIME.audit);
      const mended = hasFailed ? search.mend(from[0], subproblem, searching) : undefined;
      const solution: Solution | undefined =
        mended && mended.price < (incumbent?.price ?? Infinity)
          ? mended
          : search.explore(from, incumbent, subproblem, searching);
      if (!solution && !canRelax) break;
      if (!solution) {
        // A sample's groups are tighter than the true ones, so it can rule out what is in fact fair.
        subproblem = this.scaled(subproblem, {
          average: 1 + MARGIN.step,
          maximum: 1 + MARGIN.step,
        });
        continue;
      }
      // Its audit ran out of time, and it has the margin already: the next one would too.
      if (Math.abs(solution.price - undecidedPrice) < PRICE.negligible) break;
      from = [solution.labels];
      const candidate = referee.propose(this.lift(solution, subproblem));
      const verdict = referee.decide(candidate, target, timeShare(time, TIME.audit));
      hasFailed = verdict !== 'passed';
      if (verdict === 'undecided') {
        // So near a proof, the time left is better spent on finishing it.
        if (referee.boundsOf(candidate).upper < target * MARGIN.nearlyProven) break;
        undecidedPrice = solution.price;
      }
      if (verdict === 'passed') {
        // What remains is polish, which must leave time for the ladder.
        if (!proven)
          time = timeShare(deadline, TIME.polish[this.coarseness > 0 ? 'sampled' : 'whole']);
        proven = { solution, candidate };
        failures = 0;
      } else {
        this.secure(candidate, time);
        subproblem = this.learn(candidate, target, subproblem, failures++);
      }
    }
    return proven?.candidate;
  }

  /** One candidate in which separation finds no factor above `target`. It is not audited. */
  approach(
    target: number,
    starts: readonly Candidate[],
    effort: Effort,
    deadline: Deadline,
  ): Candidate | undefined {
    const subproblem = this.subproblemOf(target, effort);
    const solution = this.search.explore(this.sampled(starts), undefined, subproblem, deadline);
    return solution && this.referee.propose(this.lift(solution, subproblem));
  }

  /** 0 where every agent is a point, and nearly 1 where few are. */
  private get coarseness(): number {
    return 1 - this.sample.size / this.space.size;
  }

  private sampled(candidates: readonly Candidate[]): Int32Array[] {
    return candidates.map(({ labels }) => this.sample.rows.map((row) => labels[row]));
  }

  private subproblemOf(target: number, effort: Effort): Subproblem {
    const { maxHarm } = this.referee.goal;
    return { ...effort, aim: { average: target, maximum: target }, maxHarm };
  }

  private scaled(subproblem: Subproblem, by: Partial<Aim>): Subproblem {
    // A cluster that is large enough gains exactly 1 by staying together, so the core has no margin.
    const least = this.referee.goal.criterion === 'core' ? 1 : 0;
    const aimOf = (loss: DistanceLoss) => Math.max(least, subproblem.aim[loss] * (by[loss] ?? 1));
    return { ...subproblem, aim: { average: aimOf('average'), maximum: aimOf('maximum') } };
  }

  /** While nothing is proven fairer than the input, tries that of a miss: a wide margin is cheap. */
  private secure(candidate: Candidate, deadline: Deadline): void {
    const { referee } = this;
    if (this.coarseness === 0 || referee.best !== referee.input) return;
    const target = referee.boundsOf(referee.input).lower / MARGIN.nearlyProven;
    if (target === Infinity || target < referee.boundsOf(candidate).lower * MARGIN.bias) return;
    referee.decide(candidate, target, timeShare(deadline, TIME.audit));
  }

  private lift({ labels }: Solution, { aim, maxHarm }: Subproblem): Int32Array {
    const { harmLosses } = this.referee.input;
    const harmCaps = maxHarm < Infinity ? harmLosses.map((loss) => loss * maxHarm) : undefined;
    return new Lift(this.search.workspace, labels, harmCaps, this.control).run(aim);
  }

  /** Pools the coalitions that a failed candidate has, and aims lower by as much as it missed. */
  private learn(
    candidate: Candidate,
    target: number,
    subproblem: Subproblem,
    earlierFailures: number,
  ): Subproblem {
    const { referee, coarseness } = this;
    const { goal } = referee;
    const isViolated = referee.verdictOn(candidate, target) === 'violated';
    let { maxHarm } = subproblem;
    if (referee.isTooHarmful(candidate)) {
      const kept = (1 - MARGIN.step) * ((goal.maxHarm - 1) / (worstHarm(candidate) - 1));
      maxHarm = 1 + (maxHarm - 1) * Math.max(kept, 1 / 2);
      if (!isViolated) return { ...subproblem, maxHarm };
    }
    const by = { average: 1, maximum: 1 };
    for (const { criterion, loss, lower, upper, coalition } of candidate.factors) {
      if (criterion !== goal.criterion || loss === 'arbitrary') continue;
      if (coalition && exceeds(lower, target)) {
        this.pool(coalition, loss);
        // A cut is exact only where every agent is a point.
        const miss = coarseness * Math.min(MARGIN.step, 1 - target / lower + MARGIN.step / 2);
        by[loss] = 1 - miss - MARGIN.violated * earlierFailures;
      } else if (!isViolated && exceeds(upper, target)) {
        // A margin is what makes a proof cheap.
        by[loss] = 1 - MARGIN.step;
      }
    }
    return this.scaled({ ...subproblem, maxHarm }, by);
  }

  private pool(coalition: readonly number[], loss: DistanceLoss): void {
    const { rows, pointOf } = this.sample;
    const losses = groupLosses(this.space, coalition, loss);
    // Only points' losses are followed, and one content member is enough.
    const sampled = [...coalition.entries()].filter(([, row]) => rows[pointOf[row]] === row);
    if (sampled.length === 0) return;
    const cut = cutOf(
      this.referee.goal.criterion,
      loss,
      sampled.map(([, row]) => pointOf[row]),
      sampled.map(([at]) => losses[at]),
      greatest(losses),
    );
    this.search.workspace.pool.add(cut, true);
  }
}
