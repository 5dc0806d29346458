import { isMetric, type Space } from '../agents';
import type { Control } from '../deadline';
import type { DistanceLoss } from '../factor';
import { sitesOf } from '../space/sites';
import { finish, type Task } from '../task';
import { membersOf } from './ball';
import { BallSearch } from './ballSearch';
import type { CohesiveSubroutine } from './subroutine';

/** Finds smallest balls among agents that keep leaving, reusing what earlier searches learnt. */
export class SmallestBalls {
  private leastRadius: Float64Array;
  private wasPresent: Uint8Array;
  private lastThreshold = Infinity;

  constructor(private readonly space: Space) {
    this.leastRadius = new Float64Array(space.size);
    this.wasPresent = new Uint8Array(space.size);
  }

  *among(remaining: readonly number[], threshold: number): Task<readonly number[]> {
    if (remaining.length <= threshold) return remaining;
    this.forgetStaleBounds(remaining, threshold);
    const siteMap = sitesOf(this.space);
    yield* siteMap.keepDistances();
    const { sites, weights, positionOf } = siteMap.collapse(remaining);
    const lowestRows = new Int32Array(sites.length);
    for (let i = remaining.length - 1; i >= 0; i--) lowestRows[positionOf[i]] = remaining[i];
    const search = new BallSearch(siteMap.distances, this.leastRadius);
    const ball = yield* search.find(lowestRows, weights, threshold);
    return Array.from(
      membersOf(ball, siteMap.distances, new Int32Array(remaining), threshold).sort(),
    );
  }

  /** A radius only grows as agents leave or the threshold rises; otherwise old bounds are void. */
  private forgetStaleBounds(remaining: readonly number[], threshold: number): void {
    if (threshold < this.lastThreshold || remaining.some((row) => !this.wasPresent[row])) {
      this.leastRadius.fill(0);
    }
    this.lastThreshold = threshold;
    this.wasPresent.fill(0);
    for (const row of remaining) this.wasPresent[row] = 1;
  }
}

/** A smallest ball's worst loss is at most this many times the most cohesive cluster's. */
export function ballGuarantee(space: Space, loss: DistanceLoss): number {
  if (!isMetric(space)) return Infinity;
  return loss === 'average' ? 4 : 2;
}

/** SmallestAgentBall: the agent whose `threshold`-th nearest is closest, with those agents. */
export function smallestAgentBall(space: Space, { deadline }: Control = {}): CohesiveSubroutine {
  const balls = new SmallestBalls(space);
  return (remaining, threshold) => finish(balls.among(remaining, threshold), { deadline });
}
