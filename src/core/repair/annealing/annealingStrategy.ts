import type { Space } from '../../agents';
import { hasExpired, type Deadline } from '../../deadline';
import { exceeds, type DistanceLoss } from '../../factor';
import { groupLosses } from '../../losses';
import type { Random } from '../../random';
import { cutOf } from '../cut';
import { attainable } from '../goal';
import type { Candidate, Referee } from '../referee';
import type { Errand, Strategy } from '../strategy';
import { timeShare } from '../timeShare';
import { ANNEALING, MARGIN, PRICE, TIME } from '../tuning';
import type { Solution } from './annealing';
import { LocalSearch, subproblemOf, type Subproblem } from './localSearch';
import { sampleOf } from './sample';

/** For few agents. Each is a point of the local search, so its cuts are exact. */
export class AnnealingStrategy implements Strategy {
  private readonly search: LocalSearch;

  constructor(
    private readonly space: Space,
    private readonly referee: Referee,
    random: Random,
    deadline: Deadline,
  ) {
    const { input, goal } = referee;
    const everyone = sampleOf(space, input.labels, space.size, random, { deadline });
    this.search = new LocalSearch(everyone, input.labels, goal, random);
    for (const { loss, coalition } of input.factors) {
      if (coalition && loss !== 'arbitrary') this.pool(coalition, loss);
    }
  }

  reach(errand: Errand, deadline: Deadline): Candidate | undefined {
    const { search, referee } = this;
    const { target } = errand;
    let subproblem = subproblemOf(errand, referee.goal);
    let from = errand.starts.map(({ labels }) => labels);
    const known = errand.starts.find((start) => referee.verdictOn(start, target) === 'passed');
    let proven = known && { solution: search.adopt(known.labels, subproblem), candidate: known };
    let time = deadline;
    let undecidedPrice = Infinity;
    for (let failures = 0; failures < ANNEALING.attempts && !hasExpired(time);) {
      const incumbent = proven?.solution;
      const searching = proven ? time : timeShare(time, TIME.most);
      const mended = failures > 0 ? search.mend(from[0], subproblem, searching) : undefined;
      const solution: Solution | undefined =
        mended && mended.price < (incumbent?.price ?? Infinity)
          ? mended
          : search.explore(from, incumbent, subproblem, searching);
      // Its audit ran out of time, and it has the margin already: the next one would too.
      if (!solution || Math.abs(solution.price - undecidedPrice) < PRICE.negligible) break;
      from = [solution.labels];
      const candidate = referee.propose(solution.labels);
      const verdict = referee.decide(candidate, target, timeShare(time, TIME.most));
      if (verdict === 'passed') {
        // What remains is polish, which must leave time for the ladder.
        if (!proven) time = timeShare(deadline, TIME.search);
        proven = { solution, candidate };
        failures = 0;
      } else {
        if (verdict === 'undecided') undecidedPrice = solution.price;
        subproblem = this.learn(candidate, target, subproblem, failures++);
      }
    }
    return proven?.candidate;
  }

  approach(errand: Errand, deadline: Deadline): Candidate | undefined {
    const { search, referee } = this;
    const starts = errand.starts.map(({ labels }) => labels);
    const solution = search.explore(
      starts,
      undefined,
      subproblemOf(errand, referee.goal),
      deadline,
    );
    return solution && referee.propose(solution.labels);
  }

  /** Pools the coalitions that a failed candidate has. Where it has none, aims lower. */
  private learn(
    candidate: Candidate,
    target: number,
    subproblem: Subproblem,
    earlierFailures: number,
  ): Subproblem {
    const { referee } = this;
    const isViolated = referee.verdictOn(candidate, target) === 'violated';
    const aim = { ...subproblem.aim };
    for (const { criterion, loss, lower, upper, coalition } of candidate.factors) {
      if (criterion !== referee.goal.criterion || loss === 'arbitrary') continue;
      if (coalition && exceeds(lower, target)) {
        this.pool(coalition, loss);
        aim[loss] = attainable(
          aim[loss] * (1 - ANNEALING.caution.step * earlierFailures),
          referee.goal,
        );
      } else if (!isViolated && exceeds(upper, target)) {
        aim[loss] = attainable(aim[loss] * (1 - MARGIN.step), referee.goal);
      }
    }
    return { ...subproblem, aim };
  }

  private pool(coalition: readonly number[], loss: DistanceLoss): void {
    const losses = [...groupLosses(this.space, coalition, loss)];
    const cut = cutOf(this.referee.goal.criterion, loss, [...coalition], losses);
    this.search.workspace.pool.add(cut, true);
  }
}
