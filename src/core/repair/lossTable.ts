import type { DistanceLoss } from '../factor';
import type { Blocks } from './blocks';

/** Where a block's loss is kept in `LossTable.losses`. */
export function slotOf(block: number, loss: DistanceLoss): number {
  return 2 * block + (loss === 'average' ? 0 : 1);
}

/** Both losses of every leader, kept up to date through moves that can be tried and taken back. */
export class LossTable {
  readonly losses: Float64Array;
  private readonly totals: Float64Array;
  private readonly sizes: Float64Array;
  private members: number[][] = [];
  /** The blocks of the two clusters in the trial, each with its total and losses before it. */
  private readonly saved: Float64Array;
  private savedLength = 0;

  constructor(
    private readonly blocks: Blocks,
    private readonly k: number,
  ) {
    this.losses = new Float64Array(2 * blocks.count);
    this.totals = new Float64Array(blocks.count);
    this.sizes = new Float64Array(k);
    this.saved = new Float64Array(4 * blocks.count);
  }

  reset(labels: Int32Array): void {
    this.members = Array.from({ length: this.k }, () => []);
    this.sizes.fill(0);
    labels.forEach((cluster, block) => this.enrol(block, cluster));
    labels.forEach((cluster, block) => this.measure(block, cluster));
  }

  /** Remembers the losses in two clusters, between which moves are about to be tried. */
  save(first: number, second: number): void {
    this.savedLength = 0;
    this.saveCluster(first);
    this.saveCluster(second);
  }

  /** Goes back to the saved losses. Each move since must be reversed with `transfer`. */
  restore(): void {
    const { saved, losses, totals } = this;
    for (let at = 0; at < this.savedLength; at += 4) {
      const p = saved[at];
      totals[p] = saved[at + 1];
      losses[2 * p] = saved[at + 2];
      losses[2 * p + 1] = saved[at + 3];
    }
  }

  /** Changes who is where, and leaves the losses as they are. */
  transfer(block: number, from: number, to: number): void {
    const members = this.members[from];
    members[members.indexOf(block)] = members[members.length - 1];
    members.pop();
    this.sizes[from] -= this.blocks.sizes[block];
    this.enrol(block, to);
  }

  move(block: number, from: number, to: number): void {
    const { losses, totals } = this;
    const { count, toAll, toFarthest } = this.blocks;
    const row = block * count;
    this.transfer(block, from, to);
    for (const p of this.members[from]) {
      // A sum is only reduced by less than its largest term, which keeps rounding errors small.
      if (toFarthest[row + p] >= losses[2 * p + 1]) this.measure(p, from);
      else losses[2 * p] = (totals[p] -= toAll[row + p]) / this.sizes[from];
    }
    for (const p of this.members[to]) {
      losses[2 * p] = (totals[p] += toAll[row + p]) / this.sizes[to];
      if (toFarthest[row + p] > losses[2 * p + 1]) losses[2 * p + 1] = toFarthest[row + p];
    }
    this.measure(block, to);
  }

  private enrol(block: number, cluster: number): void {
    this.members[cluster].push(block);
    this.sizes[cluster] += this.blocks.sizes[block];
  }

  private measure(p: number, cluster: number): void {
    const { count, toAll, toFarthest } = this.blocks;
    let total = 0;
    let farthest = 0;
    for (const q of this.members[cluster]) {
      total += toAll[q * count + p];
      if (toFarthest[q * count + p] > farthest) farthest = toFarthest[q * count + p];
    }
    this.totals[p] = total;
    this.losses[2 * p] = total / this.sizes[cluster];
    this.losses[2 * p + 1] = farthest;
  }

  private saveCluster(cluster: number): void {
    const { saved, losses, totals } = this;
    for (const p of this.members[cluster]) {
      saved[this.savedLength++] = p;
      saved[this.savedLength++] = totals[p];
      saved[this.savedLength++] = losses[2 * p];
      saved[this.savedLength++] = losses[2 * p + 1];
    }
  }
}
