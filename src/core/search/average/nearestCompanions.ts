import { sum, valuesAt } from '../../rows';
import { selectLeast } from '../../kernels/selection';
import type { Task } from '../../task';
import type { Deviation } from '../deviation';

/** A pass that drops a smaller share than this is not worth repeating at once. */
const WORTHWHILE_SHARE = 0.02;

/**
 * For each candidate, a lower bound on its total distance to its `threshold` nearest, as others
 * are excluded. No group serves it better than those, so it is out once they exceed its allowance.
 */
export class NearestCompanions {
  /** The candidates left come first. */
  private readonly items: Int32Array;
  private readonly weights: Float64Array;
  private readonly totals: Float64Array;
  /** The distance to the farthest of the nearest, when they were last picked. */
  private readonly rims: Float64Array;
  private readonly row: Float64Array;
  private count: number;
  private weight: number;

  constructor(private readonly deviation: Deviation) {
    this.items = deviation.candidates.slice();
    this.count = this.items.length;
    this.weights = valuesAt(deviation.items.weights, this.items);
    this.weight = sum(this.weights);
    this.totals = new Float64Array(this.count);
    this.rims = new Float64Array(this.count);
    this.row = new Float64Array(this.count);
  }

  /** Empty once too few are left. */
  candidates(): Int32Array {
    return this.items.slice(0, this.isExhausted ? 0 : this.count).sort();
  }

  get isExhausted(): boolean {
    return this.weight < this.deviation.threshold;
  }

  *peel(): Task<void> {
    for (let before = Infinity; this.count < before * (1 - WORTHWHILE_SHARE);) {
      before = this.count;
      for (let place = this.count - 1; place >= 0 && !this.isExhausted; place--) {
        if (this.strain(place) < 1) this.pickNearest(place);
        if (this.strain(place) >= 1) this.excludeAt(place);
        yield 12 * this.count;
      }
    }
  }

  /** The candidate with the least slack. */
  tightest(): number {
    let tightest = 0;
    for (let place = 1; place < this.count; place++) {
      if (this.strain(place) > this.strain(tightest)) tightest = place;
    }
    return this.items[tightest];
  }

  exclude(item: number): void {
    this.excludeAt(this.items.indexOf(item));
  }

  private strain(place: number): number {
    const { allowance, threshold } = this.deviation;
    return this.totals[place] / threshold / allowance[this.items[place]];
  }

  private pickNearest(place: number): void {
    const { items, row, weights, count } = this;
    const { threshold } = this.deviation;
    const { table, size } = this.deviation.items;
    const from = items[place] * size;
    for (let other = 0; other < count; other++) row[other] = table[from + items[other]];
    const { rim, total } = selectLeast(row, weights, count, threshold);
    this.rims[place] = rim;
    this.totals[place] = total;
  }

  /** Whoever had this item among its nearest must replace it with one at its rim or beyond. */
  private excludeAt(place: number): void {
    const { items, weights, totals, rims } = this;
    const { table, size } = this.deviation.items;
    const from = items[place] * size;
    const weight = weights[place];
    const last = --this.count;
    for (const list of [items, weights, totals, rims]) list[place] = list[last];
    this.weight -= weight;
    for (let other = 0; other < last; other++) {
      const saved = rims[other] - table[from + items[other]];
      totals[other] += weight * saved * +(saved > 0);
    }
  }
}
