import { placeOfGreatest } from '../rows';
import { Selector } from '../selection';
import type { Distances } from '../space/distances';
import type { Task } from '../task';
import { precedes, type Ball } from './ball';

/** Rows of distances spent on all centres alike, so that pruning starts from a good ball. */
const OPENING_ROWS = 8;

/** The agents that can be the rim of some centre's ball. The rest are inside them all, or none. */
interface Shell {
  readonly rows: Int32Array;
  readonly weights: Float64Array;
  /** The threshold, less the weight known to be inside. */
  readonly need: number;
}

interface Region {
  readonly centres: Int32Array;
  readonly shell: Shell;
}

/**
 * Finds the smallest ball by halving the set of centres again and again. One row of distances
 * gives a radius; by the triangle inequality it bounds the radii of the centres nearby from
 * below, and tells which agents lie too far from their rims to matter.
 */
export class BallSearch {
  private best: Ball = { centre: Infinity, radius: Infinity };
  private readonly measured: Uint8Array;
  private readonly selector: Selector;
  private readonly toShell: Float64Array;
  private readonly toCentres: Float64Array;

  /** `leastRadius` holds a lower bound for each row; the search raises them. */
  constructor(
    private readonly distances: Distances,
    private readonly leastRadius: Float64Array,
  ) {
    const { size } = distances;
    this.measured = new Uint8Array(size);
    this.selector = new Selector(size);
    this.toShell = new Float64Array(size);
    this.toCentres = new Float64Array(size);
  }

  /** `rows` are one agent for each site, the lowest there; `weights` count the agents there. */
  *find(rows: Int32Array, weights: Float64Array, threshold: number): Task<Ball> {
    const whole = { centres: rows, shell: { rows, weights, need: threshold } };
    for (let opening = 0; opening < OPENING_ROWS; opening++) {
      const centres = this.contenders(rows);
      if (centres.length === 0) break;
      const promising = placeOfGreatest(centres.length, (i) => -this.leastRadius[centres[i]]);
      this.measure(centres[promising], { ...whole, centres });
      yield this.stepsFor(whole);
    }
    const regions: Region[] = [whole];
    for (let region = regions.pop(); region; region = regions.pop()) {
      regions.push(...this.visit(region));
      yield this.stepsFor(region);
    }
    return this.best;
  }

  private stepsFor({ centres, shell }: Region): number {
    return (3 * centres.length + shell.rows.length) * (this.distances.cost + 4);
  }

  private contenders(centres: Int32Array): Int32Array {
    return centres.filter((centre) => this.contends(centre));
  }

  private contends(centre: number): boolean {
    return !this.measured[centre] && precedes(this.leastRadius[centre], centre, this.best);
  }

  private visit(region: Region): Region[] {
    const centres = this.contenders(region.centres);
    if (centres.length === 0) return [];
    const { first, second, middle } = this.halve(centres);
    const radius = this.measure(middle, { ...region, centres });
    let spread = -1;
    centres.forEach((centre, i) => {
      if (this.contends(centre)) spread = Math.max(spread, this.toCentres[i]);
    });
    if (spread < 0) return [];
    const shell = this.narrow(region.shell, radius, spread);
    return [first, second].map((half) => ({ centres: half, shell }));
  }

  /** Splits centres at the median of the line between two far ones, and names a central one. */
  private halve(centres: Int32Array): { first: Int32Array; second: Int32Array; middle: number } {
    const count = centres.length;
    const { toCentres: toOnePole, toShell: toOtherPole } = this;
    const farthest = (row: Float64Array) => centres[placeOfGreatest(count, (i) => row[i])];
    this.distances.gather(centres[0], centres, count, toOtherPole);
    this.distances.gather(farthest(toOtherPole), centres, count, toOnePole);
    this.distances.gather(farthest(toOnePole), centres, count, toOtherPole);
    const middle = centres[placeOfGreatest(count, (i) => -Math.max(toOnePole[i], toOtherPole[i]))];
    const isFirst = (i: number) => toOnePole[i] < toOtherPole[i];
    const first = centres.filter((_, i) => isFirst(i));
    // Ties or outliers can leave a side nearly empty, and the search would go one centre deeper a step.
    if (Math.min(first.length, count - first.length) * 64 < count) {
      return {
        first: centres.subarray(0, count >> 1),
        second: centres.subarray(count >> 1),
        middle,
      };
    }
    return { first, second: centres.filter((_, i) => !isFirst(i)), middle };
  }

  private measure(centre: number, { centres, shell }: Region): number {
    const { distances, leastRadius, toCentres, toShell } = this;
    distances.gather(centre, shell.rows, shell.rows.length, toShell);
    const radius = this.selector.quantile(toShell, shell.weights, shell.rows.length, shell.need);
    distances.gather(centre, centres, centres.length, toCentres);
    for (let i = 0; i < centres.length; i++) {
      const bound = distances.reachAfterShift(radius, toCentres[i]);
      if (bound > leastRadius[centres[i]]) leastRadius[centres[i]] = bound;
    }
    leastRadius[centre] = radius;
    this.measured[centre] = 1;
    if (precedes(radius, centre, this.best)) this.best = { centre, radius };
    return radius;
  }

  /**
   * A centre within `spread` of the one just measured has a radius within `spread` of `radius`,
   * and sees each agent within `spread` of its distance there. Beyond twice that, sides are fixed.
   */
  private narrow(shell: Shell, radius: number, spread: number): Shell {
    const { reachAfterShift } = this.distances;
    const shifted = (reach: number) => reachAfterShift(reachAfterShift(reach, spread), spread);
    const inner = shifted(radius);
    let outer = radius + 2.001 * spread;
    for (let tries = 0; shifted(outer) <= radius; tries++) {
      if (tries === 4) return shell;
      outer *= 1.25;
    }
    const { toShell } = this;
    const count = shell.rows.length;
    const rows = new Int32Array(count + 1);
    const weights = new Float64Array(count + 1);
    let { need } = shell;
    let kept = 0;
    for (let i = 0; i < count; i++) {
      const isInside = +(toShell[i] < inner);
      need -= isInside * shell.weights[i];
      rows[kept] = shell.rows[i];
      weights[kept] = shell.weights[i];
      kept += +(toShell[i] <= outer) - isInside;
    }
    return { rows: rows.subarray(0, kept), weights, need };
  }
}
