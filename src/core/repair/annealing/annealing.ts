import { hasExpired, type Deadline } from '../../deadline';
import type { Random } from '../../random';
import { greatest } from '../../rows';
import { Anchors } from './anchors';
import { NO_POINT, type Arrangement, type Snapshot } from './arrangement';
import type { Aim } from '../cut';
import type { CutPool } from './cutPool';
import { Penalty } from './penalty';
import { priceOfHarm } from '../price';
import type { Sample } from './sample';
import type { Separation } from './separation/separation';
import { ANNEALING } from '../tuning';

/** Prices this close differ by rounding. */
const SAME_PRICE = 1e-9;

/** A clustering of the sample in which separation finds no violation. */
export interface Solution {
  readonly labels: Int32Array;
  readonly price: number;
  /** The greatest ratio of an average loss to its baseline. */
  readonly harm: number;
}

/** What all runs of one repair share. */
export interface Workspace {
  readonly sample: Sample;
  readonly arrangement: Arrangement;
  readonly pool: CutPool;
  readonly separation: Separation;
  /** The number of agents from which a group is entitled to a cluster. */
  readonly threshold: number;
  /** By point, the average loss against which harm is priced. */
  readonly baseline: Float64Array;
  readonly random: Random;
}

export interface Schedule {
  readonly aim: Aim;
  /** By point, the greatest average loss allowed. */
  readonly harmCaps: Float64Array;
  readonly temperature: number;
  readonly stages: number;
  /** The price of a unit of penalty, at first. */
  readonly penaltyWeight: number;
  /** A coalition that gains 1% too much is taken to have stand-ins for this many % of its members. */
  readonly standIns: number;
  /** Whether each stage starts with a separation, and not only each would-be solution. */
  readonly separatesEarly: boolean;
  /**
   * Agents beyond this many in a cluster are penalised. Without it, the search can hide a huge cluster's
   * unfairness by plucking one member from each coalition that it knows.
   */
  readonly sizeLimit: number;
  /** The run is given up once it is too far above this price to come back. */
  readonly rivalPrice: number;
}

/** Prices the workspace's present arrangement, of which this is the snapshot. */
export function solutionOf(
  { arrangement, baseline }: Workspace,
  { labels, average }: Snapshot,
): Solution {
  const harm = greatest(average.map((loss, point) => loss / baseline[point]));
  return { labels, price: arrangement.price + priceOfHarm(harm), harm };
}

/** One run of simulated annealing on the price, with a penalty that grows until all cuts hold. */
export class Annealing {
  private readonly anchors: Anchors;
  private readonly penalty: Penalty;
  private penaltyWeight: number;
  private refutations = 0;

  constructor(
    private readonly workspace: Workspace,
    private readonly schedule: Schedule,
  ) {
    this.anchors = new Anchors(workspace.pool, schedule.aim, schedule.standIns, workspace.random);
    this.penalty = new Penalty(workspace.sample, workspace.arrangement);
    this.penaltyWeight = schedule.penaltyWeight;
  }

  /** Brings clusters down to the size limit while no cut is in force, since caps would freeze them half way. */
  evenOut(start: Int32Array): Int32Array {
    const { arrangement } = this.workspace;
    const { warm, cool, final } = ANNEALING.temperature;
    arrangement.reset(start);
    if (greatest(arrangement.sizes) <= this.schedule.sizeLimit + 1) return start;
    this.penalty.refresh(arrangement.snapshot());
    for (const heat of [Math.max(warm, this.schedule.temperature), cool, final]) {
      for (let check = 0; check < ANNEALING.checks; check++) this.sweep(heat);
    }
    return arrangement.labels.slice();
  }

  /** The cheapest solution met on the way, if that beats the rival. */
  run(start: Int32Array, deadline: Deadline): Solution | undefined {
    const { arrangement } = this.workspace;
    const { temperature, stages, rivalPrice, separatesEarly } = this.schedule;
    // The stages past the last, at its temperature, are for a run that has no solution yet.
    const overtime = ANNEALING.stages.full;
    let best: Solution | undefined;
    arrangement.reset(start);
    for (let stage = 0; stage < stages + (best ? 0 : overtime) && !hasExpired(deadline); stage++) {
      const cooled = Math.min(1, stage / (stages - 1));
      if (stage > 2 && arrangement.price > rivalPrice + temperature * (1 - cooled) ** 2) break;
      const heat = temperature ** (1 - cooled) * ANNEALING.temperature.final ** cooled;
      // Cuts that are learnt while the penalty is still mild are met at the least price.
      if (separatesEarly && !best && arrangement.price < rivalPrice)
        this.separate(arrangement.snapshot());
      for (let check = 0; check < ANNEALING.checks; check++) {
        best = this.check(best?.price ?? rivalPrice) ?? best;
        this.sweep(heat);
      }
    }
    return best;
  }

