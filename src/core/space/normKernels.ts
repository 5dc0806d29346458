export type Norm = 'euclidean' | 'manhattan' | 'chebyshev';

/** Writes the distances from point `i` to the first `count` of `targets` to `out`. */
type NormKernel = (
  coordinates: Float64Array,
  dimensions: number,
  i: number,
  targets: Int32Array,
  count: number,
  out: Float64Array,
) => void;

// Four targets at a time keep the processor busy, yet each sum is taken in coordinate order, so
// a pair's distance has the same bits wherever it stands and ties stay ties.
const euclidean: NormKernel = (x, dimensions, i, targets, count, out) => {
  const from = i * dimensions;
  const last = count - 1;
  for (let first = 0; first < count; first += 4) {
    const second = Math.min(first + 1, last);
    const third = Math.min(first + 2, last);
    const fourth = Math.min(first + 3, last);
    const a = targets[first] * dimensions;
    const b = targets[second] * dimensions;
    const c = targets[third] * dimensions;
    const d = targets[fourth] * dimensions;
    let sumA = 0;
    let sumB = 0;
    let sumC = 0;
    let sumD = 0;
    for (let t = 0; t < dimensions; t++) {
      const own = x[from + t];
      sumA += (own - x[a + t]) * (own - x[a + t]);
      sumB += (own - x[b + t]) * (own - x[b + t]);
      sumC += (own - x[c + t]) * (own - x[c + t]);
      sumD += (own - x[d + t]) * (own - x[d + t]);
    }
    out[first] = Math.sqrt(sumA);
    out[second] = Math.sqrt(sumB);
    out[third] = Math.sqrt(sumC);
    out[fourth] = Math.sqrt(sumD);
  }
};

const manhattan: NormKernel = (x, dimensions, i, targets, count, out) => {
  const from = i * dimensions;
  for (let place = 0; place < count; place++) {
    const to = targets[place] * dimensions;
    let sum = 0;
    for (let t = 0; t < dimensions; t++) sum += Math.abs(x[from + t] - x[to + t]);
    out[place] = sum;
  }
};

const chebyshev: NormKernel = (x, dimensions, i, targets, count, out) => {
  const from = i * dimensions;
  for (let place = 0; place < count; place++) {
    const to = targets[place] * dimensions;
    let most = 0;
    for (let t = 0; t < dimensions; t++) most = Math.max(most, Math.abs(x[from + t] - x[to + t]));
    out[place] = most;
  }
};

export const NORM_KERNELS: Record<Norm, NormKernel> = { euclidean, manhattan, chebyshev };
