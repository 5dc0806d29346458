import type { Metric, PointSet } from '../agents';
import { pointSetFromFlat } from './pointSet';
import { logarithms, type Grid } from './rescale';
import type { Scale, Scaling } from './scale';

/** A column of a data frame: numbers, vectors or categories. */
export interface FrameColumn {
  readonly name: string;
  /** One list of values, or one for each entry of a vector. For categories, places in `levels`. */
  readonly parts: readonly Float64Array[];
  /** The categories, in ascending order. */
  readonly levels?: readonly string[];
}

export type Frame = readonly FrameColumn[];

export const CATEGORY_ENCODINGS = ['onehot', 'ordinal', 'dummies'] as const;
export const ENCODINGS = ['log1p', ...CATEGORY_ENCODINGS] as const;
export type Encoding = 'plain' | (typeof ENCODINGS)[number];

/** How one column becomes coordinates. It is written `age`, or `onehot(region)`. */
export interface Term {
  readonly column: string;
  readonly encoding: Encoding;
}

/** The way from a frame to the points that are clustered. */
export interface Recipe {
  readonly terms: readonly Term[];
  readonly scale: Scale;
  readonly metric: Metric;
}

/** A column that is itself named like a term is that column. */
export function parseTerm(text: string, isColumn: (name: string) => boolean): Term {
  const call = isColumn(text) ? null : /^(\w+)\((.+)\)$/s.exec(text.trim());
  const encoding = ENCODINGS.find((name) => name === call?.[1].toLowerCase());
  return call && encoding
    ? { column: call[2].trim(), encoding }
    : { column: text, encoding: 'plain' };
}

export function termText({ column, encoding }: Term): string {
  return encoding === 'plain' ? column : `${encoding}(${column})`;
}

/** A recipe as the keys of an instance. */
export function keysOfRecipe({ terms, scale, metric }: Recipe) {
  return { columns: terms.map(termText), scale, metric };
}

export function isCategorical(encoding: Encoding): boolean {
  return CATEGORY_ENCODINGS.some((name) => name === encoding);
}

/** The columns that these terms read as numbers. */
export function numberColumnsOf(terms: readonly string[]): string[] {
  const parsed = terms.map((text) => parseTerm(text, () => false));
  const numeric = parsed.filter(({ encoding }) => !isCategorical(encoding));
  return [...new Set(numeric.map(({ column }) => column))];
}

/** Text with more values than this is names or notes, and nobody makes indicators of it. */
const MOST_LEVELS = 30;

export function mayBeCategories(levels: number, rows: number): boolean {
  return levels <= Math.min(MOST_LEVELS, rows / 3);
}

/** Orders the categories as scikit-learn's encoders do: numbers by size, text by code, blank last. */
export function categoryColumn(name: string, values: readonly string[]): FrameColumn {
  const levels = [...new Set(values)].filter((level) => level !== '');
  const areNumbers = levels.every((level) => Number.isFinite(Number(level)));
  levels.sort(areNumbers ? (a, b) => Number(a) - Number(b) : undefined);
  if (values.includes('')) levels.push('');
  const places = new Map(levels.map((level, place) => [level, place]));
  return { name, levels, parts: [Float64Array.from(values, (value) => places.get(value) ?? 0)] };
}

/** One list of values for each coordinate that the column gives. */
export function encode({ parts, levels = [] }: FrameColumn, encoding: Encoding): Frame[0]['parts'] {
  if (encoding === 'log1p') return parts.map(logarithms);
  if (encoding === 'plain' || encoding === 'ordinal') return parts;
  return levels.map((_, level) => parts[0].map((place) => Number(place === level)));
}

export function columnNamed(frame: Frame, name: string): FrameColumn {
  const column = frame.find((candidate) => candidate.name === name);
  if (!column) throw new RangeError(`There is no column "${name}".`);
  return column;
}

/** One coordinate of every point. */
interface Line extends Partial<Scaling> {
  readonly values: Float64Array;
  readonly encoding: Encoding;
}

/** So few that their coordinates stay in the cache from one line to the next. */
const ROWS_AT_ONCE = 256;

export function interleave(lines: readonly Line[]): Grid {
  const dimensions = lines.length;
  const size = lines.at(0)?.values.length ?? 0;
  const coordinates = new Float64Array(dimensions * size);
  for (let from = 0; from < size; from += ROWS_AT_ONCE) {
    const to = Math.min(size, from + ROWS_AT_ONCE);
    lines.forEach(({ values, origin = 0, unit = 1 }, t) => {
      for (let row = from; row < to; row++)
        coordinates[row * dimensions + t] = (values[row] - origin) / unit;
    });
  }
  const unscaled = lines.flatMap(({ encoding }, t) => (encoding === 'onehot' ? t : []));
  return { coordinates, dimensions, unscaled };
}

export function framePoints(frame: Frame, { terms, scale, metric }: Recipe): PointSet {
  const { coordinates, dimensions, unscaled } = interleave(
    terms.flatMap(({ column, encoding }) =>
      encode(columnNamed(frame, column), encoding).map((values) => ({ values, encoding })),
    ),
  );
  return pointSetFromFlat(coordinates, dimensions, { scale, metric, unscaled });
}
