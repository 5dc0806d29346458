import type { Space } from '../../agents';
import { Dispatcher } from '../../crew';
import { hasExpired, type Deadline } from '../../deadline';
import { exceeds } from '../../factor';
import { groupLosses } from '../../losses';
import type { Random } from '../../random';
import { withFiniteDistances } from '../../space/finiteDistances';
import { finish } from '../../task';
import { entitlementThreshold } from '../../threshold';
import { annealedLayout } from '../annealing/layout';
import type { Aim } from '../cut';
import type { Candidate, Referee } from '../referee';
import type { Errand, Strategy } from '../strategy';
import { inTime, timeShare } from '../timeShare';
import { MARGIN, PRICE, TIME } from '../tuning';
import { Eviction } from './eviction';
import { Placement } from './placement';

/** An eviction, and the clustering with which it met its aim. */
interface Stage {
  readonly eviction: Eviction;
  readonly aim: Aim;
  readonly candidate: Candidate;
}

/** For many agents. It aims below the target, since a margin is what makes a proof cheap. */
export class EvictionStrategy implements Strategy {
  private readonly dispatcher: Dispatcher;
  private readonly horizon: number;
  /** Harm is estimated, so only this share of what is allowed is aimed at. */
  private harmShare = 1 - MARGIN.harm;

  constructor(
    private readonly space: Space,
    private readonly referee: Referee,
    private readonly random: Random,
  ) {
    const { space: finite, horizon } = withFiniteDistances(space);
    this.dispatcher = new Dispatcher(finite, referee.means.crew);
    this.horizon = horizon;
  }

  reach(errand: Errand, deadline: Deadline): Candidate | undefined {
    const first = this.begin(errand, deadline);
    if (!first) return undefined;
    const stages = this.deepen(first, timeShare(deadline, TIME.step));
    let proven = this.prove(stages.pop() ?? first, errand.target, deadline);
    for (const { candidate } of stages.reverse()) {
      if (!proven) break;
      const time = timeShare(deadline, worthOf(TIME.perSaving * (proven.price - candidate.price)));
      if (this.referee.decide(candidate, errand.target, time) !== 'passed') break;
      proven = candidate;
    }
    return proven;
  }

  approach(errand: Errand, deadline: Deadline): Candidate | undefined {
    const target = errand.target * (1 - MARGIN.rung);
    return this.begin({ ...errand, target }, deadline)?.candidate;
  }

  /** Evicts from the first start. That keeps its clusters, so a fresh layout may be cheaper. */
  private begin(errand: Errand, deadline: Deadline): Stage | undefined {
    const { space, referee, random } = this;
    const aim = { average: errand.target, maximum: errand.target };
    const first = this.evictionFrom(errand.starts[0].labels, deadline);
    const kept = first && this.lower(first, aim, timeShare(deadline, TIME.audit));
    const price = kept?.candidate.price ?? Infinity;
    const time = timeShare(deadline, worthOf(price));
    const layout = inTime(() => annealedLayout(space, referee, errand, random, time));
    const eviction = layout && layout.price < price && this.evictionFrom(layout.labels, deadline);
    if (!eviction) return kept;
    const laidOut = this.lower(eviction, aim, timeShare(deadline, TIME.explore));
    if (laidOut && laidOut.candidate.price < price) return laidOut;
    // Separation can see groups that are not there, so the audit has the last word.
    return kept ?? { eviction, aim, candidate: referee.propose(layout.labels) };
  }

  /** Stages with ever more margin under the maximum loss, where it is mostly cheap. */
  private deepen(first: Stage, deadline: Deadline): Stage[] {
    const stages = [first];
    const { criterion, losses } = this.referee.goal;
    while (
      stages.length <= MARGIN.deepenings &&
      losses.includes('maximum') &&
      criterion === 'fjr'
    ) {
      const { eviction, aim } = stages[stages.length - 1];
      const stage = this.lower(
        eviction,
        { ...aim, maximum: aim.maximum * (1 - MARGIN.step) },
        deadline,
      );
      if (!stage || stage.candidate.price > first.candidate.price + PRICE.ofMargin) break;
      stages.push(stage);
    }
    return stages;
  }

