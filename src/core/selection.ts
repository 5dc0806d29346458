const SAMPLE_SIZE = 24;
const SAMPLED_FROM = 400;

/** Weighted selection in linear time, with scratch space that is kept between calls. */
export class Selector {
  private readonly values: Float64Array;
  private readonly weights: Float64Array;
  private readonly sample = new Float64Array(SAMPLE_SIZE);

  constructor(capacity: number) {
    this.values = new Float64Array(capacity);
    this.weights = new Float64Array(capacity);
  }

  /**
   * The least of the first `count` values at which the weight so far reaches `need` (above 0).
   * Infinity if it never does.
   */
  quantile(values: Float64Array, weights: Float64Array, count: number, need: number): number {
    while (count > 0) {
      const pivot = this.pivot(values, weights, count, need);
      if (Number.isNaN(pivot)) return NaN;
      // Comparisons become 0 or 1, as a branch on them would be mispredicted half the time.
      let below = 0;
      let upTo = 0;
      for (let i = 0; i < count; i++) {
        below += +(values[i] < pivot) * weights[i];
        upTo += +(values[i] <= pivot) * weights[i];
      }
      if (below < need && need <= upTo) return pivot;
      count = this.keepSide(values, weights, count, pivot, need <= below ? 1 : -1);
      if (need > upTo) need -= upTo;
      ({ values, weights } = this);
    }
    return Infinity;
  }

  private keepSide(
    values: Float64Array,
    weights: Float64Array,
    count: number,
    pivot: number,
    sign: number,
  ): number {
    const { values: keptValues, weights: keptWeights } = this;
    const limit = sign * pivot;
    let kept = 0;
    for (let i = 0; i < count; i++) {
      const value = values[i];
      keptValues[kept] = value;
      keptWeights[kept] = weights[i];
      kept += +(sign * value < limit);
    }
    return kept;
  }

  /** Aims a little past the answer, towards the middle, so that the side to keep is the short one. */
  private pivot(values: Float64Array, weights: Float64Array, count: number, need: number): number {
    if (count < SAMPLED_FROM) {
      const a = values[0];
      const b = values[count >> 1];
      const c = values[count - 1];
      return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
    }
    const stride = Math.floor(count / SAMPLE_SIZE);
    let sampledWeight = 0;
    for (let i = 0; i < SAMPLE_SIZE; i++) {
      this.sample[i] = values[i * stride];
      sampledWeight += weights[i * stride];
    }
    const share = Math.min(1, need / (sampledWeight * stride));
    return this.sample.sort()[Math.floor((0.1 + 0.8 * share) * SAMPLE_SIZE)];
  }
}

/** The total of the least values that weigh `need` together, given their `quantile`. */
export function sumOfLeast(
  values: Float64Array,
  weights: Float64Array,
  count: number,
  need: number,
  quantile: number,
): number {
  if (quantile === Infinity) return Infinity;
  let sum = 0;
  for (let i = 0; i < count; i++) {
    const weight = +(values[i] < quantile) * weights[i];
    sum += weight * Math.min(values[i], quantile);
    need -= weight;
  }
  return sum + need * quantile;
}
