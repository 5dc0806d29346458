import { sumOfLanes } from './lanes';

/**
 * Credits the distances in `row`, from a site of `weight` agents to `count` others, to the others'
 * `totals` and `maxima`. Writes the site's own total, maximum and sum of squares to `result`.
 */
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
  const ownWeight = f64x2.splat(weight);
  let total = f64x2.splat(0);
  let farthest = total;
  let squares = total;
  for (let at: usize = 0; at < count * 8; at += 16) {
    const distances = v128.load(row + at);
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
