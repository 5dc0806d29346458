/** 0, 1, … up to `count` − 1. */
export function allRows(count: number): Int32Array {
  const rows = new Int32Array(count);
  for (let row = 0; row < count; row++) rows[row] = row;
  return rows;
}

/** Like `rows.filter(keep)`, which on a typed array is several times slower. */
export function rowsWhere(
  rows: Int32Array,
  keep: (row: number, position: number) => boolean,
): Int32Array {
  const kept = new Int32Array(rows.length + 1);
  let count = 0;
  for (let position = 0; position < rows.length; position++) {
    kept[count] = rows[position];
    count += +keep(rows[position], position);
  }
  return kept.subarray(0, count);
}

/** The entries of `values` at `rows`. */
export function valuesAt(values: ArrayLike<number>, rows: ArrayLike<number>): Float64Array {
  const picked = new Float64Array(rows.length);
  for (let i = 0; i < rows.length; i++) picked[i] = values[rows[i]];
  return picked;
}

export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

export function greatest(values: ArrayLike<number>): number {
  let most = -Infinity;
  for (let i = 0; i < values.length; i++) if (values[i] > most) most = values[i];
  return most;
}

/** The first position at which `score` is greatest. */
export function positionOfGreatest(count: number, score: (position: number) => number): number {
  let best = 0;
  let bestScore = -Infinity;
  for (let position = 0; position < count; position++) {
    const value = score(position);
    if (value > bestScore) {
      best = position;
      bestScore = value;
    }
  }
  return best;
}

/** The rows that share each key, ascending, in the order in which the keys first appear. */
export function groupRows(keys: ArrayLike<number>): number[][] {
  const groups = new Map<number, number[]>();
  for (let row = 0; row < keys.length; row++) {
    const group = groups.get(keys[row]);
    if (group) group.push(row);
    else groups.set(keys[row], [row]);
  }
  return [...groups.values()];
}

export function addMultiple(totals: Float64Array, vector: Float64Array, factor: number): void {
  for (let i = 0; i < totals.length; i++) totals[i] += factor * vector[i];
}
