/**
 * For a site and `count` others, whose distances are in `row`. A pair's strain is its distance times
 * the greater of `own` and the other's entry of `scales`. Strains from `least` up raise the other's
 * `strains`, and add `weight` times a power to its `totals`: the strain over `unit`, squared so many
 * times. Returns the other that is most strained among those whose entry of `amounts` is above 0, or
 * -1, and writes that strain to `result`.
 */
export function addPowers(
  row: usize,
  count: usize,
  own: f64,
  weight: f64,
  least: f64,
  unit: f64,
  squarings: i32,
  scales: usize,
  amounts: usize,
  strains: usize,
  totals: usize,
  result: usize,
): i32 {
  // NaN compares false, so it can fill the last pair.
  store<f64>(row + count * 8, NaN);
  const zero = f64x2.splat(0);
  let most = zero;
  let positions = i64x2(0, 1);
  let farthest = i64x2.splat(-1);
  for (let at: usize = 0; at < count * 8; at += 16) {
    const scale = f64x2.pmax(f64x2.splat(own), v128.load(scales + at));
    let strain = f64x2.mul(v128.load(row + at), scale);
    // Powers of the rest could be slow subnormal numbers.
    strain = v128.and(strain, f64x2.ge(strain, f64x2.splat(least)));
    v128.store(strains + at, f64x2.pmax(v128.load(strains + at), strain));
    let power = f64x2.mul(strain, f64x2.splat(1 / unit));
    for (let done = 0; done < squarings; done++) power = f64x2.mul(power, power);
    power = f64x2.mul(power, f64x2.splat(weight));
    v128.store(totals + at, f64x2.add(v128.load(totals + at), power));
    strain = v128.and(strain, f64x2.gt(v128.load(amounts + at), zero));
    farthest = v128.bitselect(positions, farthest, f64x2.gt(strain, most));
    most = f64x2.pmax(most, strain);
    positions = i64x2.add(positions, i64x2.splat(2));
  }
  const first = f64x2.extract_lane(most, 0);
  const second = f64x2.extract_lane(most, 1);
  store<f64>(result, max(first, second));
  return i32(second > first ? i64x2.extract_lane(farthest, 1) : i64x2.extract_lane(farthest, 0));
}
