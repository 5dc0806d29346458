import { rowTitle, statisticText } from '../../src/report/compare/comparisonText';
import type { ComparisonRow } from '../../src/core/compare/summary';
import type { Measure } from '../../src/report/compare/measures';
import { markersFor, type Marker } from '../plot/markers';

type Range = readonly [low: number, high: number];

/** One row of a comparison, under one measure. */
export interface Mark {
  readonly x: number;
  /** The mean, or its lower bound if some trials are unproven. Absent if none is finite. */
  readonly y?: number;
  /** One deviation each way, or the mean's bounds if some trials are unproven. */
  readonly spread?: Range;
  readonly isUnproven: boolean;
  readonly hasInfinite: boolean;
  /** Pairs of a name and a value, for the tooltip. */
  readonly facts: readonly (readonly string[])[];
}

/** An algorithm, or one of the user's clusterings. */
export interface Contender {
  readonly title: string;
  readonly marker: Marker;
  readonly rows: readonly ComparisonRow[];
}

export interface Chart {
  readonly title: string;
  readonly xTitle: string;
  /** The values of k, if x is k. Marks are then joined by lines. */
  readonly ks?: readonly number[];
  /** Where the vertical axis starts: 1 for a factor. */
  readonly floor: number;
  readonly series: readonly (Contender & { readonly marks: readonly Mark[] })[];
}

/** The algorithms first, so that each keeps its marker as results arrive. */
export function contendersOf(rows: readonly ComparisonRow[]): Contender[] {
  const keyOf = ({ isOwn, name }: ComparisonRow) => `${String(isOwn)} ${name}`;
  const ordered = rows.toSorted((a, b) => Number(a.isOwn) - Number(b.isOwn));
  const groups = [...new Set(ordered.map(keyOf))].map((key) =>
    rows.filter((row) => keyOf(row) === key),
  );
  const markers = markersFor(groups.map(() => ''));
  return groups.map((own, at) => ({ title: rowTitle(own[0]), marker: markers[at], rows: own }));
}

export function chartOverK(
  contenders: readonly Contender[],
  measure: Measure,
  ks: readonly number[],
): Chart {
  const series = contenders.map((contender) => ({
    ...contender,
    marks: contender.rows.map((row) => markOf(row, measure, row.k)),
  }));
  return { title: measure.title, xTitle: 'k', ks, floor: measure.isFactor ? 1 : 0, series };
}

/** Each row's factor against its cost. Costs fall with k, so each is set against its own k's least. */
export function tradeOffChart(contenders: readonly Contender[], factor: Measure, cost: Measure) {
  const knownCost = (row: ComparisonRow) => {
    const { finite, mean } = cost.of(row);
    return finite === row.trials && mean !== undefined ? mean : Infinity;
  };
  const least = new Map<number, number>();
  for (const row of contenders.flatMap(({ rows }) => rows)) {
    least.set(row.k, Math.min(knownCost(row), least.get(row.k) ?? Infinity));
  }
  const marksOf = (row: ComparisonRow): Mark[] => {
    const ratio = knownCost(row) / (least.get(row.k) ?? Infinity);
    if (!Number.isFinite(ratio)) return [];
    const mark = markOf(row, factor, ratio);
    const facts = [...mark.facts, [cost.title, `${ratio.toFixed(2)}× the cheapest`]];
    return [{ ...mark, facts, spread: mark.isUnproven ? mark.spread : undefined }];
  };
  return {
    title: factor.title,
    xTitle: 'Cost relative to the cheapest at that k',
    floor: 1,
    series: contenders.map((one) => ({ ...one, marks: one.rows.flatMap(marksOf) })),
  } satisfies Chart;
}

function markOf(row: ComparisonRow, measure: Measure, x: number): Mark {
  const { mean, deviation = 0, infinite, meanBounds } = measure.of(row);
  const facts = [
    ['k', String(row.k)],
    [measure.title, statisticText(measure, row)],
  ];
  const mark = { x, facts, hasInfinite: infinite > 0, isUnproven: meanBounds !== undefined };
  if (meanBounds)
    return { ...mark, y: meanBounds.lower, spread: [meanBounds.lower, meanBounds.upper] };
  if (mean === undefined) return mark;
  return { ...mark, y: mean, spread: [mean - deviation, mean + deviation] };
}
