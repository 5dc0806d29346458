import type { DistanceLoss } from '../factor';
import { greatest } from '../rows';
import type { Blocks } from './blocks';

/** Under the maximum loss a member is judged by this power of its distances: the far ones rule. */
const POWER = 8;

/** A sum that has shrunk to this share of its start is mostly rounding, and is added up again. */
const CANCELLATION = 1e-10;

export interface Group {
  readonly members: readonly number[];
  /** The greatest loss of a member in the group. */
  readonly width: number;
}

/** Cuts sets of blocks down to cohesive groups of `threshold` agents or more. */
export class GroupTrimmer {
  private readonly terms: Float64Array;
  private readonly strains: Float64Array;

  constructor(
    private readonly blocks: Blocks,
    private readonly threshold: number,
    private readonly loss: DistanceLoss,
  ) {
    const { toLeader, count } = blocks;
    const unit = greatest(toLeader) || 1;
    this.terms = loss === 'average' ? toLeader : toLeader.map((length) => (length / unit) ** POWER);
    this.strains = new Float64Array(count);
  }

  /** Drops the worst-placed of `members` for as long as enough agents remain, if there are enough. */
  trim(members: number[]): Group | undefined {
    const { strains, terms } = this;
    const { count, sizes } = this.blocks;
    let size = members.reduce((sum, block) => sum + sizes[block], 0);
    if (size < this.threshold) return undefined;
    let initial = Infinity;
    for (;;) {
      let worst = this.placeOfWorst(members);
      if (!(strains[members[worst]] >= initial * CANCELLATION)) {
        this.addUp(members);
        worst = this.placeOfWorst(members);
        initial = strains[members[worst]];
      }
      const dropped = members[worst];
      if (size - sizes[dropped] < this.threshold) break;
      members[worst] = members[members.length - 1];
      members.pop();
      size -= sizes[dropped];
      for (const p of members) strains[p] -= terms[dropped * count + p] * sizes[dropped];
    }
    return { members, width: this.width(members, size) };
  }

  private placeOfWorst(members: number[]): number {
    const { strains } = this;
    let worst = 0;
    for (let at = 1; at < members.length; at++) {
      if (strains[members[at]] >= strains[members[worst]]) worst = at;
    }
    return worst;
  }

  private addUp(members: number[]): void {
    const { strains, terms } = this;
    const { count, sizes } = this.blocks;
    for (let a = 0; a < members.length; a++) {
      const p = members[a];
      let strain = 0;
      for (let b = 0; b < a; b++) {
        const q = members[b];
        strain += terms[p * count + q] * sizes[q];
        strains[q] += terms[p * count + q] * sizes[p];
      }
      strains[p] = strain;
    }
  }

  /** Leaders' losses among all agents of the blocks, as their losses in a cluster are measured. */
  private width(members: number[], size: number): number {
    const { count, toAll, toFarthest } = this.blocks;
    if (this.loss === 'average') {
      const worst = members[this.placeOfWorst(members)];
      return members.reduce((sum, q) => sum + toAll[q * count + worst], 0) / size;
    }
    let width = 0;
    for (const q of members) {
      for (const p of members)
        if (toFarthest[q * count + p] > width) width = toFarthest[q * count + p];
    }
    return width;
  }
}