  /** The present state, if it is a solution below this price. Sets the penalty for the next sweeps. */
  private check(toBeat: number): Solution | undefined {
    const snapshot = this.workspace.arrangement.snapshot();
    const solution = this.anchor(snapshot) ? solutionOf(this.workspace, snapshot) : undefined;
    // Separation is dear, and more cuts cannot help a state that is no better than one in hand.
    if (!solution || solution.price >= toBeat - SAME_PRICE) return undefined;
    if (!this.separate(snapshot)) return solution;
    const caution = ANNEALING.caution.step;
    // A run that has nothing to beat must end with something, so its caution grows ever faster.
    this.anchors.tighten(toBeat === Infinity ? caution * ++this.refutations : caution);
    this.anchor(snapshot);
    return undefined;
  }

  /** Whether the snapshot violates any cut. Those that it does are put in force. */
  private separate(snapshot: Snapshot): boolean {
    const cuts = this.workspace.separation.violatedCuts(snapshot, this.schedule.aim);
    for (const cut of cuts) this.anchors.enforce(cut);
    return cuts.length > 0;
  }

  /** Returns whether all cuts in force and all limits on harm hold. */
  private anchor(snapshot: Snapshot): boolean {
    const { caps } = this.penalty;
    const { harmCaps } = this.schedule;
    caps.average.set(harmCaps);
    caps.maximum.fill(Infinity);
    const allHold =
      this.anchors.choose(snapshot, caps) &&
      harmCaps.every((cap, point) => snapshot.average[point] <= cap);
    this.penaltyWeight *= allHold ? ANNEALING.growth.satisfied : ANNEALING.growth.violated;
    this.penalty.refresh(snapshot);
    return allHold;
  }

  /** Mostly offers each point to a neighbour's cluster, alone or in exchange for that neighbour. */
  private sweep(heat: number): void {
    const { random, arrangement, sample } = this.workspace;
    const { labels, home, sizes, k } = arrangement;
    const { size, neighbours, weights } = sample;
    const { moves, sweeps } = ANNEALING;
    const { sizeLimit } = this.schedule;
    const perAgent = size / sample.pointOf.length;
    const excessOf = (agents: number) =>
      Math.max(0, agents - sizeLimit) * perAgent * ANNEALING.crowding;
    const weight = this.penaltyWeight;
    // Three clusters' worth of neighbours reach into all clusters nearby.
    const reach = Math.min(size, (3 * size) / k + 4);
    let { price } = arrangement;
    for (let proposal = 0; proposal < sweeps * size; proposal++) {
      const point = proposal % size;
      const kind = random.fraction();
      const draw = random.fraction();
      const neighbour = neighbours[point * size + Math.floor(draw * reach)];
      const partner = kind > 1 - moves.swap ? neighbour : NO_POINT;
      const from = labels[point];
      let to = labels[neighbour];
      if (kind < moves.anywhere) to = Math.floor(draw * k);
      else if (kind < moves.anywhere + moves.home) to = home[point];
      if (to === from) continue;
      const flow = weights[point] - (partner === NO_POINT ? 0 : weights[partner]);
      const crowding =
        excessOf(sizes[to] + flow) +
        excessOf(sizes[from] - flow) -
        excessOf(sizes[to]) -
        excessOf(sizes[from]);
      const saving = (price - arrangement.priceAfter(point, to, partner)) * size;
      // Or light points would wander freely at any heat.
      const ownHeat = heat * Math.min(1, weights[point] * perAgent);
      const allowance = (saving - ownHeat * Math.log(1 - random.fraction())) / weight - crowding;
      if (!this.penalty.allows(point, to, partner, allowance)) continue;
      arrangement.move(point, to);
      if (partner !== NO_POINT) arrangement.move(partner, from);
      this.penalty.moved(from, to, point, partner);
      price = arrangement.price;
    }
  }
}
