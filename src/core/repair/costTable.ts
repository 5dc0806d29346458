import type { Blocks } from './blocks';
import { priceOf } from './price';

/** Stands for the partner of a block that moves alone. */
export const NO_BLOCK = -1;

/** A clustering of blocks and its price, with the sums that price a move in constant time. */
export class CostTable {
  readonly labels: Int32Array;
  readonly sizes: Float64Array;
  /** Each cluster's sum of distances, pairs counted both ways. */
  private readonly sums: Float64Array;
  /** At `cluster * count + p`, the linkage of block p with the cluster. */
  private readonly links: Float64Array;
  private readonly agentCount: number;
  private readonly homeCost: number;
  private cost = 0;
  private moved = 0;

  /** `home` is the input clustering, which costs and moves are measured against. */
  constructor(
    private readonly blocks: Blocks,
    readonly home: Int32Array,
    readonly k: number,
  ) {
    this.labels = new Int32Array(blocks.count);
    this.sizes = new Float64Array(k);
    this.sums = new Float64Array(k);
    this.links = new Float64Array(k * blocks.count);
    this.agentCount = blocks.blockOf.length;
    this.reset(home);
    this.homeCost = this.cost;
  }

  get price(): number {
    return priceOf(this.cost / this.homeCost, this.moved / this.agentCount);
  }

  reset(labels: Int32Array): void {
    this.labels.set(labels);
    for (const sums of [this.sizes, this.sums, this.links]) sums.fill(0);
    this.cost = this.moved = 0;
    labels.forEach((cluster, block) => this.count(block, cluster, 1));
  }

  /** The price if `block` went to cluster `to`, and `partner` came from there in return. */
  priceAfter(block: number, to: number, partner: number): number {
    const { links, sums, sizes, home } = this;
    const { count, linkage, sizes: weights } = this.blocks;
    const from = this.labels[block];
    let own = linkage[block * count + block];
    let leaving = links[from * count + block];
    let joining = links[to * count + block];
    let flow = weights[block];
    let moved = flow * (Number(from === home[block]) - Number(to === home[block]));
    if (partner !== NO_BLOCK) {
      own += linkage[partner * count + partner] - 2 * linkage[block * count + partner];
      leaving -= links[from * count + partner];
      joining -= links[to * count + partner];
      flow -= weights[partner];
      moved += weights[partner] * (Number(to === home[partner]) - Number(from === home[partner]));
    }
    const added =
      clusterCost(sums[from] - 2 * leaving + own, sizes[from] - flow) +
      clusterCost(sums[to] + 2 * joining + own, sizes[to] + flow) -
      clusterCost(sums[from], sizes[from]) -
      clusterCost(sums[to], sizes[to]);
    return priceOf((this.cost + added) / this.homeCost, (this.moved + moved) / this.agentCount);
  }

  move(block: number, to: number): void {
    this.count(block, this.labels[block], -1);
    this.count(block, to, 1);
    this.labels[block] = to;
  }

  /** Counts a block into a cluster, or out of it. */
  private count(block: number, cluster: number, sign: 1 | -1): void {
    const { links, sums, sizes } = this;
    const { count, linkage, sizes: weights } = this.blocks;
    const [row, column] = [block * count, cluster * count];
    this.cost -= clusterCost(sums[cluster], sizes[cluster]);
    sums[cluster] += 2 * sign * links[column + block] + linkage[row + block];
    sizes[cluster] += sign * weights[block];
    this.cost += clusterCost(sums[cluster], sizes[cluster]);
    if (cluster !== this.home[block]) this.moved += sign * weights[block];
    for (let p = 0; p < count; p++) links[column + p] += sign * linkage[row + p];
  }
}

function clusterCost(sum: number, size: number): number {
  return size > 0 ? sum / (2 * size) : 0;
}
