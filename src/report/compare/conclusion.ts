import type { ComparisonRow } from '../../core/compare/summary';
import { exceeds } from '../../core/factor';
import { gainText } from '../wording/factorText';
import { numberText, shortened } from '../wording/phrases';
import { priceAmountText } from '../wording/priceText';
import { rowTitle } from './comparisonText';
import type { ComparisonReport } from './model';

export interface Conclusion {
  readonly headline: string;
  /** A sentence for each algorithm, and for each of the user's clusterings. */
  readonly lines: readonly string[];
}

/** One algorithm or clustering over all k. */
interface Contender {
  readonly title: string;
  readonly isOwn: boolean;
  readonly rows: readonly ComparisonRow[];
  /** Proven to meet FJR in every trial. */
  readonly isFair: boolean;
  /** The geometric mean, over k, of its cost over the baseline's. */
  readonly ratio?: number;
}

/** Which to choose, by FJR and by the cost that the usual algorithm minimises. */
export function conclusionOf({
  rows,
  n,
  sampleSize,
  budgetSeconds,
}: Pick<ComparisonReport, 'rows' | 'n' | 'sampleSize' | 'budgetSeconds'>): Conclusion | undefined {
  if (rows.length === 0) return undefined;
  const hasMeans = rows.some(({ name, isOwn }) => name === 'k-means' && !isOwn);
  const [baseline, objective] = hasMeans
    ? (['k-means', 'kMeans'] as const)
    : (['k-medoids', 'kMedoids'] as const);
  const isBaseline = ({ name, isOwn }: ComparisonRow) => name === baseline && !isOwn;
  const costOf = (row?: ComparisonRow) => {
    const cost = row?.objectives[objective];
    return cost && cost.finite === row.trials ? (cost.mean ?? NaN) : NaN;
  };
  const contenders = seriesOf(rows).map((own): Contender => {
    const logRatios = own
      .map((row) =>
        Math.log(costOf(row) / costOf(rows.find((one) => isBaseline(one) && one.k === row.k))),
      )
      .filter(Number.isFinite);
    return {
      title: shortened(rowTitle(own[0])),
      isOwn: own[0].isOwn,
      rows: own,
      isFair: own.every((row) => !exceeds(fjrBounds(row).upper, 1)),
      ratio:
        logRatios.length > 0
          ? Math.exp(logRatios.reduce((a, b) => a + b) / logRatios.length)
          : undefined,
    };
  });
  const isSampled = sampleSize < n;
  const lines = contenders.map((contender) => {
    const { title, ratio, rows: own } = contender;
    const amount = ratio && priceAmountText({ ratio, isSampled: false }, baseline);
    const cost =
      ratio === undefined || isBaseline(own[0])
        ? ''
        : ` Its cost is ${amount ? amount : `no more than that of ${baseline}`}.`;
    const isCutShort = !contender.isFair && !contender.isOwn && own[0].name.startsWith('repaired');
    const excuse = isCutShort ? ` Each repair had only ${budgetSeconds} s.` : '';
    // What holds for a sample of the user's clustering need not hold for all of it.
    const part = isSampled && contender.isOwn ? ', cut down to the samples,' : '';
    return `${title}${part} ${fairnessText(contender)}.${cost}${excuse}`;
  });
  const headline = headlineOf(contenders.filter(({ isOwn }) => !isOwn));
  return { headline: isSampled ? `On these samples: ${headline}` : headline, lines };
}

function headlineOf(algorithms: readonly Contender[]): string {
  const cheapest = algorithms
    .filter(({ isFair }) => isFair)
    .sort((a, b) => (a.ratio ?? Infinity) - (b.ratio ?? Infinity) || 0)
    .at(0);
  if (cheapest) return `${cheapest.title} is the cheapest way to be fair`;
  const worst = ({ rows }: Contender) => Math.max(...rows.map((row) => fjrBounds(row).upper));
  const [nearest] = algorithms.toSorted((a, b) => worst(a) - worst(b) || 0);
  const none = 'No algorithm was proven fair in every trial';
  return worst(nearest) < Infinity ? `${none}; ${nearest.title} came nearest` : none;
}

function fairnessText({ rows, isFair }: Contender): string {
  if (isFair) return rows.length > 1 ? 'meets FJR at every k' : `meets FJR at k = ${rows[0].k}`;
  const violated = rows.filter((row) => exceeds(fjrBounds(row).lower, 1));
  if (violated.length === 0)
    return 'has no violation that was found, but is not proven to meet FJR';
  const worst = violated.reduce((a, b) => (fjrBounds(b).lower > fjrBounds(a).lower ? b : a));
  const { lower, upper } = fjrBounds(worst);
  const mean = worst.trials > 1 && lower < Infinity ? 'a mean factor' : 'a factor';
  const amount = `${mean} of ${upper > lower ? 'at least ' : ''}${gainText(lower)}`;
  if (rows.length === 1) return `violates FJR at k = ${worst.k}, with ${amount}`;
  return `violates FJR at ${numberText(violated.length)} of ${numberText(rows.length)} values of k, most at k = ${worst.k}, with ${amount}`;
}

/** On the mean over a row's trials, under the worse loss. */
function fjrBounds({ factors }: ComparisonRow): { lower: number; upper: number } {
  const bound = (side: 'lower' | 'upper') =>
    Math.max(
      ...factors
        .filter(({ criterion }) => criterion === 'fjr')
        .map(({ infinite, meanBounds, mean = 1 }) =>
          infinite > 0 ? Infinity : (meanBounds?.[side] ?? mean),
        ),
    );
  return { lower: bound('lower'), upper: bound('upper') };
}

function seriesOf(rows: readonly ComparisonRow[]): ComparisonRow[][] {
  const series = new Map<string, ComparisonRow[]>();
  for (const row of rows) {
    const key = `${String(row.isOwn)} ${row.name}`;
    series.set(key, [...(series.get(key) ?? []), row]);
  }
  return [...series.values()];
}