  /** Audits a stage, and mends it for as long as that fails. */
  private prove(first: Stage, target: number, deadline: Deadline): Candidate | undefined {
    const { referee } = this;
    const dearest = first.candidate.price + PRICE.ofMargin;
    for (let stage: Stage | undefined = first; stage && !hasExpired(deadline);) {
      const { candidate }: Stage = stage;
      this.secure(candidate, target, timeShare(deadline, TIME.audit));
      const verdict = referee.decide(candidate, target, timeShare(deadline, TIME.audit));
      if (verdict === 'passed') return candidate;
      stage = this.mend(stage, target, timeShare(deadline, TIME.step));
      const { price } = stage?.candidate ?? candidate;
      if (
        verdict === 'undecided' &&
        (price < candidate.price + PRICE.negligible || price > dearest)
      )
        break;
    }
    return undefined;
  }

  /** A stage that heeds what the audit of this one found, or could not prove. */
  private mend(stage: Stage, target: number, deadline: Deadline): Stage | undefined {
    const { eviction, candidate } = stage;
    const aim = { ...stage.aim };
    const isViolated = this.referee.verdictOn(candidate, target) === 'violated';
    for (const { loss, lower, upper, coalition } of candidate.factors) {
      if (loss === 'arbitrary') continue;
      if (coalition && exceeds(lower, target)) {
        eviction.learn(coalition, loss, groupLosses(this.space, coalition, loss));
        aim[loss] *= 1 - MARGIN.first;
      } else if (!isViolated && exceeds(upper, target)) {
        aim[loss] *= 1 - MARGIN.step;
      }
    }
    return this.lower(eviction, aim, deadline);
  }

  /** While nothing is proven fairer than the input, proves that much first. */
  private secure(candidate: Candidate, target: number, deadline: Deadline): void {
    const { referee } = this;
    if (referee.verdictOn(referee.best, target * MARGIN.secure) === 'passed') return;
    const below = referee.boundsOf(referee.input).lower * (1 - MARGIN.first);
    const level = Math.min(target * MARGIN.secure, below);
    if (level > target / (1 - MARGIN.step)) referee.decide(candidate, level, deadline);
  }

  private evictionFrom(labels: Int32Array, deadline: Deadline): Eviction | undefined {
    const { referee, dispatcher, horizon } = this;
    const { input, goal } = referee;
    const numbers = new Map([...new Set(labels)].map((label, number) => [label, number]));
    const start = labels.map((label) => numbers.get(label) ?? 0);
    const home = input.labels.map((label) => numbers.get(label) ?? -1);
    const threshold = entitlementThreshold(labels.length, goal.k, goal.delta);
    const allowed = 1 + (goal.maxHarm - 1) * this.harmShare;
    const harmCaps = input.harmLosses.map((loss) =>
      allowed < Infinity ? loss * allowed : allowed,
    );
    return inTime(() => {
      finish(dispatcher.keepDistances(), { deadline });
      const k = Math.min(goal.k, labels.length);
      const placement = finish(Placement.of(dispatcher, start, k, threshold), { deadline });
      return new Eviction(dispatcher, placement, goal, { home, harmCaps, horizon });
    });
  }

  private lower(eviction: Eviction, aim: Aim, deadline: Deadline): Stage | undefined {
    const { referee } = this;
    if (!inTime(() => finish(eviction.lower(aim), { deadline }))) return undefined;
    const candidate = referee.propose(eviction.placement.rowLabels);
    if (!referee.isTooHarmful(candidate)) return { eviction, aim, candidate };
    this.harmShare *= 1 - MARGIN.harm;
    return undefined;
  }
}

/** The share of the time that it is worth to save this much of the price. */
function worthOf(saving: number): number {
  return Math.max(0, Math.min(TIME.explore, saving));
}
