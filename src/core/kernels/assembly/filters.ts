/**
 * Moves the distances up to `reach` to the front of `row`, writes where each stood to `positions`,
 * and returns how many there are. Each list needs room for four more entries.
 */
export function keepWithin(row: usize, count: usize, reach: f64, positions: usize): usize {
  // NaN compares false, so it can fill the last four.
  v128.store(row + count * 8, f64x2.splat(NaN), 0);
  v128.store(row + count * 8, f64x2.splat(NaN), 16);
  const reaches = f64x2.splat(reach);
  let kept: usize = 0;
  for (let first: usize = 0; first < count; first += 4) {
    const low = f64x2.le(v128.load(row + first * 8, 0), reaches);
    const high = f64x2.le(v128.load(row + first * 8, 16), reaches);
    if (!v128.any_true(v128.or(low, high))) continue;
    kept = inline.always(keepOne(row, first, reach, positions, kept));
    kept = inline.always(keepOne(row, first + 1, reach, positions, kept));
    kept = inline.always(keepOne(row, first + 2, reach, positions, kept));
    kept = inline.always(keepOne(row, first + 3, reach, positions, kept));
  }
  return kept;
}

function keepOne(row: usize, position: usize, reach: f64, positions: usize, kept: usize): usize {
  const distance = load<f64>(row + position * 8);
  store<f64>(row + kept * 8, distance);
  store<u32>(positions + kept * 4, u32(position));
  return kept + usize(distance <= reach);
}

/** Writes the entries of `values` at `positions` to `out`. */
export function valuesAt(values: usize, positions: usize, count: usize, out: usize): void {
  for (let i: usize = 0; i < count; i++) {
    store<f64>(out + i * 8, load<f64>(values + load<u32>(positions + i * 4) * 8));
  }
}

/**
 * Sets a bit for each distance that reaches `own` or its entry of `allowances`. Both lists are read
 * up to the next multiple of 8, and the bits past `count` mean nothing.
 */
export function markConflicts(
  row: usize,
  count: usize,
  own: f64,
  allowances: usize,
  bits: usize,
): void {
  const owns = f64x2.splat(own);
  for (let at: usize = 0; at < count * 8; at += 64, bits++) {
    const a = inline.always(conflictPair(row + at, allowances + at, owns));
    const b = inline.always(conflictPair(row + at + 16, allowances + at + 16, owns));
    const c = inline.always(conflictPair(row + at + 32, allowances + at + 32, owns));
    const d = inline.always(conflictPair(row + at + 48, allowances + at + 48, owns));
    store<u8>(bits, a | (b << 2) | (c << 4) | (d << 6));
  }
}

function conflictPair(distances: usize, allowances: usize, owns: v128): i32 {
  return i64x2.bitmask(f64x2.ge(v128.load(distances), f64x2.pmin(owns, v128.load(allowances))));
}
