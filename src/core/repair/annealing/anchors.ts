import type { Random } from '../../random';
import { SLACK, strainsIn, type Aim, type ByLoss, type Cut } from '../cut';
import type { CutPool } from './cutPool';
import { ANNEALING } from '../tuning';

/**
 * Turns cuts into caps on single points' losses. A cut holds if any one member is content, so its
 * best-off member becomes its **anchor**, and keeps to its limit until anchors are chosen again.
 */
export class Anchors {
  /** The cuts in force, each with its number of anchors. */
  private readonly counts: Map<Cut, number>;
  /** Below 1, caps also keep off coalitions much like the known ones. */
  private caution = 1;

  constructor(
    private readonly pool: CutPool,
    private readonly aim: Aim,
    private readonly standIns: number,
    private readonly random: Random,
  ) {
    this.counts = new Map(pool.recent().map((cut) => [cut, 1]));
  }

  enforce(violated: Cut): void {
    const cut = this.pool.add(violated);
    if (!this.counts.has(cut)) this.counts.set(cut, 1);
  }

  tighten(share: number): void {
    this.caution = Math.max(1 - ANNEALING.mostCaution, this.caution - share);
  }

  /** Lowers `caps` for the anchors that suit these losses. Returns whether every cut holds. */
  choose(losses: ByLoss, caps: ByLoss): boolean {
    let allHold = true;
    this.counts.forEach((anchored, cut) => {
      const { loss, members, limits } = cut;
      const [present, own] = [losses[loss], caps[loss]];
      const factor = this.aim[loss] * SLACK;
      const bestOff = placeOfBestOff(cut, present);
      const holds = present[members[bestOff]] <= factor * limits[bestOff];
      const gain = present[members[bestOff]] / limits[bestOff];
      const count = holds ? anchored : this.reinforce(cut, anchored, gain);
      allHold &&= holds;
      for (const at of holds && count === 1 ? [bestOff] : this.ranked(cut, losses, holds, count)) {
        own[members[at]] = Math.min(own[members[at]], limits[at] * factor * this.caution);
      }
    });
    return allHold;
  }

  /**
   * A coalition that gains much has stand-ins, so that contenting one member only brings up the
   * next. It gets anchors in proportion, which is more than fairness asks, for the rest of the run.
   */
  private reinforce(cut: Cut, anchored: number, gain: number): number {
    const share = Math.min(ANNEALING.mostAnchored, this.standIns * (gain / this.aim[cut.loss] - 1));
    const count = Math.max(anchored, Math.floor(share * cut.members.length) || 0);
    this.counts.set(cut, count);
    this.pool.touch(cut);
    return count;
  }

  /** The places of the best-off members. While the cut is violated, others get their turn too. */
  private ranked(cut: Cut, losses: ByLoss, holds: boolean, count: number): number[] {
    const strains = strainsIn(cut, losses).map((strain) =>
      holds ? strain : strain * (1 + ANNEALING.noise * this.random.fraction()),
    );
    if (count === 1) return [strains.indexOf(Math.min(...strains))];
    return [...strains.keys()].sort((a, b) => strains[a] - strains[b] || 0).slice(0, count);
  }
}

function placeOfBestOff({ members, limits }: Cut, present: Float64Array): number {
  let best = 0;
  // Cross-multiplied, since this is the search's hottest loop.
  for (let at = 1, loss = present[members[0]], limit = limits[0]; at < members.length; at++) {
    const own = present[members[at]];
    if (own !== 0 && own * limit >= loss * limits[at]) continue;
    best = at;
    loss = own;
    limit = limits[at];
  }
  return best;
}
