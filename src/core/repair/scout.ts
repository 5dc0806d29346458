import type { DistanceLoss } from '../factor';
import { ball, type Blocks } from './blocks';
import { SLACK, type Demand } from './demandPool';
import { GroupTrimmer, type Group } from './groupTrimmer';
import { slotOf } from './lossTable';

/** A group is gathered this much too large, so that its worst-placed members can be dropped. */
const OVERSIZE = 1.5;

/** Centres tried, for each coalition's worth of blocks. More would find the same groups again. */
const CENTRES_PER_COALITION = 8;

/** A quick, incomplete search for coalitions that break FJR, so that the audit is rarely needed. */
export class Scout {
  private readonly trimmer: GroupTrimmer;
  private readonly stride: number;
  /** Around each centre, the group that is found when nobody is passed over. */
  private readonly tightest: (Group | undefined)[] = [];
  private sweeps = 0;

  constructor(
    private readonly blocks: Blocks,
    private readonly threshold: number,
    readonly loss: DistanceLoss,
  ) {
    const blocksPerCoalition = (blocks.count * threshold) / blocks.blockOf.length;
    this.stride = Math.ceil(blocksPerCoalition / CENTRES_PER_COALITION);
    this.trimmer = new GroupTrimmer(blocks, threshold, loss);
  }

  /** The demands of some coalitions that would gain more than `alpha`. */
  sweep(losses: Float64Array, alpha: number): Demand[] {
    const demands: Demand[] = [];
    const covered = new Set<number>();
    for (
      let centre = this.sweeps++ % this.stride;
      centre < this.blocks.count;
      centre += this.stride
    ) {
      const group = covered.has(centre) ? undefined : this.around(centre, losses, alpha);
      if (!group) continue;
      for (const block of group.members) covered.add(block);
      const slots = group.members.map((block) => slotOf(block, this.loss)).sort((a, b) => a - b);
      demands.push({ slots, caps: slots.map(() => alpha * group.width) });
    }
    return demands;
  }

  /** Whoever is too well off for the tightest group is so for wider ones, and is passed over. */
  private around(centre: number, losses: Float64Array, alpha: number): Group | undefined {
    let floor = -1;
    const wouldJoin = (block: number) => losses[slotOf(block, this.loss)] > floor;
    let group = (this.tightest[centre] ??= this.gather(centre, wouldJoin));
    while (group && group.width <= this.blocks.horizon) {
      floor = Math.max(floor, alpha * group.width * SLACK);
      if (group.members.every(wouldJoin)) return group;
      group = wouldJoin(centre) ? this.gather(centre, wouldJoin) : undefined;
    }
    return undefined;
  }

  private gather(centre: number, isAdmitted: (block: number) => boolean): Group | undefined {
    return this.trimmer.trim(ball(this.blocks, centre, OVERSIZE * this.threshold, isAdmitted));
  }
}
