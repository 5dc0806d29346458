import type { Dispatcher } from '../../crew';
import { DISTANCE_LOSSES, type DistanceLoss } from '../../factor';
import { greatest, sum, valuesAt } from '../../rows';
import { sitesOf } from '../../space/sites';
import type { Task } from '../../task';
import { cutOf, SLACK, strainsIn, type Aim, type Cut } from '../cut';
import type { Goal } from '../goal';
import { EVICTION, PRICE } from '../tuning';
import { anchorCaps } from './anchoring';
import { Host, type Caps, type Offer } from './host';
import { HuntSeparation } from './huntSeparation';
import type { Placement } from './placement';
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
  private readonly separation: HuntSeparation;
  private readonly pool: Cut[] = [];
  /** By bundle. */
  private readonly home: Float64Array;
  private readonly harmCaps: Float64Array;

  constructor(
    private readonly dispatcher: Dispatcher,
    readonly placement: Placement,
    private readonly goal: Goal,
    private readonly terms: Terms,
  ) {
    this.separation = new HuntSeparation(dispatcher, placement, goal.criterion);
    this.home = placement.population.byBundle(terms.home);
    this.harmCaps = placement.population.byBundle(terms.harmCaps);
  }

  /** True once separation finds no factor above `aim`; false if strays keep having nowhere to go. */
  *lower(aim: Aim): Task<boolean> {
    const { placement, pool } = this;
    const harm = valuesAt(this.harmCaps, placement.watchers.members);
    let fresh: Cut[] = [];
    for (
      let round = 0, setbacks = 0;
      round < EVICTION.rounds && setbacks < EVICTION.setbacks;
      round++
    ) {
      yield* placement.survey(this.dispatcher);
      if (pool.every((cut) => this.holds(cut, aim))) {
        fresh = yield* this.separate(fresh, aim);
        if (fresh.length === 0) return true;
      }
      const strays = new Strays(placement, sitesOf(this.dispatcher.space).distances);
      const caps = yield* anchorCaps(pool, aim, placement, strays);
      const isSettled = yield* this.evict({ ...caps, harm }, strays);
      if (!isSettled) setbacks++;
    }
    return false;
  }

  /** Takes in a coalition that the audit found. `losses` are its members' in it. */
  learn(coalition: readonly number[], loss: DistanceLoss, losses: Float64Array): void {
    const { population, watchers } = this.placement;
    const byRow = new Float64Array(this.terms.home.length).fill(NaN);
    coalition.forEach((row, at) => (byRow[row] = losses[at]));
    const byWatcher = valuesAt(population.byBundle(byRow), watchers.members);
    const members = [...byWatcher.keys()].filter((watcher) => byWatcher[watcher] >= 0);
    if (members.length === 0) return;
    const own = [...valuesAt(byWatcher, members)];
    this.pool.push(cutOf(this.goal.criterion, loss, members, own, greatest(losses)));
  }

  private holds(cut: Cut, aim: Aim, slack = SLACK): boolean {
    return strainsIn(cut, this.placement.losses).some((strain) => strain <= aim[cut.loss] * slack);
  }

  /** Violated cuts: the stand-ins of the last ones or, failing that, any. Every cut met is pooled. */
  private *separate(last: readonly Cut[], aim: Aim): Task<Cut[]> {
    const { separation } = this;
    // Mending the maximum loss mostly mends the average too.
    const losses = (['maximum', 'average'] as const).filter((loss) =>
      this.goal.losses.includes(loss),
    );
    const hunts = [
      ...last.slice(0, 1).map(({ loss }) => separation.near(last, loss, aim[loss])),
      ...losses.map((loss) => separation.anywhere(loss, aim[loss])),
    ];
    for (const hunt of hunts) {
      const cuts = (yield* hunt).filter(({ limits }) => greatest(limits) <= this.terms.horizon);
      this.pool.push(...cuts);
      const violated = cuts.filter((cut) => !this.holds(cut, aim));
      for (const { loss } of violated) this.binding.add(loss);
      // Every sweep would find one more that is barely violated.
      if (violated.some((cut) => !this.holds(cut, aim, 1 + EVICTION.tolerance))) return violated;
    }
    return [];
  }

  /** False if some stray breaks a cap wherever it goes. */
  private *evict(caps: Caps, strays: Strays): Task<boolean> {
    const { placement } = this;
    const { labels, losses, members } = placement;
    const { distances } = sitesOf(this.dispatcher.space);
    const leaving = new Set(
      DISTANCE_LOSSES.flatMap((loss) =>
        [...caps[loss].entries()]
          .filter(([watcher, cap]) => losses[loss][watcher] > cap)
          .flatMap(([watcher, cap]) => strays.of(watcher, loss, cap)),
      ),
    );
    const hosts = members.map((_, cluster) => new Host(cluster, placement, distances, caps));
    const meanLoss = sum(losses.average) / losses.average.length;
    let isSettled = true;
    for (const stray of leaving) {
      const from = hosts[labels[stray]];
      const { host, overreach } = this.choose(stray, hosts, meanLoss);
      isSettled &&= overreach <= 1;
      if (host !== from) {
        placement.move(stray, host.cluster);
        from.count(stray, -1);
        host.count(stray, 1);
      }
      yield hosts.reduce((steps, each) => steps + each.stepsPerOffer, 0);
    }
    return isSettled;
  }

  /** The cheapest of the offers that overreach least. It can always stay. */
  private choose(stray: number, hosts: readonly Host[], meanLoss: number): Offer {
    // What it adds to `priceOf`, times the sum of all average losses.
    const priceOf = ({ host, loss }: Offer) =>
      2 * loss - host.spread + meanLoss * PRICE.movingAll * +(host.cluster !== this.home[stray]);
    const isAllowed = ({ host, loss, doesHarm }: Offer) =>
      host.cluster === this.placement.labels[stray] || (!doesHarm && loss <= this.harmCaps[stray]);
    return hosts
      .map((host) => host.offer(stray))
      .filter(isAllowed)
      .reduce((a, b) => ((b.overreach - a.overreach || priceOf(b) - priceOf(a)) < 0 ? b : a));
  }
}
