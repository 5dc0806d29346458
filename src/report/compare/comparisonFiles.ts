import { csvText } from '../wording/csvText';
import { jsonText } from '../wording/jsonText';
import { MEASURES } from './measures';
import type { ComparisonReport } from './model';

const VERSION = 1;

const FIELDS = [
  ...['name', 'is_own', 'k', 'measure', 'mean', 'deviation'],
  ...['trials', 'finite', 'infinite', 'unproven', 'mean_lower', 'mean_upper'],
];

export function comparisonJson({ reading, omissions, rows, ...setup }: ComparisonReport): string {
  return jsonText({ version: VERSION, ...setup, ...reading, omissions, rows });
}

/** A line for each algorithm, k and measure, which is the shape that plotting libraries take. */
export function comparisonCsv({ rows }: ComparisonReport, newline?: string): string {
  const lines = rows.flatMap((row) =>
    MEASURES.map(({ key, of }) => {
      const { mean, deviation, finite, infinite, unproven, meanBounds } = of(row);
      return [
        ...[row.name, row.isOwn, row.k, key, mean, deviation],
        ...[row.trials, finite, infinite, unproven, meanBounds?.lower, meanBounds?.upper],
      ];
    }),
  );
  return csvText(FIELDS, lines, newline);
}
