import type { Dispatcher } from '../../crew';
import { DISTANCE_LOSSES, type DistanceLoss } from '../../factor';
import { greatest, valuesAt } from '../../rows';
import { sitesOf } from '../../space/sites';
import type { Task } from '../../task';
import { cutOf, SLACK, strainsIn, type Aim, type Cut } from '../cut';
import type { Goal } from '../goal';
import { EVICTION, MARGIN } from '../tuning';
import { anchorCaps } from './anchoring';
import { HuntSeparation } from './huntSeparation';
import type { Placement } from './placement';
import { Rehousing, type Origins } from './rehousing';
import { Strays } from './strays';

export interface Terms {
  /** By row, its cluster in the input; -1 if that is dissolved. */
  readonly home: Int32Array;
  /** By row, the greatest average loss allowed. */
  readonly harmCaps: Float64Array;
  /** A loss above this stands for an infinite one. */
  readonly horizon: number;
}

/**
 * Makes a clustering fair by moving only who must move. In each round a few members of each cut become
 * anchors, whose loss is capped. The **strays** that break a cap go to the cheapest cluster where they
 * break none.
 */
export class Eviction {
  /** The losses under which it has met a violation. */
  readonly binding = new Set<DistanceLoss>();
  /** Those under which a sweep found ample room. They are left to the audit from then on. */
  private readonly roomy = new Set<DistanceLoss>();
  private readonly separation: HuntSeparation;
  private readonly origins: Origins;

  constructor(
    private readonly dispatcher: Dispatcher,
    readonly placement: Placement,
    private readonly goal: Goal,
    private readonly terms: Terms,
    private readonly pool: Cut[] = [],
  ) {
    this.separation = new HuntSeparation(dispatcher, placement, goal.criterion);
    const { population } = placement;
    this.origins = {
      home: population.byBundle(terms.home),
      harmCaps: population.byBundle(terms.harmCaps),
    };
  }

  /**
   * Goes on until separation finds no factor above the aim. Where strays keep having nowhere to go, it
   * settles for the factor that they leave. Returns the aim that was met: `wanted` itself, if that was.
   */
  *lower(wanted: Aim): Task<Aim> {
    const { placement, pool } = this;
    let aim = wanted;
    let fresh: Cut[] = [];
    for (let round = 0, setbacks = 0; round < EVICTION.rounds; round++) {
      const isStuck = setbacks > 0 && !placement.hasChanged;
      yield* placement.survey(this.dispatcher);
      if (isStuck || setbacks > EVICTION.setbacks) {
        aim = this.relaxed(aim);
        setbacks = 0;
      }
      if (pool.every((cut) => this.holds(cut, aim))) {
        fresh = yield* this.separate(fresh, aim);
        if (fresh.length === 0) return aim;
      }
      if (!(yield* this.evict(aim))) setbacks++;
    }
    yield* placement.survey(this.dispatcher);
    return this.relaxed(aim);
  }

  /** Takes in a coalition that the audit found. `losses` are its members' in it. */
  learn(coalition: readonly number[], loss: DistanceLoss, losses: Float64Array): void {
    const { population, watchers } = this.placement;
    const byRow = new Float64Array(this.terms.home.length).fill(NaN);
    coalition.forEach((row, at) => (byRow[row] = losses[at]));
    const byWatcher = valuesAt(population.byBundle(byRow), watchers.members);
    const members = [...byWatcher.keys()].filter((watcher) => byWatcher[watcher] >= 0);
    this.binding.add(loss);
    this.roomy.delete(loss);
    if (members.length === 0) return;
    const own = [...valuesAt(byWatcher, members)];
    this.pool.push(cutOf(this.goal.criterion, loss, members, own, greatest(losses)));
  }

  private holds(cut: Cut, aim: Aim, slack = SLACK): boolean {
    return strainsIn(cut, this.placement.losses).some((strain) => strain <= aim[cut.loss] * slack);
  }

  /** Raised to the most that a known coalition gains. */
  private relaxed(aim: Aim): Aim {
    const gains = this.pool.map((cut) => Math.min(...strainsIn(cut, this.placement.losses)));
    const most = greatest([...gains, ...this.goal.losses.map((loss) => aim[loss])]);
    return { average: most, maximum: most };
  }

  /** Violated cuts: the stand-ins of the last ones or, failing that, any. Every cut met is pooled. */
  private *separate(last: readonly Cut[], aim: Aim): Task<Cut[]> {
    const { separation } = this;
    if (last.length > 0) {
      const [{ loss }] = last;
      const violated = this.admit(yield* separation.near(last, loss, aim[loss]), aim);
      if (violated.length > 0) return violated;
    }
    // Mending the maximum loss mostly mends the average too.
    for (const loss of ['maximum', 'average'] as const) {
      if (!this.goal.losses.includes(loss) || this.roomy.has(loss)) continue;
      const cuts = yield* separation.anywhere(loss, aim[loss]);
      const violated = this.admit(cuts, aim);
      if (violated.length > 0) return violated;
      const hasRoom = cuts.every((cut) => this.holds(cut, aim, 1 - 2 * MARGIN.step));
      if (hasRoom && !this.binding.has(loss)) this.roomy.add(loss);
    }
    return [];
  }

  /** Pools these cuts, and returns the violated ones if they are worth another round. */
  private admit(found: readonly Cut[], aim: Aim): Cut[] {
    const cuts = found.filter(({ limits }) => greatest(limits) <= this.terms.horizon);
    this.pool.push(...cuts);
    const violated = cuts.filter((cut) => !this.holds(cut, aim));
    for (const { loss } of violated) this.binding.add(loss);
    // Every sweep would find one more that is barely violated.
    return violated.some((cut) => !this.holds(cut, aim, 1 + EVICTION.tolerance)) ? violated : [];
  }

  /** False if some stray breaks a cap wherever it goes. */
  private *evict(aim: Aim): Task<boolean> {
    const { placement, origins } = this;
    const { distances } = sitesOf(this.dispatcher.space);
    const strays = new Strays(placement, distances);
    const caps = yield* anchorCaps(this.pool, aim, placement, strays);
    const leaving = DISTANCE_LOSSES.flatMap((loss) =>
      [...caps[loss].entries()]
        .filter(([watcher, cap]) => placement.losses[loss][watcher] > cap)
        .flatMap(([watcher, cap]) => strays.of(watcher, loss, cap)),
    );
    const harm = valuesAt(origins.harmCaps, placement.watchers.members);
    const rehousing = new Rehousing(placement, distances, { ...caps, harm }, origins);
    return yield* rehousing.settle(new Set(leaving));
  }
}
