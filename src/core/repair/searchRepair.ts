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
import { ANNEALED_UP_TO, DESCENT, EFFORT, MARGIN, PRICE, RUNGS, TIME } from './tuning';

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
      space.size <= ANNEALED_UP_TO
        ? new AnnealingStrategy(space, referee, random, deadline)
        : new EvictionStrategy(space, referee, random);
  }

  /** Seeks the goal or, failing that, the lowest factor. */
  seekGoal(): void {
    const { referee, strategy, deadline } = this;
    const { alpha, criterion } = referee.goal;
    if (criterion === 'core') {
      // GreedyCapture is the mark to beat, so it must not wait for time to be left over.
      this.capture();
      // The core is so tight that a search aimed straight at it finds only dear clusterings, or none.
      this.descend(referee.input);
      return;
    }
    const reach = (starts: Candidate[]) =>
      strategy.reach(
        { target: alpha, starts, effort: EFFORT.fjr },
        timeShare(deadline, TIME.search),
      );
    if (reach([referee.input])) return;
    // The higher the input's factor is known to be, the sooner a candidate is proven fairer.
    if (referee.best === referee.input) referee.narrow(referee.input, glance(deadline));
    const open = referee.candidates.filter((each) => referee.verdictOn(each) === 'undecided');
    const upperOf = (candidate: Candidate) => referee.boundsOf(candidate).upper;
    const nearest = open.sort((a, b) => upperOf(a) - upperOf(b)).at(0);
    if (nearest && referee.decide(nearest, alpha, deadline) !== 'violated') return;
    const constructed = this.construct();
    if (referee.verdictOn(referee.best) === 'passed') reach([referee.best, ...constructed]);
    else this.descend(referee.best);
  }

  /** Seeks slighter repairs, which remove part of what the best one does. */
  seekRungs(): void {
    const { referee, strategy, deadline } = this;
    const { input, best, goal } = referee;
    if (best === input) return;
    referee.narrow(input, glance(deadline));
    const highest = referee.boundsOf(input).lower;
    const lowest = Math.max(goal.alpha, referee.boundsOf(best).lower);
    if (highest === Infinity) return;
    const rungs: Candidate[] = [];
    RUNGS.forEach((share, at) => {
      // The first takes longest, since the others find its cuts pooled.
      const time = timeShare(deadline, at < RUNGS.length - 1 ? TIME.half : TIME.most);
      const target = lowest * (highest / lowest) ** share;
      if (rungs.some((rung) => referee.verdictOn(rung, target) === 'passed')) return;
      const starts = [...new Set([input, ...rungs.slice(-1), best])];
      const errand = { target, starts, effort: EFFORT.rung };
      const rung = strategy.approach(errand, time);
      if (!rung) return;
      referee.decide(rung, target, timeShare(deadline, TIME.half));
      rungs.push(rung);
    });
    rungs.forEach((rung, at) => referee.narrow(rung, timeShare(deadline, 1 / (rungs.length - at))));
  }

  /** Lowers a factor by steps, then tries alpha once more, and then lowers the price of the best. */
  private descend(start: Candidate): void {
    const { referee, strategy, deadline } = this;
    const { alpha, criterion } = referee.goal;
    // With the goal in hand already, the steps only lead to cheaper starts.
    const isReached = referee.verdictOn(referee.best) === 'passed';
    const trail = this.stepDown(start, timeShare(deadline, isReached ? TIME.step : TIME.half));
    const reach = (target: number, share: number) => {
      const starts = [...new Set([...trail.slice(0, DESCENT.starts), referee.best])];
      const errand = { target, starts, effort: EFFORT[criterion] };
      return strategy.reach(errand, timeShare(deadline, share));
    };
    if (referee.best === referee.input) return;
    const factor = referee.factorOf(referee.best);
    if (factor > alpha && factor * (1 - MARGIN.step) < alpha) reach(alpha, TIME.half);
    reach(Math.max(alpha, referee.factorOf(referee.best)), TIME.search);
  }

  /** Ever fairer clusterings, each made from the last, the fairest first. Steps shrink where they fail. */
  private stepDown(start: Candidate, deadline: Deadline): Candidate[] {
    const { referee, strategy } = this;
    const { alpha } = referee.goal;
    const trail = [start];
    for (let share = DESCENT.share; !hasExpired(deadline);) {
      const [last] = trail;
      if (share === DESCENT.share) referee.narrow(last, glance(deadline));
      const gap = Math.log(referee.factorOf(last) / alpha);
      if (share * gap < PRICE.negligible) break;
      const target = alpha * Math.exp((1 - share) * gap);
      const errand = { target, starts: [last], effort: EFFORT.descent };
      const found = strategy.reach(errand, timeShare(deadline, TIME.half));
      share = found ? DESCENT.share : share / 2;
      if (found) trail.unshift(found);
    }
    return trail;
  }

  /** GreedyCapture's clustering and, unless that meets the goal, one of exact FJR for each loss. */
  private construct(): Candidate[] {
    const { space, referee } = this;
    const { k, losses, alpha } = referee.goal;
    const constructed = [this.capture()];
    // The others take long on many agents, and have leftovers too, which is where the harm is.
    if (referee.isTooHarmful(constructed[0]) && space.size > ANNEALED_UP_TO) return [];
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

/** Enough to find a factor roughly, which is all that choosing the next target needs. */
function glance(deadline: Deadline): Deadline {
  return timeShare(deadline, TIME.step / 2);
}
