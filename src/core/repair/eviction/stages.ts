import type { Space } from '../../agents';
import { Dispatcher } from '../../crew';
import type { Deadline } from '../../deadline';
import { exceeds, type DistanceLoss } from '../../factor';
import { groupLosses } from '../../losses';
import { withFiniteDistances } from '../../space/finiteDistances';
import { finish } from '../../task';
import { entitlementThreshold } from '../../threshold';
import type { Aim, Cut } from '../cut';
import { worstHarm } from '../effects';
import { attainable } from '../goal';
import type { Candidate, Referee } from '../referee';
import { inTime } from '../timeShare';
import { MARGIN } from '../tuning';
import { Eviction } from './eviction';
import { Placement } from './placement';

/** An eviction, and the clustering that it had come to on its way to an aim. */
export interface Stage {
  readonly eviction: Eviction;
  readonly aim: Aim;
  readonly candidate: Candidate;
  /** `aim` is met as asked, or after it was raised; or time ran out, with much perhaps gained. */
  readonly ending: 'met' | 'relaxed' | 'late';
}

/** Runs evictions, and proposes where they end. It audits nothing. */
export class Stages {
  private readonly dispatcher: Dispatcher;
  private readonly horizon: number;
  /** By start. Evictions from one start have the same watchers, and so can share their cuts. */
  private readonly pools = new Map<Int32Array, Cut[]>();

  constructor(
    private readonly space: Space,
    private readonly referee: Referee,
  ) {
    const { space: finite, horizon } = withFiniteDistances(space);
    this.dispatcher = new Dispatcher(finite, referee.means.crew);
    this.horizon = horizon;
  }

  /** Harm is only estimated on the way, so this starts again with more caution while it is too great. */
  first(labels: Int32Array, aim: Aim, deadline: Deadline): Stage | undefined {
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

  /** Takes a stage's eviction further, to an aim that is lower by `share` under these losses. */
  next(
    { eviction, aim }: Stage,
    losses: readonly DistanceLoss[],
    share: number,
    deadline: Deadline,
  ): Stage | undefined {
    const lower = { ...aim };
    for (const loss of losses) lower[loss] = attainable(aim[loss] * (1 - share), this.referee.goal);
    return this.lower(eviction, lower, deadline);
  }

  /** Has an eviction take in the candidate's coalitions that gain over `target`. Returns their losses. */
  teach(eviction: Eviction, { factors }: Candidate, target: number): DistanceLoss[] {
    return factors.flatMap(({ criterion, loss, lower, coalition }) => {
      const isViolated = criterion === this.referee.goal.criterion && exceeds(lower, target);
      if (loss === 'arbitrary' || !coalition || !isViolated) return [];
      eviction.learn(coalition, loss, groupLosses(this.space, coalition, loss));
      return [loss];
    });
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
      const pool = this.pools.get(labels) ?? [];
      this.pools.set(labels, pool);
      const eviction = new Eviction(dispatcher, placement, goal, { home, harmCaps, horizon }, pool);
      // In many dimensions separation misses slight violations that an audit has found.
      this.teach(eviction, input, goal.alpha);
      return eviction;
    });
  }

  private lower(eviction: Eviction, aim: Aim, deadline: Deadline): Stage | undefined {
    const met = inTime(() => finish(eviction.lower(aim), { deadline }));
    const ending = !met ? 'late' : met === aim ? 'met' : 'relaxed';
    const candidate = inTime(() => this.referee.propose(eviction.placement.rowLabels));
    return candidate && { eviction, aim: met ?? aim, candidate, ending };
  }
}
