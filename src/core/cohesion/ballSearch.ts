import { selectLeast } from '../kernels/selection';
import { positionOfGreatest, rowsWhere } from '../rows';
import type { Distances } from '../space/distances';
import type { Task } from '../task';
import { precedes, type Ball } from './ball';
import { Shell } from './shell';

/** Rows of distances spent on all centres alike, so that pruning starts from a good ball. */
const OPENING_ROWS = 4;

/** Centres from which a region's poles and middle are picked. */
const SAMPLE_SIZE = 32;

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
  private readonly toShell: Float64Array;
  private readonly toCentres: Float64Array;

  /** `leastRadius` holds a lower bound for each row; the search raises them. */
  constructor(
    private readonly distances: Distances,
    private readonly leastRadius: Float64Array,
  ) {
    this.toShell = new Float64Array(distances.size);
    this.toCentres = new Float64Array(distances.size);
  }

  /** `rows` are one agent for each site, the lowest there; `weights` count the agents there. */
  *find(rows: Int32Array, weights: Float64Array, threshold: number): Task<Ball> {
    const { leastRadius } = this;
    const shell = new Shell(rows, weights, threshold);
    let centres = rows;
    for (let opening = 0; opening < OPENING_ROWS && centres.length > 0; opening++) {
      const promising = positionOfGreatest(centres.length, (i) => -leastRadius[centres[i]]);
      this.measure(centres[promising], { centres, shell });
      centres = this.contenders(centres);
      yield this.stepsFor({ centres, shell });
    }
    const regions: Region[] = [{ centres, shell }];
    for (let region = regions.pop(); region; region = regions.pop()) {
      regions.push(...this.visit(region));
      yield this.stepsFor(region);
    }
    return this.best;
  }

  private stepsFor({ centres, shell }: Region): number {
    return (3 * centres.length + shell.count) * (this.distances.cost + 2);
  }

  /** A measured centre is never one: its radius is exact, and the best ball is no larger. */
  private contenders(centres: Int32Array): Int32Array {
    const { leastRadius, best } = this;
    return rowsWhere(centres, (centre) => precedes(leastRadius[centre], centre, best));
  }

  private visit(region: Region): Region[] {
    const before = this.contenders(region.centres);
    if (before.length === 0) return [];
    const { poles, middle } = this.landmarks(before);
    const radius = this.measure(middle, { centres: before, shell: region.shell });
    const { leastRadius, best, toCentres } = this;
    let spread = 0;
    const centres = rowsWhere(before, (centre, i) => {
      const contends = precedes(leastRadius[centre], centre, best);
      if (contends && toCentres[i] > spread) spread = toCentres[i];
      return contends;
    });
    if (centres.length === 0) return [];
    const shell = region.shell.narrowed(this.toShell, radius, spread, this.distances);
    return this.halve(centres, poles).map((half) => ({ centres: half, shell }));
  }

  /** Two centres far apart, and one between them. */
  private landmarks(centres: Int32Array): { poles: number[]; middle: number } {
    const count = Math.min(SAMPLE_SIZE, centres.length);
    const sample = new Int32Array(count).map(
      (_, i) => centres[Math.floor((i * centres.length) / count)],
    );
    const { toCentres: toFirst, toShell: toSecond } = this;
    const farthest = (row: Float64Array) => sample[positionOfGreatest(count, (i) => row[i])];
    this.distances.gather(sample[0], sample, count, toSecond);
    const first = farthest(toSecond);
    this.distances.gather(first, sample, count, toFirst);
    const second = farthest(toFirst);
    this.distances.gather(second, sample, count, toSecond);
    const middle = sample[positionOfGreatest(count, (i) => -Math.max(toFirst[i], toSecond[i]))];
    return { poles: [first, second], middle };
  }

  private halve(centres: Int32Array, poles: number[]): Int32Array[] {
    const count = centres.length;
    const { toCentres: toFirst, toShell: toSecond } = this;
    this.distances.gather(poles[0], centres, count, toFirst);
    this.distances.gather(poles[1], centres, count, toSecond);
    const first = rowsWhere(centres, (_, i) => toFirst[i] < toSecond[i]);
    // Ties or outliers can leave a side nearly empty, and the search would crawl.
    if (Math.min(first.length, count - first.length) * 64 < count) {
      return [centres.subarray(0, count >> 1), centres.subarray(count >> 1)];
    }
    return [first, rowsWhere(centres, (_, i) => toFirst[i] >= toSecond[i])];
  }

  private measure(centre: number, { centres, shell }: Region): number {
    const { distances, leastRadius, toCentres, toShell } = this;
    distances.gather(centre, shell.rows, shell.count, toShell);
    const radius = selectLeast(toShell, shell.weights, shell.count, shell.need).rim;
    distances.gather(centre, centres, centres.length, toCentres);
    for (let i = 0; i < centres.length; i++) {
      leastRadius[centres[i]] = distances.raisedReach(
        leastRadius[centres[i]],
        radius,
        toCentres[i],
      );
    }
    leastRadius[centre] = radius;
    if (precedes(radius, centre, this.best)) this.best = { centre, radius };
    return radius;
  }
}
