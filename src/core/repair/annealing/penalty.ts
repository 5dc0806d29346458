import { DISTANCE_LOSSES } from '../../factor';
import type { ByLoss } from '../cut';
import { NO_POINT, type Arrangement } from './arrangement';
import type { Sample } from './sample';
import { ANNEALING } from '../tuning';

/** An overshoot counts no more than this, so that a cap of 0 does not outweigh all others. */
const MAX_OVERSHOOT = 10;

/**
 * What it costs for points' losses to exceed their caps. Under the
 * maximum loss every cluster-mate beyond the cap counts, not the farthest alone, so that each one
 * that leaves is progress.
 */
export class Penalty {
  /** Infinity where a point has none. */
  readonly caps: ByLoss;
  /** How much each point's overshoot counts. */
  private readonly urgencies: ByLoss;
  /** By cluster, its points that have a cap. */
  private readonly capped: Record<keyof ByLoss, number[][]>;
  /** By cluster, its penalty under the average loss. */
  private readonly averagePenalties: Float64Array;
  /** By cluster, whether a maximum loss in it may be above its cap. */
  private readonly isStrained: Uint8Array;
  private readonly perWeight: number;

  constructor(
    private readonly sample: Sample,
    private readonly arrangement: Arrangement,
  ) {
    const filled = (value: number) => ({
      average: new Float64Array(sample.size).fill(value),
      maximum: new Float64Array(sample.size).fill(value),
    });
    this.caps = filled(Infinity);
    this.urgencies = filled(1);
    this.capped = { average: [], maximum: [] };
    this.averagePenalties = new Float64Array(arrangement.k);
    this.isStrained = new Uint8Array(arrangement.k);
    this.perWeight = sample.size / sample.pointOf.length;
  }

  /** Call after changing caps. Each one that is exceeded counts more from now on. */
  refresh(losses: ByLoss): void {
    for (const loss of DISTANCE_LOSSES) {
      const [present, caps, urgencies] = [losses[loss], this.caps[loss], this.urgencies[loss]];
      for (let point = 0; point < caps.length; point++) {
        if (present[point] > caps[point]) urgencies[point] *= ANNEALING.growth.exceeded;
      }
    }
    this.arrangement.members.forEach((members, cluster) => {
      this.update(cluster);
      const isOver = (point: number) => losses.maximum[point] > this.caps.maximum[point];
      this.isStrained[cluster] = Number(members.some(isOver));
    });
  }

  /** Call after a move between these clusters. */
  moved(from: number, to: number, point: number, partner: number): void {
    this.update(from);
    this.update(to);
    if (this.conflicts(point, to, NO_POINT) > 0) this.isStrained[to] = 1;
    if (partner !== NO_POINT && this.conflicts(partner, from, NO_POINT) > 0) {
      this.isStrained[from] = 1;
    }
  }

  /** Whether the penalty rises by at most `allowance` if `point` goes `to`, in exchange for `partner`. */
  allows(point: number, to: number, partner: number, allowance: number): boolean {
    const { averagePenalties, isStrained } = this;
    const from = this.arrangement.labels[point];
    const isSwap = partner !== NO_POINT;
    let left = allowance + averagePenalties[from] + averagePenalties[to];
    if (isStrained[from]) left += this.conflicts(point, from, NO_POINT);
    if (isSwap && isStrained[to]) left += this.conflicts(partner, to, NO_POINT);
    if (left < 0) return false;
    left -= this.conflicts(point, to, partner);
    if (isSwap && left >= 0) left -= this.conflicts(partner, from, point);
    if (left >= 0) left -= this.averagePenalty(to, point, partner);
    return left >= 0 && left >= this.averagePenalty(from, partner, point);
  }

  private update(cluster: number): void {
    const { capped, caps } = this;
    const members = this.arrangement.members[cluster];
    capped.average[cluster] = members.filter((point) => caps.average[point] < Infinity);
    capped.maximum[cluster] = members.filter((point) => caps.maximum[point] < Infinity);
    this.averagePenalties[cluster] = this.averagePenalty(cluster, NO_POINT, NO_POINT);
  }

  /** The penalty under the maximum loss of all pairs of `point` and a member other than `absent`. */
  private conflicts(point: number, cluster: number, absent: number): number {
    const { size, table } = this.sample;
    const caps = this.caps.maximum;
    const urgencies = this.urgencies.maximum;
    const row = point * size;
    let caused = 0;
    for (const mate of this.capped.maximum[cluster]) {
      const distance = table[row + mate];
      if (distance > caps[mate] && mate !== absent) {
        caused += urgencies[mate] * Math.min(MAX_OVERSHOOT, distance / caps[mate]);
      }
    }
    let suffered = 0;
    const cap = caps[point];
    if (cap < Infinity) {
      for (const mate of this.arrangement.members[cluster]) {
        const distance = table[row + mate];
        if (distance > cap && mate !== absent) {
          suffered += Math.min(MAX_OVERSHOOT, distance / cap);
        }
      }
    }
    return caused + suffered * urgencies[point];
  }

  /** The penalty under the average loss of a cluster that one point joins and another leaves. */
  private averagePenalty(cluster: number, joining: number, leaving: number): number {
    const { size, table, weights } = this.sample;
    const { totals, sizes } = this.arrangement;
    const capped = this.capped.average[cluster];
    const caps = this.caps.average;
    const gained = joining === NO_POINT ? 0 : weights[joining];
    const lost = leaving === NO_POINT ? 0 : weights[leaving];
    const [joiningRow, leavingRow] = [Math.max(0, joining) * size, Math.max(0, leaving) * size];
    const weight = sizes[cluster] + gained - lost;
    let penalty = 0;
    for (let at = 0; at <= capped.length; at++) {
      const point = at < capped.length ? capped[at] : joining;
      if (point === leaving || point === NO_POINT) continue;
      const total =
        totals[cluster * size + point] +
        gained * table[joiningRow + point] -
        lost * table[leavingRow + point];
      if (!(total > caps[point] * weight)) continue;
      const overshoot = Math.min(MAX_OVERSHOOT, total / (caps[point] * weight) - 1);
      // Missing a cap by a hair is still missing it.
      penalty += this.urgencies.average[point] * (1 + overshoot * weight * this.perWeight);
    }
    return penalty;
  }
}
