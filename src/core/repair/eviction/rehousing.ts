import { sum } from '../../rows';
import type { Distances } from '../../space/distances';
import type { Task } from '../../task';
import { EVICTION, PRICE } from '../tuning';
import { Host, type Caps, type Offer } from './host';
import type { Placement } from './placement';

/** By bundle. */
export interface Origins {
  /** Its cluster in the input; -1 if that is dissolved. */
  readonly home: Float64Array;
  /** The greatest average loss allowed. */
  readonly harmCaps: Float64Array;
}

interface PricedOffer extends Offer {
  /** What it adds to `priceOf`, times the sum of all average losses. */
  readonly price: number;
}

/** One round of moves, under fixed caps. */
export class Rehousing {
  private readonly hosts: Host[];
  private readonly meanLoss: number;

  constructor(
    private readonly placement: Placement,
    distances: Distances,
    caps: Caps,
    private readonly origins: Origins,
  ) {
    const { members, losses } = placement;
    this.hosts = members.map((_, cluster) => new Host(cluster, placement, distances, caps));
    this.meanLoss = sum(losses.average) / losses.average.length;
  }

  /** Each takes the cheapest of the offers that overreach least. False if some break a cap anywhere. */
  *settle(strays: Iterable<number>): Task<boolean> {
    const burdened = new Set<Host>();
    let isSettled = true;
    for (const stray of strays) {
      const offers = yield* this.offersTo(stray);
      const { host, overreach } = offers.reduce((a, b) =>
        (b.overreach - a.overreach || b.price - a.price) < 0 ? b : a,
      );
      isSettled &&= overreach <= 1;
      if (host !== this.hostOf(stray)) this.move(stray, host);
      // Where the limit on harm alone holds it, draining moves many for little.
      else if (overreach > 1 && offers.length > 1) burdened.add(host);
    }
    for (const host of burdened) yield* this.drain(host);
    return isSettled;
  }

  /**
   * Where a stray cannot leave, others do: those whom it costs least. Round by round the cluster
   * shrinks, until those who are left with the stray are too few to form a coalition.
   */
  private *drain({ cluster }: Host): Task<void> {
    const { placement } = this;
    const members = placement.bundlesIn(cluster);
    const exits: { bundle: number; price: number }[] = [];
    for (const bundle of members) {
      const exit = yield* this.exitOf(bundle);
      if (exit) exits.push({ bundle, price: exit.price });
    }
    let surplus = placement.weightOf(members) * (1 - 1 / EVICTION.shrinkage);
    for (const { bundle } of exits.sort((a, b) => a.price - b.price || 0)) {
      if (surplus <= 0) break;
      // Those before it may have used up the room.
      const exit = yield* this.exitOf(bundle);
      if (!exit) continue;
      this.move(bundle, exit.host);
      surplus -= placement.everyone.weights[bundle];
    }
  }

  /** The cheapest other cluster where it breaks no cap, priced against staying. */
  private *exitOf(bundle: number): Task<PricedOffer | undefined> {
    const offers = yield* this.offersTo(bundle);
    const own = this.hostOf(bundle);
    const staying = offers.find(({ host }) => host === own)?.price ?? 0;
    const others = offers.filter(({ host, overreach }) => host !== own && overreach <= 1);
    const best = others.sort((a, b) => a.price - b.price || 0).at(0);
    return best && { ...best, price: best.price - staying };
  }

  /** Those within the limit on harm. It can always stay. */
  private *offersTo(bundle: number): Task<PricedOffer[]> {
    const { hosts, meanLoss } = this;
    const { home, harmCaps } = this.origins;
    yield hosts.reduce((steps, each) => steps + each.stepsPerOffer, 0);
    const isAllowed = ({ host, loss, doesHarm }: Offer) =>
      host === this.hostOf(bundle) || (!doesHarm && loss <= harmCaps[bundle]);
    const priceOf = ({ host, loss }: Offer) =>
      2 * loss - host.spread + meanLoss * PRICE.movingAll * +(host.cluster !== home[bundle]);
    const offers = hosts.map((host) => host.offer(bundle)).filter(isAllowed);
    return offers.map((offer) => ({ ...offer, price: priceOf(offer) }));
  }

  private hostOf(bundle: number): Host {
    return this.hosts[this.placement.labels[bundle]];
  }

  private move(bundle: number, to: Host): void {
    const from = this.hostOf(bundle);
    this.placement.move(bundle, to.cluster);
    from.count(bundle, -1);
    to.count(bundle, 1);
  }
}
