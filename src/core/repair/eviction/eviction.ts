import type { Dispatcher } from '../../crew';
import { DISTANCE_LOSSES, type DistanceLoss } from '../../factor';
import { sum } from '../../rows';
import { STEPS_PER_DISTANCE } from '../../search/candidates';
import { sitesOf } from '../../space/sites';
import type { Task } from '../../task';
import { cutOf, SLACK, strainsIn, type Aim, type Cut } from '../cut';
import type { Goal } from '../goal';
import { EVICTION, PRICE } from '../tuning';
import { Host, type Caps, type Offer } from './host';
import { HuntSeparation } from './huntSeparation';
import type { Placement } from './placement';
import { Strays } from './strays';

/** By row. */
export interface Terms {
  /** The cluster that it is no move to be in; -1 if that is dissolved. */
  readonly home: Int32Array;
  readonly harmCaps: Float64Array;
  /** A loss above this stands for an infinite one. */
  readonly horizon: number;
}

/**
 * Makes a clustering fair by moving only who must move. A few members of each cut become **anchors**,
 * whose loss is capped at their limit. The **strays** that break a cap go to the cheapest cluster where
 * they break none. Where there is no such cluster, the cap is given up and the cut gets other anchors.
 */
export class Eviction {
  private readonly separation: HuntSeparation;
  private readonly pool: Cut[] = [];
  private readonly caps: Caps;
  /** By bundle. */
  private readonly home: Float64Array;
  private readonly harmCaps: Float64Array;
  /** By bundle, how much it counts against an anchor that would evict it. */
  private readonly reluctance: Float64Array;

  constructor(
    private readonly dispatcher: Dispatcher,
    readonly placement: Placement,
    private readonly goal: Goal,
    private readonly terms: Terms,
  ) {
    const { population, watchers, everyone } = placement;
    this.separation = new HuntSeparation(dispatcher, placement, goal.criterion);
    this.home = population.byBundle(terms.home);
    this.harmCaps = population.byBundle(terms.harmCaps);
    this.reluctance = everyone.weights.slice();
    const none = () => new Float64Array(watchers.members.length).fill(Infinity);
    const harm = Float64Array.from(watchers.members, (bundle) => this.harmCaps[bundle]);
    this.caps = { average: none(), maximum: none(), harm };
  }

  /**
   * The aim under which separation at last finds no violation; undefined if there are too many setbacks.
   * Each of those eases it, since the best group may be a cluster, and gain exactly 1 whatever is done.
   */
  *lower(wanted: Aim): Task<Aim | undefined> {
    const { placement } = this;
    let aim = wanted;
    let fresh: Cut[] = [];
    for (let setbacks = 0; setbacks < EVICTION.setbacks;) {
      yield* placement.survey(this.dispatcher);
      if (this.pool.every((cut) => this.holds(cut, aim))) {
        fresh = yield* this.separate(fresh, aim);
        if (fresh.length === 0) return aim;
      }
      const strays = new Strays(placement, sitesOf(this.dispatcher.space).distances);
      for (const cut of this.pool) yield* this.anchor(cut, aim[cut.loss] * SLACK, strays);
      const isSettled = yield* this.evict(strays);
      setbacks += isSettled ? EVICTION.roundCost : 1;
      const eased = 1 + EVICTION.easing * Math.max(0, setbacks - EVICTION.setbacks / 2);
      aim = { average: wanted.average * eased, maximum: wanted.maximum * eased };
      (globalThis as any).round?.(this, aim, isSettled, fresh);
    }
    return undefined;
  }

  /** Takes in a coalition that the audit found. `losses` are its members' in it. */
  learn(coalition: readonly number[], loss: DistanceLoss, losses: Float64Array): void {
    const { population, watchers } = this.placement;
    const byRow = new Float64Array(this.terms.home.length).fill(NaN);
    coalition.forEach((row, at) => (byRow[row] = losses[at]));
    const byBundle = population.byBundle(byRow);
    const limitOf = (watcher: number) => byBundle[watchers.members[watcher]];
    const members = [...watchers.members.keys()].filter((watcher) => limitOf(watcher) >= 0);
    if (members.length === 0) return;
    const width = losses.reduce((a, b) => Math.max(a, b));
    this.pool.push(cutOf(this.goal.criterion, loss, members, members.map(limitOf), width));
  }

  private holds(cut: Cut, aim: Aim): boolean {
    return Math.min(...strainsIn(cut, this.placement.losses)) <= aim[cut.loss] * SLACK;
  }

