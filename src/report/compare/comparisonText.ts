import type { ComparedAlgorithm, Omission } from '../../core/compare/experiment';
import type { ComparisonRow, Statistic } from '../../core/compare/summary';
import { costText } from '../wording/costText';
import { lowerBoundText, upperBoundText } from '../wording/factorText';
import { counted, numberText, shortened } from '../wording/phrases';
import type { Measure } from './measures';
import type { Setup } from './model';

const ALGORITHM_TITLES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    'greedy-capture': 'GreedyCapture',
    'k-means': 'k-means++',
    'k-medoids': 'k-medoids',
    'repaired-k-means': 'Repaired k-means',
    'repaired-k-medoids': 'Repaired k-medoids',
  } satisfies Record<ComparedAlgorithm, string>),
);

export function rowTitle({ name, isOwn }: Pick<ComparisonRow, 'name' | 'isOwn'>): string {
  return isOwn ? name : (ALGORITHM_TITLES.get(name) ?? name);
}

export function setupText({ n, sampleSize, samples, weights, runs }: Setup): string {
  const weighted = weights === undefined ? '' : `, weighted by ${shortened(weights)}`;
  const points =
    sampleSize < n
      ? `${counted(samples, 'sample')} of ${numberText(sampleSize)} out of ${counted(n, 'point')}${weighted}`
      : `All ${counted(n, 'point')}`;
  return `${points}; ${counted(runs, 'run')} of each seeded algorithm for each ${sampleSize < n ? 'sample and ' : ''}k.`;
}

export function omissionText({ name, reason }: Omission): string {
  return `${name} is left out because ${reason}.`;
}

/** "1.23 ± 0.05", followed by how many trials were infinite or unproven, if any were. */
export function statisticText(measure: Measure, row: ComparisonRow): string {
  const statistic = measure.of(row);
  const { infinite, unproven } = statistic;
  if (infinite === row.trials) return '∞';
  const exceptions = [
    ...(infinite > 0 ? [`${numberText(infinite)} ∞`] : []),
    ...(unproven > 0 ? [`${numberText(unproven)} unproven`] : []),
  ];
  const value = measure.isFactor ? factorValue(statistic) : costValue(statistic);
  return exceptions.length > 0 ? `${value} (${exceptions.join(', ')})` : value;
}

export const EXCEPTIONS_TEXT =
  'Infinite values are counted in brackets and are not in the mean. Where time ran out before some were proven, the mean is given by its bounds.';

export function hasExceptions({ infinite, unproven }: Statistic): boolean {
  return infinite + unproven > 0;
}

function factorValue({ mean = 1, deviation = 0, meanBounds }: Statistic): string {
  if (meanBounds) {
    const least = lowerBoundText(meanBounds.lower);
    if (meanBounds.upper === Infinity) return `≥ ${least}`;
    return `${least}–${upperBoundText(meanBounds.upper)}`;
  }
  // Only a mean of exactly 1, which says that every trial was fair, reads "1".
  const digits = (value: number) => (value < 100 ? value.toFixed(2) : costText(value, 3));
  const text = mean === 1 ? '1' : digits(mean);
  return deviation > 0 ? `${text} ± ${digits(deviation)}` : text;
}

function costValue({ mean, deviation = 0, unproven }: Statistic): string {
  if (mean === undefined || unproven > 0) return 'unknown';
  // Runs that find the same clusters still sum them in different orders.
  const varies = deviation > mean * 1e-9;
  return varies ? `${costText(mean, 4)} ± ${costText(deviation, 2)}` : costText(mean, 4);
}

/** Rounded, since it is an estimate: "about 15 s left", "about 3 min left". */
export function timeLeftText(seconds: number): string {
  if (seconds < 55) return `about ${5 * Math.max(1, Math.ceil(seconds / 5))} s left`;
  if (seconds < 5400) return `about ${Math.round(seconds / 60)} min left`;
  return `about ${Math.round(seconds / 3600)} h left`;
}
