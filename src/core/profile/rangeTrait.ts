import type { Quantity } from './attribute';
import { logChance, type Counts } from './chance';
import type { Candidate, RangeTrait } from './trait';

const BINS = 20;

/** The share of values at each end that a histogram may fold into its outer bin. */
const TAIL = 0.01;

/** The range that holds most of the group and fewest of the others. The group's rows come first. */
export function rangeCandidate({ name, values }: Quantity, sizes: Counts): Candidate | undefined {
  const sorted = (part: Float64Array) => part.filter(Number.isFinite).sort();
  const group = sorted(values.subarray(0, sizes.group));
  const others = sorted(values.subarray(sizes.group));
  if (group.length === 0) return undefined;

  const range = rounded(bestRange(group, others, sizes));
  const within = (part: Float64Array) =>
    part.reduce((count, value) => count + Number(value >= range[0] && value <= range[1]), 0);
  const hits = { group: within(group), others: within(others) };
  const ends = new Set(group).size;
  return {
    trait: {
      column: name,
      range,
      share: { group: hits.group / sizes.group, others: hits.others / sizes.others },
      median: { group: medianOf(group), others: others.length > 0 ? medianOf(others) : undefined },
      histogram: histogramOf(group, others, sizes),
    },
    shift: Math.abs(dominance(group, others)) / (sizes.group * sizes.others),
    logChance: logChance(hits, sizes) + logRanges(ends),
  };
}

/** How many ranges there are to choose from: any two of the values could be the ends. */
export function logRanges(values: number): number {
  return Math.log((values * (values + 1)) / 2);
}

/** The greatest rise in the difference of the two distribution functions: Kuiper's statistic. */
function bestRange(group: Float64Array, others: Float64Array, sizes: Counts): [number, number] {
  let best: [number, number] = [group[0], group[0]];
  let [bestRise, lowest, start] = [-Infinity, Infinity, group[0]];
  for (let i = 0, j = 0; i < group.length;) {
    const value = group[i];
    // In whole numbers, so that rounding breaks no tie.
    const lead = () => i * sizes.others - j * sizes.group;
    while (others[j] < value) j++;
    if (lead() < lowest) [lowest, start] = [lead(), value];
    while (group[i] === value) i++;
    while (others[j] === value) j++;
    if (lead() - lowest > bestRise) [bestRise, best] = [lead() - lowest, [start, value]];
  }
  return best;
}

/** The pairs in which the group's value is the greater, less those in which it is the smaller. */
function dominance(group: Float64Array, others: Float64Array): number {
  let [total, below, notAbove] = [0, 0, 0];
  for (const value of group) {
    while (others[below] < value) below++;
    while (others[notAbove] <= value) notAbove++;
    total += below - (others.length - notAbove);
  }
  return total;
}

/** Widens the range to round numbers, by less than a twentieth at each end. */
function rounded([from, to]: [number, number]): [number, number] {
  const exponent = Math.floor(Math.log10((to - from) / 20));
  if (!Number.isFinite(exponent)) return [from, to];
  const to10 = (value: number, round: (steps: number) => number) =>
    Number(`${round(Number((value / 10 ** exponent).toPrecision(15)))}e${exponent}`);
  return [Math.min(from, to10(from, Math.floor)), Math.max(to, to10(to, Math.ceil))];
}

function medianOf(sorted: Float64Array): number {
  return sorted[(sorted.length - 1) >> 1] / 2 + sorted[sorted.length >> 1] / 2;
}

function histogramOf(
  group: Float64Array,
  others: Float64Array,
  sizes: Counts,
): RangeTrait['histogram'] {
  const parts = [group, others].filter(({ length }) => length > 0);
  const tail = (part: Float64Array) => Math.floor(TAIL * part.length);
  const from = Math.min(...parts.map((part) => part[tail(part)]));
  const to = Math.max(...parts.map((part) => part[part.length - 1 - tail(part)]));
  // Bins that held now one whole number, now two, would show a pattern that is not there.
  const isWhole = parts.every((part) => part.every(Number.isInteger));
  const width = isWhole ? Math.ceil((to - from + 1) / BINS) : (to - from) / BINS || 1;
  const count = isWhole ? Math.ceil((to - from + 1) / width) : BINS;
  const bins = Array.from({ length: count }, () => ({ group: 0, others: 0 }));
  const binOf = (value: number) =>
    bins[Math.max(0, Math.min(count - 1, Math.floor((value - from) / width) || 0))];
  for (const value of group) binOf(value).group++;
  for (const value of others) binOf(value).others++;
  return {
    from,
    to: isWhole ? from + count * width - 1 : to,
    bins: bins.map((bin) => ({
      group: bin.group / sizes.group,
      others: bin.others / sizes.others,
    })),
  };
}
