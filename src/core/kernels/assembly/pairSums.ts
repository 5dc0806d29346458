import { sumOfLanes } from './lanes';

/** The distances from `point` to two targets of a panel, which would be `at` bytes into a row. */
function euclideanPair(point: usize, dimensions: usize, panel: usize, at: usize): v128 {
  let others = panel + (at & ~63) * dimensions + (at & 63);
  let squares = f64x2.splat(0);
  for (const end = point + dimensions * 8; point < end; point += 8, others += 64) {
    const difference = f64x2.sub(v128.load64_splat(point), v128.load(others));
    squares = f64x2.add(squares, f64x2.mul(difference, difference));
  }
  return f64x2.sqrt(squares);
}

/**
 * Credits the distances in `row`, from a site of `weight` agents to `count` others, to the others'
 * `totals` and `maxima`. Writes the site's own total, maximum and sum of squares to `result`.
 */
function add(
  isMeasuring: bool,
  row: usize,
  point: usize,
  dimensions: usize,
  count: usize,
  weight: f64,
  weights: usize,
  totals: usize,
  maxima: usize,
  result: usize,
): void {
  const ownWeight = f64x2.splat(weight);
  let total = f64x2.splat(0);
  let farthest = total;
  let squares = total;
  for (let at: usize = 0; at < count * 8; at += 16) {
    const distances = isMeasuring
      ? inline.always(euclideanPair(point, dimensions, row, at))
      : v128.load(row + at);
    const weighted = f64x2.mul(v128.load(weights + at), distances);
    total = f64x2.add(total, weighted);
    farthest = f64x2.pmax(farthest, distances);
    squares = f64x2.add(squares, f64x2.mul(weighted, distances));
    v128.store(totals + at, f64x2.add(v128.load(totals + at), f64x2.mul(ownWeight, distances)));
    v128.store(maxima + at, f64x2.pmax(v128.load(maxima + at), distances));
  }
  store<f64>(result, sumOfLanes(total), 0);
  store<f64>(result, max(f64x2.extract_lane(farthest, 0), f64x2.extract_lane(farthest, 1)), 8);
  store<f64>(result, sumOfLanes(squares), 16);
}

export function addRow(
  row: usize,
  count: usize,
  weight: f64,
  weights: usize,
  totals: usize,
  maxima: usize,
  result: usize,
): void {
  // A distance of 0 changes nothing, so it can fill the last pair.
  store<f64>(row + count * 8, 0);
  inline.always(add(false, row, 0, 0, count, weight, weights, totals, maxima, result));
}

/** The same for an even `count` of a panel's targets. The sums are done while roots are awaited. */
export function addEuclideanRow(
  panel: usize,
  point: usize,
  dimensions: usize,
  count: usize,
  weight: f64,
  weights: usize,
  totals: usize,
  maxima: usize,
  result: usize,
): void {
  inline.always(
    add(true, panel, point, dimensions, count, weight, weights, totals, maxima, result),
  );
}
