import type { Space } from '../../agents';
import { Dispatcher } from '../../crew';
import { hasExpired, type Deadline } from '../../deadline';
import { exceeds, type DistanceLoss } from '../../factor';
import { groupLosses } from '../../losses';
import type { Random } from '../../random';
import { withFiniteDistances } from '../../space/finiteDistances';
import { finish } from '../../task';
import { entitlementThreshold } from '../../threshold';
import { annealedLayout } from '../annealing/layout';
import type { Aim } from '../cut';
import { worstHarm } from '../effects';
import { attainable } from '../goal';
import type { Candidate, Referee } from '../referee';
import type { Errand, Strategy } from '../strategy';
import { inTime, timeShare } from '../timeShare';
import { MARGIN, PRICE, TIME } from '../tuning';
import { closeIn } from './closeIn';
import { Eviction } from './eviction';
import { Placement } from './placement';

/** An eviction, and the clustering with which it met an aim. */
interface Stage {
  readonly eviction: Eviction;
  readonly aim: Aim;
  readonly candidate: Candidate;
}

/** For many agents. It goes on past the target, since a margin is what makes a proof cheap. */
export class EvictionStrategy implements Strategy {
  private readonly dispatcher: Dispatcher;
  private readonly horizon: number;

  constructor(
    private readonly space: Space,
    private readonly referee: Referee,
    private readonly random: Random,
  ) {
    const { space: finite, horizon } = withFiniteDistances(space);
    this.dispatcher = new Dispatcher(finite, referee.means.crew);
    this.horizon = horizon;
  }

  /** The stage with most margin is proven first, and then cheaper ones while that succeeds. */
  reach(errand: Errand, deadline: Deadline): Candidate | undefined {
    const first = this.begin(errand, deadline);
    if (!first) return undefined;
    const stages = this.deepen(first, timeShare(deadline, TIME.step));
    let proven = this.prove(stages.pop() ?? first, errand.target, deadline);
    for (const { candidate } of stages.reverse()) {
      if (!proven) break;
      const time = timeToSave(TIME.perSaving * (proven.price - candidate.price), deadline);
      if (this.referee.decide(candidate, errand.target, time) !== 'passed') break;
      proven = candidate;
    }
    return proven;
  }

  approach(errand: Errand, deadline: Deadline): Candidate | undefined {
    const target = attainable(errand.target * (1 - MARGIN.wide), this.referee.goal);
    return this.begin({ ...errand, target }, deadline)?.candidate;
  }

  /** Evicts from the first start. That keeps its clusters, so a fresh layout may be cheaper. */
  private begin(errand: Errand, deadline: Deadline): Stage | undefined {
    const { space, referee, random } = this;
    const aim = { average: errand.target, maximum: errand.target };
    const kept = this.evictFrom(errand.starts[0].labels, aim, timeShare(deadline, TIME.most));
    const price = kept?.candidate.price ?? Infinity;
    // A limit on harm rules out most layouts.
    const saving = referee.goal.maxHarm < Infinity ? Math.min(price, TIME.step) : price;
    const time = timeToSave(saving, deadline);
    const layout = inTime(() => annealedLayout(space, referee, errand, random, time));
    if (!layout || layout.price >= price) return kept;
    const laidOut = this.evictFrom(layout.labels, aim, timeShare(deadline, TIME.half));
    if (laidOut && laidOut.candidate.price < price) return laidOut;
    // Separation can see groups that are not there, so the audit has the last word.
    const eviction = kept ? undefined : this.evictionOf(layout.labels, 1, deadline);
    return eviction ? { eviction, aim, candidate: referee.propose(layout.labels) } : kept;
  }

