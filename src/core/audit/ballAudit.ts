import { membersOf, type Ball } from '../cohesion/ball';
import { BallTracker } from '../cohesion/ballTracker';
import { improvement, type DistanceLoss } from '../factor';
import { measurePairs } from '../groupDistances';
import { allRows, greatest, positionOfGreatest, rowsWhere, sum } from '../rows';
import type { Sites } from '../space/sites';
import type { Task } from '../task';

/** How many of the latest worst-off members are tried before a ball is measured whole. */
const REMEMBERED_MEMBERS = 6;

export interface FjrEstimate {
  /** The largest FJR gain among the groups tried; it can be below 1. */
  readonly theta: number;
  /** A group that gains `theta`, if that is above 0. */
  readonly coalition?: readonly number[];
}

interface Round {
  readonly index: number;
  readonly ball: Ball;
  readonly leastLoss: number;
  /** The ball gains no more than this. */
  readonly cap: number;
}

/**
 * AuditFJR(SmallestAgentBall). The balls do not depend on θ, so their gains can wait: any one
 * member's loss caps a ball's gain, and only balls whose cap is above θ are measured whole.
 */
export class BallAudit {
  estimate: FjrEstimate = { theta: 0 };
  isComplete = false;
  /** Rises with the estimate. */
  revision = 0;
  /** The round in which each agent left. */
  private readonly leftIn: Float64Array;
  private readonly row: Float64Array;
  private worstOff: number[] = [];

  constructor(
    private readonly siteMap: Sites,
    private readonly current: Float64Array,
    private readonly loss: DistanceLoss,
    private readonly threshold: number,
  ) {
    this.leftIn = new Float64Array(current.length).fill(Infinity);
    this.row = new Float64Array(current.length);
  }

  *run(): Task<void> {
    const { siteMap, current, threshold, row } = this;
    yield* siteMap.keepDistances();
    const tracker = new BallTracker(siteMap, threshold);
    let remaining = allRows(current.length);
    let waiting: Round[] = [];
    for (let index = 0; remaining.length >= threshold; index++) {
      const ball = yield* tracker.smallest();
      const members = membersOf(ball, siteMap.distances, remaining, threshold, row);
      const leaver = bestOff(members, current);
      siteMap.distances.gather(ball.centre, members, threshold, row);
      const outermost = members[positionOfGreatest(threshold, (i) => row[i])];
      const leastLoss = current[leaver];
      waiting.push({
        index,
        ball,
        leastLoss,
        cap: improvement(leastLoss, this.lossOf(outermost, members)),
      });

      tracker.remove(leaver);
      this.leftIn[leaver] = index;
      const position = remaining.indexOf(leaver);
      remaining = remaining.copyWithin(position, position + 1).subarray(0, -1);
      yield 2 * remaining.length * (siteMap.distances.cost + 2);
      // Settling at doubling intervals leaves an estimate to report if time runs out.
      if (2 * waiting.length > index || remaining.length < threshold) {
        yield* this.settle(waiting);
        waiting = [];
      }
    }
    this.isComplete = true;
  }

  private *settle(rounds: Round[]): Task<void> {
    const { siteMap, threshold, leftIn } = this;
    const everyone = allRows(leftIn.length);
    for (const { index, ball, leastLoss, cap } of rounds.sort((a, b) => b.cap - a.cap || 0)) {
      if (cap <= this.estimate.theta) return;
      const present = rowsWhere(everyone, (row) => leftIn[row] >= index);
      const members = membersOf(ball, siteMap.distances, present, threshold, this.row);
      yield present.length * (siteMap.distances.cost + 4);
      const holdsItDown = (member: number) =>
        members.includes(member) &&
        improvement(leastLoss, this.lossOf(member, members)) <= this.estimate.theta;
      if (this.worstOff.some(holdsItDown)) continue;

      const { sites, weights, positionOf } = siteMap.collapse(members);
      const after = (yield* measurePairs(siteMap.distances, { sites, weights })).losses[this.loss];
      const worst = positionOfGreatest(after.length, (position) => after[position]);
      this.worstOff = [members[positionOf.indexOf(worst)], ...this.worstOff].slice(
        0,
        REMEMBERED_MEMBERS,
      );
      const theta = improvement(leastLoss, after[worst]);
      if (theta <= this.estimate.theta) continue;
      this.estimate = { theta, coalition: Array.from(members.sort()) };
      this.revision++;
    }
  }

  private lossOf(member: number, members: Int32Array): number {
    const row = this.row.subarray(0, members.length);
    this.siteMap.distances.gather(member, members, members.length, row);
    return this.loss === 'average' ? sum(row) / members.length : greatest(row);
  }
}

/** The member with the least loss; the lowest row of several. */
function bestOff(members: Int32Array, current: Float64Array): number {
  let best = members[0];
  for (const member of members) {
    if (current[member] < current[best] || (current[member] === current[best] && member < best))
      best = member;
  }
  return best;
}
