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
    private readonly places: Sites,
    private readonly threshold: number,
  ) {
    this.distances = places.distances;
    const { sites, weights, positionOf } = places.collapse(allRows(this.distances.size));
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
      const place = this.front();
      if (this.ahead[place].length > 0) {
        return { centre: this.rowsAt[place][0], radius: this.radius[place] };
      }
      this.measure(place);
      yield this.count * (this.distances.cost + 4);
    }
  }

  remove(agent: number): void {
    const own = this.sites.indexOf(this.places.siteOf[agent]);
    this.rowsAt[own].splice(this.rowsAt[own].indexOf(agent), 1);
    if (--this.weights[own] === 0) this.vacate(own);
    const { row, horizon, count } = this;
    this.distances.gather(agent, this.sites, count, row);
    for (let place = 0; place < count; place++) {
      if (row[place] <= horizon[place]) this.strikeOut(place, row[place]);
    }
  }

  private vacate(place: number): void {
    const last = --this.count;
    for (const list of [this.sites, this.weights, this.radius, this.horizon])
      list[place] = list[last];
    for (const list of [this.rowsAt, this.ahead]) list[place] = list[last];
  }

  private front(): number {
    const { radius, rowsAt, count } = this;
    let best = 0;
    let least = radius[0];
    for (let place = 1; place < count; place++) {
      if (radius[place] > least) continue;
      if (radius[place] < least || rowsAt[place][0] < rowsAt[best][0]) best = place;
      least = radius[place];
    }
    return best;
  }

  private strikeOut(place: number, distance: number): void {
    const ahead = this.ahead[place];
    let at = ahead.length - 1;
    let carried = ahead[at];
    while (carried < distance) {
      const farther = ahead[--at];
      ahead[at] = carried;
      carried = farther;
    }
    ahead.pop();
    if (ahead.length === 0) {
      this.horizon[place] = -1;
    } else {
      this.radius[place] = ahead[ahead.length - 1];
      this.horizon[place] = ahead[0];
    }
  }

  private measure(place: number): void {
    const { distances, sites, weights, row, threshold, radius, count } = this;
    distances.gather(sites[place], sites, count, row);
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
    if (!this.isKnown[sites[place]]) {
      for (let other = 0; other < count; other++) {
        radius[other] = distances.raisedReach(radius[other], nearest, row[other]);
      }
      this.isKnown[sites[place]] = 1;
    }
    const ascending = Float64Array.from(beyond).sort();
    const ahead: number[] = [];
    for (let i = Math.min(ascending.length, LOOKAHEAD) - 1; i >= 0; i--) ahead.push(ascending[i]);
    this.ahead[place] = ahead;
    this.horizon[place] = ahead[0];
    radius[place] = nearest;
  }
}
