/** How many rows of a group, and of the rest, have something. */
export interface Counts {
  readonly group: number;
  readonly others: number;
}

/**
 * The logarithm of a bound on the chance that a random group of that size gets as many of the
 * `hits`: the tail of Fisher's exact test, whose terms fall at least as fast as its first two.
 */
export function logChance(hits: Counts, sizes: Counts): number {
  const misses = { group: sizes.group - hits.group, others: sizes.others - hits.others };
  const ratio = (misses.group * hits.others) / ((hits.group + 1) * (misses.others + 1));
  if (ratio >= 1) return 0;
  const first =
    logChoose(sizes.group, hits.group) +
    logChoose(sizes.others, hits.others) -
    logChoose(sizes.group + sizes.others, hits.group + hits.others);
  return Math.min(0, first - Math.log(1 - ratio));
}

export function logChoose(count: number, chosen: number): number {
  let total = 0;
  for (let i = Math.min(chosen, count - chosen); i > 0; i--) total += Math.log((count - i + 1) / i);
  return total;
}
