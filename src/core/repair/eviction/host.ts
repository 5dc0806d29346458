import { STEPS_PER_DISTANCE, type Group } from '../../search/candidates';
import type { Distances } from '../../space/distances';
import type { ByLoss } from '../cut';
import { EVICTION } from '../tuning';
import type { Placement } from './placement';

/** By watcher, the losses that must not be exceeded. Infinity where there is no limit. */
export interface Caps extends ByLoss {
  /** On the average loss too, and kept even where a stray has nowhere else to go. */
  readonly harm: Float64Array;
}

/** What taking in a bundle would mean for a cluster. */
export interface Offer {
  readonly host: Host;
  /** About the bundle's average loss there. */
  readonly loss: number;
  /** The greatest ratio by which it would break an anchor's cap; else 1. */
  readonly overreach: number;
  readonly doesHarm: boolean;
}

/** One cluster during a round of evictions. */
export class Host {
  /** About the mean of its average losses. */
  spread = 0;
  private size: number;
  /** Its members whose distances stand in for those of all, and its size when they were drawn. */
  private references!: Group;
  private drawnAt = 0;
  /** Its watchers that have a cap, and each one's sum of distances to the cluster. */
  private readonly guards: Int32Array;
  private readonly totals: Float64Array;
  /** The references', then the guards'. */
  private sites!: Int32Array;
  private row!: Float64Array;

  constructor(
    readonly cluster: number,
    private readonly placement: Placement,
    private readonly distances: Distances,
    private readonly caps: Caps,
  ) {
    const isCapped = (watcher: number) =>
      Math.min(caps.average[watcher], caps.maximum[watcher], caps.harm[watcher]) < Infinity;
    this.size = placement.weightOf(placement.members[cluster]);
    this.guards = placement.watchersIn(cluster).filter(isCapped);
    this.totals = Float64Array.from(
      this.guards,
      (guard) => placement.losses.average[guard] * this.size,
    );
    this.draw(placement.members[cluster]);
  }

  get stepsPerOffer(): number {
    return this.sites.length * (STEPS_PER_DISTANCE + 4);
  }

  offer(bundle: number): Offer {
    const { placement, caps, guards, totals } = this;
    const loss = this.measure(bundle);
    const weight = placement.everyone.weights[bundle];
    let overreach = 1;
    let doesHarm = false;
    for (let at = 0; at < guards.length; at++) {
      const guard = guards[at];
      const distance = this.row[this.references.members.length + at];
      const average = Math.min(distance, (totals[at] + weight * distance) / (this.size + weight));
      const excess = Math.max(
        distance / caps.maximum[guard] || 0,
        average / caps.average[guard] || 0,
      );
      if (excess <= 1 && average <= caps.harm[guard]) continue;
      if (placement.labels[placement.watchers.members[guard]] !== this.cluster) continue;
      doesHarm ||= average > caps.harm[guard];
      overreach = Math.max(overreach, excess);
    }
    return { host: this, loss, overreach, doesHarm };
  }

  /** Counts in, or out, the bundle of its last offer, once that has moved. */
  count(bundle: number, sign: 1 | -1): void {
    const { totals, row, references } = this;
    const weight = sign * this.placement.everyone.weights[bundle];
    for (let at = 0; at < totals.length; at++)
      totals[at] += weight * row[references.members.length + at];
    this.size += weight;
    if (this.size >= 2 * this.drawnAt) this.draw(this.placement.bundlesIn(this.cluster));
  }

  private draw(members: Int32Array): void {
    const { everyone, watchers } = this.placement;
    const references = this.placement.sampleOf(members, EVICTION.references);
    const bundles = [...references.members, ...this.guards.map((guard) => watchers.members[guard])];
    this.references = references;
    this.drawnAt = this.size;
    this.sites = Int32Array.from(bundles, (bundle) => everyone.sites[bundle]);
    this.row = new Float64Array(bundles.length);
    this.spread = references.members.reduce(
      (total, bundle, at) => total + (this.measure(bundle) * references.counts[at]) / this.size,
      0,
    );
  }

  /** Fills `row`, and returns the mean distance to the references. */
  private measure(bundle: number): number {
    const { row, sites, references } = this;
    this.distances.gather(this.placement.everyone.sites[bundle], sites, sites.length, row);
    let total = 0;
    for (let at = 0; at < references.counts.length; at++) total += row[at] * references.counts[at];
    return total && total / this.drawnAt;
  }
}
