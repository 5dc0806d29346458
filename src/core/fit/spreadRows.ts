const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/** One of `rows` from each of `count` equal stretches, at places that follow no period in the data. */
export function spreadRows(rows: Int32Array, count: number): Int32Array {
  const size = Math.ceil(count);
  if (size >= rows.length) return rows;
  const startOf = (stretch: number) => Math.floor((stretch * rows.length) / size);
  return new Int32Array(size).map((_, stretch) => {
    const length = startOf(stretch + 1) - startOf(stretch);
    return rows[startOf(stretch) + Math.floor(((stretch * GOLDEN_RATIO) % 1) * length)];
  });
}
