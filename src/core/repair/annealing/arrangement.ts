import type { ByLoss } from '../cut';
import { priceOf } from '../price';
import type { Sample } from './sample';
import { PRICE } from '../tuning';

/** Stands for the partner of a point that moves alone. */
export const NO_POINT = -1;

/** A clustering of the sample, and each point's losses in it. */
export interface Snapshot extends ByLoss {
  readonly labels: Int32Array;
}

/** A clustering of the sample, with the sums that price a move in constant time. */
export class Arrangement {
  /** The price of moving every agent. */
  movingAll = PRICE.movingAll;
  readonly labels: Int32Array;
  /** Each cluster's points, in no order. */
  readonly members: number[][];
  /** Each cluster's weight. */
  readonly sizes: Float64Array;
  /** At `cluster * size + point`, the point's sum of distances to the cluster. */
  readonly totals: Float64Array;
  /** Each cluster's sum of distances, pairs counted both ways. */
  private readonly sums: Float64Array;
  private readonly agentCount: number;
  private readonly homeCost: number;
  private cost = 0;
  private moved = 0;

  /** `home` is the input clustering, which costs and moves are measured against. */
  constructor(
    private readonly sample: Sample,
    readonly home: Int32Array,
    readonly k: number,
  ) {
    this.labels = new Int32Array(sample.size);
    this.members = Array.from({ length: k }, () => []);
    this.sizes = new Float64Array(k);
    this.sums = new Float64Array(k);
    this.totals = new Float64Array(k * sample.size);
    this.agentCount = sample.pointOf.length;
    this.reset(home);
    this.homeCost = this.cost || 1;
  }

  /** Harm aside. */
  get price(): number {
    return priceOf(this.cost / this.homeCost, this.moved / this.agentCount, this.movingAll);
  }

  reset(labels: Int32Array): void {
    this.labels.set(labels);
    for (const sums of [this.sizes, this.sums, this.totals]) sums.fill(0);
    for (const members of this.members) members.length = 0;
    this.cost = this.moved = 0;
    labels.forEach((cluster, point) => this.count(point, cluster, 1));
  }

  /** Losses are added up afresh, so that no rounding is carried over. */
  snapshot(): Snapshot {
    const { size, table, weights } = this.sample;
    const [average, maximum] = [new Float64Array(size), new Float64Array(size)];
    for (let point = 0; point < size; point++) {
      const members = this.members[this.labels[point]];
      let total = 0;
      let farthest = 0;
      for (let at = 0; at < members.length; at++) {
        const distance = table[point * size + members[at]];
        total += weights[members[at]] * distance;
        farthest = distance > farthest ? distance : farthest;
      }
      average[point] = total / this.sizes[this.labels[point]];
      maximum[point] = farthest;
    }
    return { labels: this.labels.slice(), average, maximum };
  }

  /** The price if `point` went to cluster `to`, and `partner` came from there in return. */
  priceAfter(point: number, to: number, partner: number): number {
    const { totals, sums, sizes, home } = this;
    const { size, table, weights } = this.sample;
    const from = this.labels[point];
    let flow = weights[point];
    let leaving = flow * totals[from * size + point];
    let joining = flow * totals[to * size + point];
    let moved = flow * (Number(from === home[point]) - Number(to === home[point]));
    let between = 0;
    if (partner !== NO_POINT) {
      const weight = weights[partner];
      between = flow * weight * table[point * size + partner];
      leaving -= weight * totals[from * size + partner];
      joining -= weight * totals[to * size + partner];
      flow -= weight;
      moved += weight * (Number(to === home[partner]) - Number(from === home[partner]));
    }
    const added =
      clusterCost(sums[from] - 2 * (leaving + between), sizes[from] - flow) +
      clusterCost(sums[to] + 2 * (joining - between), sizes[to] + flow) -
      clusterCost(sums[from], sizes[from]) -
      clusterCost(sums[to], sizes[to]);
    return priceOf(
      (this.cost + added) / this.homeCost,
      (this.moved + moved) / this.agentCount,
      this.movingAll,
    );
  }

  move(point: number, to: number): void {
    this.count(point, this.labels[point], -1);
    this.count(point, to, 1);
    this.labels[point] = to;
  }

  /** Counts a point into a cluster, or out of it. */
  private count(point: number, cluster: number, sign: 1 | -1): void {
    const { totals, sums, sizes } = this;
    const { size, table, weights } = this.sample;
    const [row, column, weight] = [point * size, cluster * size, sign * weights[point]];
    this.cost -= clusterCost(sums[cluster], sizes[cluster]);
    sums[cluster] += 2 * weight * totals[column + point];
    sizes[cluster] += weight;
    this.cost += clusterCost(sums[cluster], sizes[cluster]);
    const members = this.members[cluster];
    if (sign > 0) members.push(point);
    else members.splice(members.indexOf(point), 1);
    if (cluster !== this.home[point]) this.moved += weight;
    for (let p = 0; p < size; p++) totals[column + p] += weight * table[row + p];
  }
}

function clusterCost(sum: number, size: number): number {
  return size > 0 ? sum / (2 * size) : 0;
}
