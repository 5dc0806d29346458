import { improvement, type Criterion } from '../factor';
import { selectLeast } from '../kernels/selection';
import { allRows, rowsWhere, valuesAt } from '../rows';
import { selectCandidates, type Candidates } from './candidates';

/** Who could be in a coalition of a band that gains more than some factor. */
export interface Shortlist {
  readonly candidates: Candidates;
  /** By candidate. */
  readonly bundles: Int32Array;
  /** The candidate that every such coalition holds, if one alone is within the band. */
  readonly required?: number;
}

/**
 * The coalitions whose least present loss lies from `floor` to `ceiling`. FJR asks each member to
 * beat that least loss; asking it to beat the ceiling, or its own loss if lower, is a question about
 * the core, and no harder to satisfy. The core itself is the one band from 0 to infinity.
 */
export class Band {
  readonly floor: number;
  readonly ceiling: number;

  private constructor(
    private readonly everyone: Candidates,
    /** The distinct present losses in the band, ascending. Empty for the core. */
    private readonly floors: Float64Array,
    /** By bundle: no coalition of the band that holds it gains more. */
    private readonly limits: Float64Array,
    /** No coalition of the band gains more. */
    public upper: number,
  ) {
    this.floor = floors.at(0) ?? 0;
    this.ceiling = floors.at(-1) ?? Infinity;
  }

  static whole(criterion: Criterion, everyone: Candidates): Band {
    const limits = everyone.present.map((loss) => improvement(loss, 0));
    const floors = criterion === 'core' ? new Float64Array() : possibleFloors(everyone);
    return new Band(everyone, floors, limits, Infinity);
  }

  get canSplit(): boolean {
    return this.floors.length > 1;
  }

  /** Halves of about equal ratio from floor to ceiling, as that is what the relaxation gives away. */
  split(): Band[] {
    const { everyone, floors, limits, upper } = this;
    const middle = Math.sqrt(this.floor) * Math.sqrt(this.ceiling);
    const byRatio = floors.findLastIndex((value) => value <= middle) + 1;
    const cut = Math.min(floors.length - 1, Math.max(1, byRatio));
    return [floors.subarray(0, cut), floors.subarray(cut)].map(
      (half) => new Band(everyone, half, limits.slice(), upper),
    );
  }

  /** How many bundles might be in a coalition that gains more than `factor`. */
  countAbove(factor: number): number {
    return this.bundlesAbove(factor).length;
  }

  private bundlesAbove(factor: number): Int32Array {
    const { everyone, limits, floor } = this;
    const mayGain = (bundle: number) =>
      limits[bundle] > factor && everyone.present[bundle] >= floor;
    return rowsWhere(allRows(limits.length), mayGain);
  }

  /** Undefined if no coalition can be made of them, which is then recorded. */
  shortlist(factor: number): Shortlist | undefined {
    const { everyone, ceiling } = this;
    const bundles = this.bundlesAbove(factor);
    const candidates = selectCandidates(everyone, bundles);
    const { present, weights, threshold } = candidates;
    let agents = 0;
    let withinBand = 0;
    let required = 0;
    for (let candidate = 0; candidate < bundles.length; candidate++) {
      agents += weights[candidate];
      if (present[candidate] > ceiling) {
        present[candidate] = ceiling;
      } else {
        withinBand++;
        required = candidate;
      }
    }
    if (agents >= threshold && withinBand > 0) {
      return { candidates, bundles, ...(withinBand === 1 && { required }) };
    }
    this.limitAll(factor);
    return undefined;
  }

  limitAll(factor: number): void {
    this.upper = Math.min(this.upper, factor);
  }

  /** Records, by candidate, the most that a coalition which holds it can gain. */
  limitEach({ bundles }: Shortlist, proven: Float64Array): void {
    const { everyone, limits, floor } = this;
    bundles.forEach((bundle, i) => (limits[bundle] = Math.min(limits[bundle], proven[i])));
    // A coalition has `threshold` members, and gains no more than the least of their limits.
    const eligible = rowsWhere(allRows(limits.length), (i) => everyone.present[i] >= floor);
    const weights = valuesAt(everyone.weights, eligible);
    this.limitAll(greatestHeldBy(valuesAt(limits, eligible), weights, everyone.threshold));
  }
}

/** A floor needs `threshold` agents at or above it, and nobody gains from a loss of 0. */
function possibleFloors({ present, weights, threshold }: Candidates): Float64Array {
  const highest = greatestHeldBy(present, weights, threshold);
  const ascending = present.slice().sort();
  const isFloor = (i: number) =>
    ascending[i] <= highest && ascending[i] > (i === 0 ? 0 : ascending[i - 1]);
  const floors = valuesAt(ascending, rowsWhere(allRows(ascending.length), isFloor));
  return floors.length > 0 ? floors : Float64Array.of(0);
}

/** The greatest value that `agents` agents reach. */
function greatestHeldBy(values: Float64Array, weights: Float64Array, agents: number): number {
  const negated = values.map((value) => -value);
  return -selectLeast(negated, weights, values.length, agents).rim;
}
