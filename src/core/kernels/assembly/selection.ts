import { sumOfLanes } from './lanes';

const SAMPLED_FROM: usize = 300;
const SAMPLE_SIZE: usize = 20;

function medianOfThree(values: usize, count: usize): f64 {
  const a = load<f64>(values);
  const b = load<f64>(values + (count >> 1) * 8);
  const c = load<f64>(values + (count - 1) * 8);
  return max(min(a, b), min(max(a, b), c));
}

/** Aims a little past the answer, towards the middle, so that the side to keep is the short one. */
function sampledPivot(values: usize, weights: usize, count: usize, need: f64, sample: usize): f64 {
  const stride = count / SAMPLE_SIZE;
  let weight: f64 = 0;
  for (let i: usize = 0; i < SAMPLE_SIZE; i++) {
    const value = load<f64>(values + i * stride * 8);
    weight += load<f64>(weights + i * stride * 8);
    let at = sample + i * 8;
    for (; at > sample && load<f64>(at - 8) > value; at -= 8) store<f64>(at, load<f64>(at - 8));
    store<f64>(at, value);
  }
  const share = min(1.0, need / (weight * f64(stride)));
  return load<f64>(sample + usize((0.1 + 0.8 * share) * f64(SAMPLE_SIZE)) * 8);
}

/** Moves the values on one side of the pivot to the front, without a branch to mispredict. */
function keepSide(values: usize, weights: usize, count: usize, pivot: f64, sign: f64): usize {
  const limit = sign * pivot;
  let kept: usize = 0;
  for (let at: usize = 0; at < count * 8; at += 8) {
    const value = load<f64>(values + at);
    store<f64>(values + kept, value);
    store<f64>(weights + kept, load<f64>(weights + at));
    kept += usize(sign * value < limit) << 3;
  }
  return kept >> 3;
}

/**
 * Quickselect by weight, in position: returns the least value at which the weight so far reaches
 * `need`, and writes the total of that much weight to `scratch`. Both are infinite if the weight
 * falls short. Each list needs room for one more entry, and `scratch` for the sample.
 */
export function selectLeast(
  values: usize,
  weights: usize,
  count: usize,
  need: f64,
  scratch: usize,
): f64 {
  let total: f64 = 0;
  while (count > 0) {
    const pivot =
      count < SAMPLED_FROM
        ? medianOfThree(values, count)
        : sampledPivot(values, weights, count, need, scratch);
    // NaN compares false, so it can fill the last pair.
    store<f64>(values + count * 8, NaN);
    const pivots = f64x2.splat(pivot);
    let weightsBelow = f64x2.splat(0);
    let weightsUpTo = weightsBelow;
    let totalsBelow = weightsBelow;
    for (let at: usize = 0; at < count * 8; at += 16) {
      const pair = v128.load(values + at);
      const weight = v128.load(weights + at);
      const isBelow = f64x2.lt(pair, pivots);
      weightsBelow = f64x2.add(weightsBelow, v128.and(weight, isBelow));
      weightsUpTo = f64x2.add(weightsUpTo, v128.and(weight, f64x2.le(pair, pivots)));
      totalsBelow = f64x2.add(totalsBelow, v128.and(f64x2.mul(weight, pair), isBelow));
    }
    const below = sumOfLanes(weightsBelow);
    const upTo = sumOfLanes(weightsUpTo);
    if (need > below) total += sumOfLanes(totalsBelow) + (min(need, upTo) - below) * pivot;
    if (below < need && need <= upTo) {
      store<f64>(scratch, total);
      return pivot;
    }
    count = keepSide(values, weights, count, pivot, need <= below ? 1 : -1);
    if (need > upTo) need -= upTo;
  }
  store<f64>(scratch, Infinity);
  return Infinity;
}

/**
 * Writes the positions of the values from `low` to `high` to `positions`, and returns how many there
 * are. Writes the weight of the values below `low` to `scratch`.
 */
export function selectBetween(
  values: usize,
  weights: usize,
  count: usize,
  low: f64,
  high: f64,
  positions: usize,
  scratch: usize,
): usize {
  let below: f64 = 0;
  let kept: usize = 0;
  for (let position: usize = 0; position < count; position++) {
    const value = load<f64>(values + position * 8);
    const isBelow = u32(value < low);
    below += f64(isBelow) * load<f64>(weights + position * 8);
    store<u32>(positions + kept * 4, u32(position));
    kept += u32(value <= high) - isBelow;
  }
  store<f64>(scratch, below);
  return kept;
}
