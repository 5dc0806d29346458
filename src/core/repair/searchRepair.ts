import type { Space } from '../agents';
import { exactFjrClustering } from '../clustering/exactFjr';
import { greedyCapture } from '../clustering/greedyCapture';
import { ballGuarantee } from '../cohesion/smallestAgentBall';
import { hasExpired, type Deadline } from '../deadline';
import type { Random } from '../random';
import { AnnealingStrategy } from './annealing/annealingStrategy';
import { EvictionStrategy } from './eviction/evictionStrategy';
import type { Candidate, Referee } from './referee';
import type { Strategy } from './strategy';
import { timeShare } from './timeShare';
import { EFFORT, PRICE, RUNGS, SAMPLE, TIME } from './tuning';

/** Proposes clusterings of agents with distances: for the goal, then for factors short of it. */
export class SearchRepair {
  private readonly strategy: Strategy;

  constructor(
    private readonly space: Space,
    private readonly referee: Referee,
    random: Random,
    private readonly deadline: Deadline,
  ) {
    this.strategy =
      space.size <= SAMPLE.least
        ? new AnnealingStrategy(space, referee, random, deadline)
        : new EvictionStrategy(space, referee, random);
  }

  /** Seeks the goal or, failing that, the lowest factor. */
  seekGoal(): void {
    const { referee, strategy, deadline } = this;
    const { alpha, criterion } = referee.goal;
    const reach = (starts: Candidate[]) =>
      strategy.reach(
        { target: alpha, starts, effort: EFFORT[criterion] },
        timeShare(deadline, TIME.goal),
      );
    // GreedyCapture is the mark to beat for the core, so it must not wait for time to be left over.
    const captured = criterion === 'core' ? [this.capture()] : [];
    if (reach([referee.input, ...captured])) return;
    // The higher the input's factor is known to be, the sooner a candidate is proven fairer.
    if (referee.best === referee.input) referee.narrow(referee.input, this.step());
    const open = referee.candidates.filter((each) => referee.verdictOn(each) === 'undecided');
    const upperOf = (candidate: Candidate) => referee.boundsOf(candidate).upper;
    const nearest = open.sort((a, b) => upperOf(a) - upperOf(b)).at(0);
    if (nearest && referee.decide(nearest, alpha, deadline) !== 'violated') return;
    const constructed = criterion === 'core' ? [] : this.construct();
    if (referee.verdictOn(referee.best) === 'passed') reach([referee.best, ...constructed]);
    else this.descend();
  }

  /** Seeks slighter repairs, which remove part of what the best one does. */
  seekRungs(): void {
    const { referee, strategy, deadline } = this;
    const { input, best, goal } = referee;
    if (best === input) return;
    referee.narrow(input, timeShare(deadline, TIME.step / 2));
    const highest = referee.boundsOf(input).lower;
    const lowest = Math.max(goal.alpha, referee.boundsOf(best).lower);
    if (highest === Infinity) return;
    const rungs: Candidate[] = [];
    RUNGS.forEach((share, at) => {
      const time = timeShare(deadline, 1 / (RUNGS.length - at));
      const target = lowest * (highest / lowest) ** share;
      if (rungs.some((rung) => referee.verdictOn(rung, target) === 'passed')) return;
      const starts = [...new Set([input, ...rungs.slice(-1), best])];
      const errand = { target, starts, effort: EFFORT.rung };
      const rung = strategy.approach(errand, time);
      if (!rung) return;
      referee.decide(rung, target, timeShare(deadline, TIME.explore));
      rungs.push(rung);
    });
    rungs.forEach((rung, at) => referee.narrow(rung, timeShare(deadline, 1 / (rungs.length - at))));
  }

  /** Lowers the best factor by steps, which shrink where they fail, and then the price of that factor. */
  private descend(): void {
    const { referee, strategy, deadline } = this;
    const { alpha, criterion } = referee.goal;
    const factorOfBest = () => {
      const { lower, upper } = referee.boundsOf(referee.best);
      return referee.best === referee.input ? lower : upper;
    };
    let step = Math.log(Math.min(factorOfBest(), Number.MAX_SAFE_INTEGER) / alpha) / 2;
    while (step > PRICE.negligible && !hasExpired(deadline)) {
      const { best } = referee;
      const factor = Math.min(factorOfBest(), Number.MAX_SAFE_INTEGER);
      const target = Math.max(alpha, factor / Math.exp(step));
      const found = strategy.reach(
        { target, starts: [best], effort: EFFORT.descent },
        timeShare(deadline, TIME.audit),
      );
      if (found && target === alpha) return;
      if (found) referee.narrow(found, this.step());
      if (referee.best === best) step = Math.min(step, Math.log(factor / alpha)) / 2;
    }
    if (referee.best === referee.input) return;
    strategy.reach(
      { target: factorOfBest(), starts: [referee.best], effort: EFFORT[criterion] },
      timeShare(deadline, TIME.audit),
    );
  }

  /** GreedyCapture's clustering and, unless that meets the goal, one of exact FJR for each loss. */
  private construct(): Candidate[] {
    const { space, referee } = this;
    const { k, losses, alpha } = referee.goal;
    const constructed = [this.capture()];
    // These leave as many over as GreedyCapture does, which is what does the harm.
    if (referee.isTooHarmful(constructed[0]) && space.size > SAMPLE.least) return [];
    for (const loss of losses) {
      if (referee.verdictOn(referee.best) === 'passed') break;
      const { labels } = exactFjrClustering(space, { k, loss, deadline: this.step() });
      const candidate = referee.propose(labels);
      referee.decide(candidate, alpha, this.step());
      constructed.push(candidate);
      this.rank(candidate);
    }
    return constructed;
  }

  private capture(): Candidate {
    const { space, referee, deadline } = this;
    const candidate = referee.propose(greedyCapture(space, referee.goal.k, { deadline }));
    const guaranteed = candidate.factors.flatMap((factor) => {
      const { criterion, loss } = factor;
      // Its guarantee for the core under the average loss grows with n, and is of no use.
      if (loss === 'arbitrary' || (criterion === 'core' && loss === 'average')) return [];
      return [{ ...factor, upper: ballGuarantee(space, loss) }];
    });
    referee.record(candidate, guaranteed);
    referee.decide(candidate, referee.goal.alpha, this.step());
    this.rank(candidate);
    return candidate;
  }

  /** Finds the factor of a candidate that misses the goal, so that it can be weighed against others. */
  private rank(candidate: Candidate): void {
    const { referee } = this;
    if (referee.isTooHarmful(candidate) || referee.verdictOn(candidate) !== 'violated') return;
    referee.narrow(candidate, this.step());
  }

  private step(): Deadline {
    return timeShare(this.deadline, TIME.step);
  }
}