  /** `first`, and stages with ever more margin for as long as that is cheap. */
  private deepen(first: Stage, deadline: Deadline): Stage[] {
    const stages = [first];
    const { eviction } = first;
    while (stages.length <= MARGIN.deepenings) {
      const aim = this.lowered(stages[stages.length - 1].aim, [...eviction.binding], MARGIN.step);
      const stage = this.lower(eviction, aim, deadline);
      if (!stage || this.referee.isTooHarmful(stage.candidate)) break;
      if (stage.candidate.price > first.candidate.price + PRICE.ofMargin) break;
      stages.push(stage);
    }
    return stages;
  }

  /** Audits a stage, and mends it for as long as the audit finds coalitions. */
  private prove(first: Stage, target: number, deadline: Deadline): Candidate | undefined {
    const { referee, space } = this;
    for (let stage: Stage | undefined = first; stage && !hasExpired(deadline);) {
      const { candidate, eviction, aim }: Stage = stage;
      const verdict = closeIn(referee, candidate, target, deadline);
      if (verdict === 'passed') return candidate;
      if (verdict === 'undecided' || referee.isTooHarmful(candidate)) break;
      const violated = candidate.factors.flatMap(({ loss, lower, coalition }) => {
        if (loss === 'arbitrary' || !coalition || !exceeds(lower, target)) return [];
        eviction.learn(coalition, loss, groupLosses(space, coalition, loss));
        return [loss];
      });
      const time = timeShare(deadline, TIME.half);
      stage = this.lower(eviction, this.lowered(aim, violated, MARGIN.slight), time);
      if (stage?.candidate === candidate) break;
    }
    return undefined;
  }

  private lowered(aim: Aim, losses: readonly DistanceLoss[], share: number): Aim {
    const lower = { ...aim };
    for (const loss of losses) lower[loss] = attainable(aim[loss] * (1 - share), this.referee.goal);
    return lower;
  }

  /** Harm is only estimated on the way, so this starts again with more caution while it is too great. */
  private evictFrom(labels: Int32Array, aim: Aim, deadline: Deadline): Stage | undefined {
    const { referee } = this;
    for (let caution = 1 - MARGIN.wide; caution > 2 * MARGIN.wide;) {
      const eviction = this.evictionOf(labels, caution, deadline);
      const stage = eviction && this.lower(eviction, aim, deadline);
      if (!stage || !referee.isTooHarmful(stage.candidate)) return stage;
      caution *=
        ((1 - MARGIN.wide) * (referee.goal.maxHarm - 1)) / (worstHarm(stage.candidate) - 1);
    }
    return undefined;
  }

  /** `caution` is the share of the allowed growth in losses that it keeps to. */
  private evictionOf(
    labels: Int32Array,
    caution: number,
    deadline: Deadline,
  ): Eviction | undefined {
    const { referee, dispatcher, horizon } = this;
    const { input, goal } = referee;
    const numbers = new Map([...new Set(labels)].map((label, number) => [label, number]));
    const start = labels.map((label) => numbers.get(label) ?? 0);
    const home = input.labels.map((label) => numbers.get(label) ?? -1);
    const threshold = entitlementThreshold(labels.length, goal.k, goal.delta);
    const harm = 1 + (goal.maxHarm - 1) * caution;
    const harmCaps = input.harmLosses.map((loss) => (harm < Infinity ? loss * harm : Infinity));
    return inTime(() => {
      finish(dispatcher.keepDistances(), { deadline });
      const k = Math.min(goal.k, labels.length);
      const placement = finish(Placement.of(dispatcher, start, k, threshold), { deadline });
      return new Eviction(dispatcher, placement, goal, { home, harmCaps, horizon });
    });
  }

  private lower(eviction: Eviction, aim: Aim, deadline: Deadline): Stage | undefined {
    if (!inTime(() => finish(eviction.lower(aim), { deadline }))) return undefined;
    return { eviction, aim, candidate: this.referee.propose(eviction.placement.rowLabels) };
  }
}

/** The more of the price there is to save, the more of the time it is worth. */
function timeToSave(saving: number, deadline: Deadline): Deadline {
  return timeShare(deadline, Math.max(0, Math.min(TIME.half, saving)));
}
