import type { ComparisonRow } from '../../src/core/compare/summary';
import { COST_MEASURES, FACTOR_MEASURES, type Measure } from '../../src/report/compare/measures';
import type { Measurement } from './measure';

const CLASSICAL = ['k-means', 'k-medoids'];

/** The figures of docs/compare.md for one data set. A range is over the values of k. */
export function figuresOf({ report, wallSeconds, cpuSeconds }: Measurement) {
  const rowsOf = (name: string) => report.rows.filter((row) => row.name === name);
  const means = (name: string, { of }: Measure) => rowsOf(name).map((row) => of(row).mean ?? NaN);
  const ratios = (name: string, base: string, measure: Measure) =>
    means(name, measure).map((mean, at) => mean / means(base, measure)[at]);
  const count = (kind: 'infinite' | 'unproven') => (row: ComparisonRow) =>
    sum(FACTOR_MEASURES.map(({ of }) => of(row)[kind]));

  const figures: Record<string, string | number> = {};
  for (const name of ['greedy-capture', ...CLASSICAL, 'repaired-k-means']) {
    for (const measure of FACTOR_MEASURES) {
      figures[`${name}: ${measure.key}`] = rangeOf(means(name, measure));
    }
    for (const kind of ['infinite', 'unproven'] as const) {
      figures[`${name}: ${kind} factors`] = sum(rowsOf(name).map(count(kind)));
    }
  }
  const versus = (measure: Measure) =>
    CLASSICAL.flatMap((base) => ratios('greedy-capture', base, measure));
  const fairness = FACTOR_MEASURES.flatMap(versus);
  const wins = fairness.filter((ratio) => ratio < 1).length;
  const ties = fairness.filter((ratio) => ratio === 1).length;
  figures['greedy-capture fairer'] = `${wins} of ${fairness.length}, ${ties} tied`;
  for (const measure of COST_MEASURES) {
    figures[`greedy-capture / classical: ${measure.key}`] = rangeOf(versus(measure));
    const repaired = ratios('repaired-k-means', 'k-means', measure);
    figures[`repaired / k-means: ${measure.key}`] = rangeOf(repaired);
  }
  return {
    ...figures,
    'wall seconds': Math.round(wallSeconds),
    'CPU seconds': Math.round(cpuSeconds),
  };
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

function rangeOf(values: readonly number[]): string {
  const ends = [Math.min(...values), Math.max(...values)];
  return [...new Set(ends.map((end) => (end === 1 ? '1' : end.toFixed(4))))].join('–');
}
