import { allRows } from '../rows';

/** Ranks less their mean. Equal values share a rank. */
export function ranksOf(values: Float64Array): Float64Array {
  const order = allRows(values.length).sort((a, b) => values[a] - values[b]);
  const ranks = new Float64Array(values.length);
  for (let from = 0, to = 1; from < order.length; from = to++) {
    while (to < order.length && values[order[to]] === values[order[from]]) to++;
    for (let at = from; at < to; at++) ranks[order[at]] = (from + to - order.length) / 2;
  }
  return ranks;
}

/** Spearman's, of two results of `ranksOf`; 0 if either is constant. */
export function rankCorrelation(a: Float64Array, b: Float64Array): number {
  let [product, squaresOfA, squaresOfB] = [0, 0, 0];
  for (let at = 0; at < a.length; at++) {
    product += a[at] * b[at];
    squaresOfA += a[at] * a[at];
    squaresOfB += b[at] * b[at];
  }
  return product / Math.sqrt(squaresOfA * squaresOfB) || 0;
}
