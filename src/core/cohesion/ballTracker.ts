import { allRows } from '../rows';
import { Selector } from '../selection';
import type { Distances } from '../space/distances';
import type { Sites } from '../space/sites';
import type { Task } from '../task';
import type { Ball } from './ball';

/** How many radii ahead a measured centre knows. */
const LOOKAHEAD = 192;

/**
 * The smallest ball while agents leave one at a time. A measured centre keeps the distances to its
 * `threshold`-th nearest and the next few, and strikes one out when a near agent leaves. Once they
 * run out, the last stays as a lower bound, and it is measured again only if it might be smallest.
 */
export class BallTracker {
  private readonly distances: Distances;
  private readonly sites: Int32Array;
  private readonly weights: Float64Array;
  private readonly placeOf: Int32Array;
  private readonly rowsAt: number[][];
  /** Exact where `ahead` has entries, else a lower bound. */
  private readonly radius: Float64Array;
  /** Descending, so that the present radius is last. */
  private readonly ahead: number[][];
  /** The first of `ahead`, or -1. */
  private readonly horizon: Float64Array;
  private readonly lowestRow: Float64Array;
  private readonly row: Float64Array;
  private readonly selector: Selector;

  constructor(
    places: Sites,
    private readonly threshold: number,
  ) {
    this.distances = places.distances;
    const collapsed = places.collapse(allRows(this.distances.size));
    ({ sites: this.sites, weights: this.weights, placeOf: this.placeOf } = collapsed);
    const count = this.sites.length;
    this.rowsAt = Array.from({ length: count }, () => []);
    this.placeOf.forEach((place, row) => this.rowsAt[place].push(row));
    this.radius = new Float64Array(count);
    this.ahead = Array.from({ length: count }, () => []);
    this.horizon = new Float64Array(count).fill(-1);
    this.lowestRow = Float64Array.from(this.sites);
    this.row = new Float64Array(count);
    this.selector = new Selector(count);
  }

  /** At least `threshold` agents must remain. */
  *smallest(): Task<Ball> {
    for (;;) {
      const place = this.front();
      yield this.sites.length * (this.distances.cost + 4);
      if (this.ahead[place].length > 0) {
        return { centre: this.lowestRow[place], radius: this.radius[place] };
      }
      this.measure(place);
    }
  }

  remove(agent: number): void {
    const { sites, row, horizon } = this;
    const own = this.placeOf[agent];
    const rows = this.rowsAt[own];
    rows.splice(rows.indexOf(agent), 1);
    this.lowestRow[own] = rows.at(0) ?? Infinity;
    if (--this.weights[own] === 0) {
      this.radius[own] = Infinity;
      this.ahead[own] = [];
      horizon[own] = -1;
    }
    this.distances.gather(agent, sites, sites.length, row);
    for (let place = 0; place < sites.length; place++) {
      if (row[place] <= horizon[place]) this.strikeOut(place, row[place]);
    }
  }

  private front(): number {
    const { radius, lowestRow } = this;
    let best = 0;
    for (let place = 1; place < radius.length; place++) {
      if (radius[place] > radius[best]) continue;
      if (radius[place] < radius[best] || lowestRow[place] < lowestRow[best]) best = place;
    }
    return best;
  }

  private strikeOut(place: number, distance: number): void {
    const ahead = this.ahead[place];
    let at = ahead.length - 1;
    while (ahead[at] < distance) at--;
    for (; at < ahead.length - 1; at++) ahead[at] = ahead[at + 1];
    ahead.pop();
    if (ahead.length === 0) {
      this.horizon[place] = -1;
    } else {
      this.radius[place] = ahead[ahead.length - 1];
      this.horizon[place] = ahead[0];
    }
  }

  private measure(place: number): void {
    const { distances, sites, weights, row, threshold, radius } = this;
    distances.gather(sites[place], sites, sites.length, row);
    const nearest = this.selector.quantile(row, weights, sites.length, threshold);
    const farthest = this.selector.quantile(row, weights, sites.length, threshold + LOOKAHEAD);
    const beyond: number[] = [];
    let within = 0;
    for (let other = 0; other < sites.length; other++) {
      const distance = row[other];
      if (distance > farthest) continue;
      if (distance <= nearest) {
        within += weights[other];
        radius[other] = Math.max(radius[other], distances.reachAfterShift(nearest, distance));
      } else {
        for (let copy = Math.min(weights[other], LOOKAHEAD); copy > 0; copy--)
          beyond.push(distance);
      }
    }
    const onRim = new Array<number>(Math.min(LOOKAHEAD, within - threshold + 1)).fill(nearest);
    const ahead = [
      ...onRim,
      ...Float64Array.from(beyond)
        .sort()
        .subarray(0, LOOKAHEAD - onRim.length),
    ];
    this.ahead[place] = ahead.reverse();
    this.horizon[place] = ahead[0];
    radius[place] = nearest;
  }
}
