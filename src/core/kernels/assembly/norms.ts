const EUCLIDEAN = 0;
const MANHATTAN = 1;
const CHEBYSHEV = 2;

function term(norm: i32, difference: v128): v128 {
  return norm === EUCLIDEAN ? f64x2.mul(difference, difference) : f64x2.abs(difference);
}

function accumulate(norm: i32, total: v128, terms: v128): v128 {
  return norm === CHEBYSHEV ? f64x2.pmax(total, terms) : f64x2.add(total, terms);
}

/**
 * Adds two coordinates of two points. Each lane is one point's total, taken in coordinate order,
 * so a distance has the bits that a plain loop gives it and ties stay ties.
 */
function step(norm: i32, totals: v128, own: v128, first: usize, second: usize): v128 {
  const a = inline.always(term(norm, f64x2.sub(own, v128.load(first))));
  const b = inline.always(term(norm, f64x2.sub(own, v128.load(second))));
  const half = inline.always(accumulate(norm, totals, v128.shuffle<f64>(a, b, 0, 2)));
  return inline.always(accumulate(norm, half, v128.shuffle<f64>(a, b, 1, 3)));
}

/**
 * The distances from the point `from` to `count` targets. A point takes `stride` bytes, a multiple
 * of 16. Targets are read, and distances written, up to the next multiple of 4.
 */
function gather(
  norm: i32,
  points: usize,
  stride: usize,
  from: usize,
  targets: usize,
  count: usize,
  out: usize,
): void {
  const own = points + from * stride;
  for (const end = out + count * 8; out < end; out += 32, targets += 16) {
    const a = points + load<u32>(targets, 0) * stride;
    const b = points + load<u32>(targets, 4) * stride;
    const c = points + load<u32>(targets, 8) * stride;
    const d = points + load<u32>(targets, 12) * stride;
    let low = f64x2.splat(0);
    let high = low;
    for (let at: usize = 0; at < stride; at += 16) {
      const coordinates = v128.load(own + at);
      low = inline.always(step(norm, low, coordinates, a + at, b + at));
      high = inline.always(step(norm, high, coordinates, c + at, d + at));
    }
    v128.store(out, norm === EUCLIDEAN ? f64x2.sqrt(low) : low, 0);
    v128.store(out, norm === EUCLIDEAN ? f64x2.sqrt(high) : high, 16);
  }
}

export function euclidean(
  points: usize,
  stride: usize,
  from: usize,
  targets: usize,
  count: usize,
  out: usize,
): void {
  inline.always(gather(EUCLIDEAN, points, stride, from, targets, count, out));
}

export function manhattan(
  points: usize,
  stride: usize,
  from: usize,
  targets: usize,
  count: usize,
  out: usize,
): void {
  inline.always(gather(MANHATTAN, points, stride, from, targets, count, out));
}

export function chebyshev(
  points: usize,
  stride: usize,
  from: usize,
  targets: usize,
  count: usize,
  out: usize,
): void {
  inline.always(gather(CHEBYSHEV, points, stride, from, targets, count, out));
}

/**
 * The distances from `point` to the first `count` targets of a panel, which holds them in eights:
 * the first coordinate of each, then the second, and so on. Writes up to the next multiple of 8.
 */
function sweep(
  norm: i32,
  point: usize,
  dimensions: usize,
  panel: usize,
  count: usize,
  out: usize,
): void {
  const pointEnd = point + dimensions * 8;
  for (const end = out + count * 8; out < end; out += 64) {
    let a = f64x2.splat(0);
    let b = a;
    let c = a;
    let d = a;
    for (let at = point; at < pointEnd; at += 8, panel += 64) {
      const own = v128.load64_splat(at);
      a = inline.always(extend(norm, a, own, v128.load(panel, 0)));
      b = inline.always(extend(norm, b, own, v128.load(panel, 16)));
      c = inline.always(extend(norm, c, own, v128.load(panel, 32)));
      d = inline.always(extend(norm, d, own, v128.load(panel, 48)));
    }
    v128.store(out, norm === EUCLIDEAN ? f64x2.sqrt(a) : a, 0);
    v128.store(out, norm === EUCLIDEAN ? f64x2.sqrt(b) : b, 16);
    v128.store(out, norm === EUCLIDEAN ? f64x2.sqrt(c) : c, 32);
    v128.store(out, norm === EUCLIDEAN ? f64x2.sqrt(d) : d, 48);
  }
}

function extend(norm: i32, totals: v128, own: v128, others: v128): v128 {
  return inline.always(accumulate(norm, totals, inline.always(term(norm, f64x2.sub(own, others)))));
}

export function euclideanSweep(
  point: usize,
  dimensions: usize,
  panel: usize,
  count: usize,
  out: usize,
): void {
  inline.always(sweep(EUCLIDEAN, point, dimensions, panel, count, out));
}

export function manhattanSweep(
  point: usize,
  dimensions: usize,
  panel: usize,
  count: usize,
  out: usize,
): void {
  inline.always(sweep(MANHATTAN, point, dimensions, panel, count, out));
}

export function chebyshevSweep(
  point: usize,
  dimensions: usize,
  panel: usize,
  count: usize,
  out: usize,
): void {
  inline.always(sweep(CHEBYSHEV, point, dimensions, panel, count, out));
}