  /** Violated cuts: the stand-ins of the last ones or, failing that, any. Every cut met is pooled. */
  private *separate(last: readonly Cut[], aim: Aim): Task<Cut[]> {
    const { separation } = this;
    const losses = this.goal.losses.toSorted().reverse();
    const hunts = [
      ...last.slice(0, 1).map(({ loss }) => separation.near(last, loss, aim[loss])),
      ...losses.map((loss) => separation.anywhere(loss, aim[loss])),
    ];
    for (const hunt of hunts) {
      const cuts = (yield* hunt).filter(({ limits }) => Math.max(...limits) <= this.terms.horizon);
      this.pool.push(...cuts);
      const violated = cuts.filter((cut) => !this.holds(cut, aim));
      if (violated.length > 0) return violated;
    }
    return [];
  }

  /** A cut that holds gets an anchor too, so that no stray breaks it. */
  private *anchor(cut: Cut, factor: number, strays: Strays): Task<void> {
    const { loss, members, limits } = cut;
    const caps = this.caps[loss];
    const strains = strainsIn(cut, this.placement.losses);
    const cap = (at: number) =>
      (caps[members[at]] = Math.min(caps[members[at]], limits[at] * factor));
    const isAnchor = (at: number) =>
      strains[at] <= factor && caps[members[at]] <= limits[at] * factor;
    if (members.some((_, at) => isAnchor(at))) return;
    const ranked = [...members.keys()].sort((a, b) => strains[a] - strains[b] || 0);
    if (strains[ranked[0]] <= factor) return void cap(ranked[0]);
    // Half are the best off, and half are spread over the rest.
    const half = EVICTION.trials / 2;
    const stride = Math.ceil(members.length / half);
    const tried = ranked.filter((_, rank) => rank < half || rank % stride === 0);
    const trials = tried.map((at) => {
      const evicted = strays.of(members[at], loss, limits[at] * factor);
      return { at, price: evicted.reduce((total, stray) => total + this.reluctance[stray], 0) };
    });
    yield tried.length * this.placement.everyone.threshold * STEPS_PER_DISTANCE;
    trials.sort((a, b) => a.price - b.price);
    for (const { at } of trials.slice(0, EVICTION.anchors[loss])) cap(at);
  }

  /** False if a cap had to be given up. */
  private *evict(strays: Strays): Task<boolean> {
    const { placement, caps, reluctance } = this;
    const { labels, watchers, losses } = placement;
    const { distances } = sitesOf(this.dispatcher.space);
    const leaving = new Set(
      DISTANCE_LOSSES.flatMap((loss) =>
        [...caps[loss].entries()]
          .filter(([watcher, cap]) => losses[loss][watcher] > cap)
          .flatMap(([watcher, cap]) => strays.of(watcher, loss, cap)),
      ),
    );
    const hosts = placement.members.map(
      (_, cluster) => new Host(cluster, placement, distances, caps),
    );
    const meanLoss = sum(losses.average) / losses.average.length;
    const released = new Set<number>();
    const before = watchers.members.map((bundle) => labels[bundle]);
    for (const stray of leaving) {
      const from = hosts[labels[stray]];
      const { host, upset } = this.choose(stray, hosts, meanLoss);
      if (upset.length > 0) reluctance[stray] *= EVICTION.reluctance;
      for (const anchor of upset) released.add(anchor);
      if (host !== from) {
        placement.move(stray, host.cluster);
        from.count(stray, -1);
        host.count(stray, 1);
      }
      yield hosts.length * EVICTION.references * 4 * STEPS_PER_DISTANCE;
    }
    watchers.members.forEach((bundle, watcher) => {
      if (labels[bundle] === before[watcher] && !released.has(watcher)) return;
      caps.average[watcher] = caps.maximum[watcher] = Infinity;
    });
    return released.size === 0;
  }

  /** The cheapest of the offers that overreach least. It can always stay. */
  private choose(stray: number, hosts: readonly Host[], meanLoss: number): Offer {
    const priceOf = ({ host, loss }: Offer) =>
      2 * loss - host.spread + meanLoss * PRICE.movingAll * +(host.cluster !== this.home[stray]);
    const isAllowed = ({ host, loss, doesHarm }: Offer) =>
      host.cluster === this.placement.labels[stray] || (!doesHarm && loss <= this.harmCaps[stray]);
    const push = (this.reluctance[stray] / this.placement.everyone.weights[stray]) ** EVICTION.push;
    const overreachOf = ({ host, overreach }: Offer) =>
      overreach > 1 && host.cluster === this.placement.labels[stray] ? overreach * push : overreach;
    return hosts
      .map((host) => host.offer(stray))
      .filter(isAllowed)
      .reduce((a, b) => ((overreachOf(b) - overreachOf(a) || priceOf(b) - priceOf(a)) < 0 ? b : a));
  }
}
