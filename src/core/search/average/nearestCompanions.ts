import { allRows, sum } from '../../rows';
import { selectLeast } from '../../kernels/selection';
import type { Task } from '../../task';
import type { FiniteDeviation } from './rowCache';

/** A pass that drops a smaller share than this is not worth repeating at once. */
const WORTHWHILE_SHARE = 0.02;

/**
 * For each candidate, a lower bound on its total distance to its `threshold` nearest, as others
 * are excluded. No group serves it better than those, so it is out once they exceed its allowance.
 */
export class NearestCompanions {
  /** The candidates left come first. */
  private readonly candidates: Int32Array;
  private readonly weights: Float64Array;
  private readonly totals: Float64Array;
  /** The distance to the farthest of the nearest, when they were last picked. */
  private readonly rims: Float64Array;
  private readonly row: Float64Array;
  private count: number;
  private weight: number;

  constructor(private readonly deviation: FiniteDeviation) {
    this.candidates = allRows(deviation.sites.length);
    this.count = this.candidates.length;
    this.weights = deviation.weights.slice();
    this.weight = sum(this.weights);
    this.totals = new Float64Array(this.count);
    this.rims = new Float64Array(this.count);
    this.row = new Float64Array(this.count);
  }

  /** Empty once too few are left. */
  survivors(): Int32Array {
    return this.candidates.slice(0, this.isExhausted ? 0 : this.count).sort();
  }

  get isExhausted(): boolean {
    return this.weight < this.deviation.threshold;
  }

  *peel(): Task<void> {
    for (let before = Infinity; this.count < before * (1 - WORTHWHILE_SHARE);) {
      before = this.count;
      for (let position = this.count - 1; position >= 0 && !this.isExhausted; position--) {
        if (this.strain(position) < 1) this.pickNearest(position);
        if (this.strain(position) >= 1) this.excludeAt(position);
        yield 12 * this.count;
      }
    }
  }

  /** The candidate with the least slack. */
  tightest(): number {
    let tightest = 0;
    for (let position = 1; position < this.count; position++) {
      if (this.strain(position) > this.strain(tightest)) tightest = position;
    }
    return this.candidates[tightest];
  }

  exclude(candidate: number): void {
    this.excludeAt(this.candidates.indexOf(candidate));
  }

  private strain(position: number): number {
    const { allowance, threshold } = this.deviation;
    return this.totals[position] / threshold / allowance[this.candidates[position]];
  }

  private pickNearest(position: number): void {
    const { candidates, row, weights, count } = this;
    const { threshold } = this.deviation;
    const distances = this.deviation.rows.of(candidates[position]);
    for (let other = 0; other < count; other++) row[other] = distances[candidates[other]];
    const { rim, total } = selectLeast(row, weights, count, threshold);
    this.rims[position] = rim;
    this.totals[position] = total;
  }

  /** Whoever had this candidate among its nearest must replace it with one at its rim or beyond. */
  private excludeAt(position: number): void {
    const { candidates, weights, totals, rims } = this;
    const distances = this.deviation.rows.of(candidates[position]);
    const weight = weights[position];
    const last = --this.count;
    for (const list of [candidates, weights, totals, rims]) list[position] = list[last];
    this.weight -= weight;
    for (let other = 0; other < last; other++) {
      const saved = rims[other] - distances[candidates[other]];
      totals[other] += weight * saved * +(saved > 0);
    }
  }
}
