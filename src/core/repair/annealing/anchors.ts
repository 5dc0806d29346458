import type { Random } from '../../random';
import { SLACK, type Aim, type ByLoss, type Cut } from '../cut';
import type { CutPool } from './cutPool';
import { ANNEALING } from '../tuning';

interface Standing {
  /** How many anchors the cut has. */
  count: number;
  /** The place of its best-off member, when that was last looked for. */
  bestOff: number;
}

/**
 * Turns cuts into caps on single points' losses. A cut holds if any one member is content, so its
 * best-off member becomes its **anchor**, and keeps to its limit until anchors are chosen again.
 */
export class Anchors {
  private readonly inForce: Map<Cut, Standing>;
  /** Below 1, caps also keep off coalitions much like the known ones. */
  private caution = 1;

  constructor(
    private readonly pool: CutPool,
    private readonly aim: Aim,
    private readonly standIns: number,
    private readonly random: Random,
  ) {
    this.inForce = new Map(pool.recent().map((cut) => [cut, { count: 1, bestOff: 0 }]));
  }

  enforce(violated: Cut): void {
    const cut = this.pool.add(violated);
    if (!this.inForce.has(cut)) this.inForce.set(cut, { count: 1, bestOff: 0 });
  }

  tighten(share: number): void {
    this.caution = Math.max(1 - ANNEALING.caution.most, this.caution - share);
  }

  /** Lowers `caps` for the anchors that suit these losses. Returns whether every cut holds. */
  choose(losses: ByLoss, caps: ByLoss): boolean {
    let allHold = true;
    for (const [cut, standing] of this.inForce) {
      const { loss, members, limits } = cut;
      const present = losses[loss];
      const own = caps[loss];
      const factor = this.aim[loss] * SLACK;
      let { bestOff } = standing;
      // An anchor with room to spare is in no move's way, so a better one is not looked for.
      if (!(present[members[bestOff]] < ANNEALING.roomy * factor * limits[bestOff])) {
        bestOff = standing.bestOff = placeOfBestOff(cut, present);
      }
      const holds = present[members[bestOff]] <= factor * limits[bestOff];
      if (!holds) this.reinforce(cut, standing, present[members[bestOff]] / limits[bestOff]);
      allHold &&= holds;
      const { count } = standing;
      const perLimit = factor * this.caution;
      if (holds && count === 1) {
        own[members[bestOff]] = Math.min(own[members[bestOff]], limits[bestOff] * perLimit);
        continue;
      }
      for (const at of this.ranked(cut, present, holds, count)) {
        own[members[at]] = Math.min(own[members[at]], limits[at] * perLimit);
      }
    }
    return allHold;
  }

  /**
   * A coalition that gains much has stand-ins, so that contenting one member only brings up the
   * next. It gets anchors in proportion, which is more than fairness asks, for the rest of the run.
   */
  private reinforce(cut: Cut, standing: Standing, gain: number): void {
    const share = Math.min(ANNEALING.mostAnchored, this.standIns * (gain / this.aim[cut.loss] - 1));
    standing.count = Math.max(standing.count, Math.floor(share * cut.members.length) || 0);
    this.pool.touch(cut);
  }

  /** The places of the best-off members. While the cut is violated, others get their turn too. */
  private ranked({ members, limits }: Cut, present: Float64Array, holds: boolean, count: number) {
    const places: number[] = [];
    const strains: number[] = [];
    for (let at = 0; at < members.length; at++) {
      let strain = present[members[at]] / limits[at] || 0;
      // Noise only raises a strain, so none is drawn for a member that is out already.
      if (places.length === count && strain >= strains[count - 1]) continue;
      if (!holds) strain *= 1 + ANNEALING.noise * this.random.fraction();
      let rank = places.length;
      for (; rank > 0 && strains[rank - 1] > strain; rank--) {
        if (rank === count) continue;
        places[rank] = places[rank - 1];
        strains[rank] = strains[rank - 1];
      }
      if (rank === count) continue;
      places[rank] = at;
      strains[rank] = strain;
    }
    return places;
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
