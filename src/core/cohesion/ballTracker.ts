import { selectBetween, selectLeast } from '../kernels/selection';
import { allRows, groupRows } from '../rows';
import type { Distances } from '../space/distances';
import type { Sites } from '../space/sites';
import type { Task } from '../task';
import type { Ball } from './ball';

/** How many radii ahead a measured centre knows. */
const LOOKAHEAD = 200;

/**
 * The smallest ball while agents leave one at a time. A measured centre keeps the distances to its
 * `threshold`-th nearest and the next few, and strikes one out when a near agent leaves. Once they
 * run out, the last stays as a lower bound, and it is measured again only if it might be smallest.
 */
export class BallTracker {
  private readonly distances: Distances;
  /** The lists below run over the occupied sites, which come first. */
  private count: number;
  private readonly sites: Int32Array;
  private readonly weights: Float64Array;
  private readonly rowsAt: number[][];
  /** Exact where `ahead` has entries, else a lower bound. */
  private readonly radius: Float64Array;
  /** Descending, so that the present radius is last. */
  private readonly ahead: number[][];
  /** The first of `ahead`, or -1. */
  private readonly horizon: Float64Array;
  private readonly row: Float64Array;
  /** By site. */
  private readonly isKnown: Uint8Array;

  constructor(
    private readonly siteMap: Sites,
    private readonly threshold: number,
  ) {
    this.distances = siteMap.distances;
    const { sites, weights, positionOf } = siteMap.collapse(allRows(this.distances.size));
    this.count = sites.length;
    this.sites = sites;
    this.weights = weights;
    this.rowsAt = groupRows(positionOf);
    this.radius = new Float64Array(this.count);
    this.ahead = this.rowsAt.map(() => []);
    this.horizon = new Float64Array(this.count).fill(-1);
    this.row = new Float64Array(this.count);
    this.isKnown = new Uint8Array(this.distances.size);
  }

  /** At least `threshold` agents must remain. */
  *smallest(): Task<Ball> {
    for (;;) {
      const position = this.front();
      if (this.ahead[position].length > 0) {
        return { centre: this.rowsAt[position][0], radius: this.radius[position] };
      }
      this.measure(position);
      yield this.count * (this.distances.cost + 4);
    }
  }

  remove(agent: number): void {
    const own = this.sites.indexOf(this.siteMap.siteOf[agent]);
    this.rowsAt[own].splice(this.rowsAt[own].indexOf(agent), 1);
    if (--this.weights[own] === 0) this.vacate(own);
    const { row, horizon, count } = this;
    this.distances.gather(agent, this.sites, count, row);
    for (let position = 0; position < count; position++) {
      if (row[position] <= horizon[position]) this.strikeOut(position, row[position]);
    }
  }

  private vacate(position: number): void {
    const last = --this.count;
    for (const list of [this.sites, this.weights, this.radius, this.horizon])
      list[position] = list[last];
    for (const list of [this.rowsAt, this.ahead]) list[position] = list[last];
  }

  private front(): number {
    const { radius, rowsAt, count } = this;
    let best = 0;
    let least = radius[0];
    for (let position = 1; position < count; position++) {
      if (radius[position] > least) continue;
      if (radius[position] < least || rowsAt[position][0] < rowsAt[best][0]) best = position;
      least = radius[position];
    }
    return best;
  }

  private strikeOut(position: number, distance: number): void {
    const ahead = this.ahead[position];
    let at = ahead.length - 1;
    let carried = ahead[at];
    while (carried < distance) {
      const farther = ahead[--at];
      ahead[at] = carried;
      carried = farther;
    }
    ahead.pop();
    if (ahead.length === 0) {
      this.horizon[position] = -1;
    } else {
      this.radius[position] = ahead[ahead.length - 1];
      this.horizon[position] = ahead[0];
    }
  }

  private measure(position: number): void {
    const { distances, sites, weights, row, threshold, radius, count } = this;
    distances.gather(sites[position], sites, count, row);
    const nearest = selectLeast(row, weights, count, threshold).rim;
    const farthest = selectLeast(row, weights, count, threshold + LOOKAHEAD).rim;
    const { positions, weightBelow } = selectBetween(row, weights, count, [nearest, farthest]);
    const beyond: number[] = [];
    let inside = threshold - 1 - weightBelow;
    for (const other of positions) {
      const skipped = row[other] === nearest ? Math.min(inside, weights[other]) : 0;
      inside -= skipped;
      const copies = Math.min(weights[other] - skipped, LOOKAHEAD);
      for (let copy = 0; copy < copies; copy++) beyond.push(row[other]);
    }
    // A site that was measured before is a contender, whose neighbours have their bounds already.
    if (!this.isKnown[sites[position]]) {
      for (let other = 0; other < count; other++) {
        radius[other] = distances.raisedReach(radius[other], nearest, row[other]);
      }
      this.isKnown[sites[position]] = 1;
    }
    const ascending = Float64Array.from(beyond).sort();
    const ahead: number[] = [];
    for (let i = Math.min(ascending.length, LOOKAHEAD) - 1; i >= 0; i--) ahead.push(ascending[i]);
    this.ahead[position] = ahead;
    this.horizon[position] = ahead[0];
    radius[position] = nearest;
  }
}
