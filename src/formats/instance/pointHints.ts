import type { PointSet } from '../../core/agents';
import type { Fields } from '../json/fields';
import { pathIn } from '../keys';
import type { Column, Table } from '../table/table';
import { isTotalRow } from '../table/totals';
import { quote } from '../wording';
import { geographicFeatures } from './features';

/** The share of all variance from which one column decides the distances alone. */
const DOMINANT_SHARE = 0.99;
const FEWEST_POINTS = 10;

export function columnRanges(coordinates: Float64Array, dimensions: number): [number, number][] {
  const ranges = Array.from({ length: dimensions }, (): [number, number] => [Infinity, -Infinity]);
  for (let at = 0; at < coordinates.length;) {
    for (const range of ranges) {
      const value = coordinates[at++];
      if (value < range[0]) range[0] = value;
      if (value > range[1]) range[1] = value;
    }
  }
  return ranges;
}

/** Notes on points that were read correctly, but whose distances may not be the ones meant. */
export function hintAtPoints(
  table: Table,
  /** Absent where the coordinates are not the columns themselves. */
  features: readonly Column[] | undefined,
  points: PointSet,
  fields: Fields,
): void {
  warnOfTotals(table, features ?? []);
  if (!features) return;
  const place = fields.entry('points')?.key ?? table.head;
  if (looksLikeMatrix(points)) {
    const message =
      'These rows are square, symmetric and 0 on the diagonal. If they are distances, write "distances" for "points".';
    const data = fields.value('points');
    const path = data && pathIn(data);
    const fix = {
      title: 'Read them as distances',
      keys: { points: null, distances: path ?? null },
    };
    place.source.warn('assumed-layout', message, place, path === undefined ? undefined : fix);
  } else if (
    points.metric === 'haversine' &&
    !fields.entry('columns') &&
    /^x$/i.test(features[0].name)
  ) {
    const message = `Column ${quote(features[0].name)} was read as the latitude. If it is the longitude, list "columns" with the latitude first.`;
    place.source.warn('assumed-layout', message, place, {
      title: `Read ${quote(features[0].name)} as the longitude`,
      keys: { columns: features.map(({ name }) => name).reverse() },
    });
  } else if (!fields.entry('metric') && features.length === 2 && geographicFeatures(features)) {
    const message =
      'Latitude and longitude are measured as if on a plane. For distances on the globe, set "metric" to "haversine".';
    place.source.note('assumed-layout', message, place, {
      title: 'Measure distances on the globe',
      keys: { metric: 'haversine', ...(fields.entry('scale') && { scale: null }) },
    });
  } else if (
    !fields.entry('scale') &&
    points.metric !== 'haversine' &&
    points.size >= FEWEST_POINTS
  ) {
    const variances = columnVariances(points);
    const total = variances.reduce((sum, variance) => sum + variance);
    const column = variances.findIndex(
      (variance) => variance >= DOMINANT_SHARE * total && variance < total,
    );
    if (column < 0) return;
    const message = `Column ${quote(features[column].name)} holds over ${100 * DOMINANT_SHARE}% of the variance, so the other columns hardly affect distances. Set "scale" to "standard" if the clustering was made on scaled data, or to "none" to keep it so.`;
    place.source.note('dominant-column', message, place, {
      title: 'Standardise the columns',
      keys: { scale: 'standard' },
    });
  }
}

function warnOfTotals(table: Table, features: readonly Column[]): void {
  const last = table.rows - 1;
  const { text } = (table.index ?? table.columns[0]).cell(last);
  if (!isTotalRow(last, text, features)) return;
  const message = `The last row, ${quote(text)}, looks like a total, yet is read as a point. If it sums up the others, remove it.`;
  table.source.warn('assumed-layout', message, table.rowSpan(last));
}

function looksLikeMatrix({ size, dimensions, coordinates }: PointSet): boolean {
  return size === dimensions && isMatrixLike(size, (i, j) => coordinates[i * size + j]);
}

/** Whether the first rows of a square table are those of a distance matrix. */
export function isMatrixLike(size: number, entry: (i: number, j: number) => number): boolean {
  const corner = [...Array(Math.min(size, 20)).keys()];
  const noise = 1e-3 * Math.max(...corner.map((j) => entry(0, j)).filter(Number.isFinite));
  const mirrors = (i: number, j: number) =>
    i === j
      ? Math.abs(entry(i, i)) <= noise
      : entry(i, j) === entry(j, i) || Math.abs(entry(i, j) - entry(j, i)) <= noise;
  return size > 2 && corner.every((i) => corner.every((j) => mirrors(i, j)));
}

function columnVariances({ size, dimensions, coordinates }: PointSet): Float64Array {
  const sums = new Float64Array(dimensions);
  const squares = new Float64Array(dimensions);
  for (let at = 0; at < coordinates.length;) {
    for (let column = 0; column < dimensions; column++) {
      // Measured from the first point, so that a large mean does not swallow the spread.
      const value = coordinates[at++] - coordinates[column];
      sums[column] += value;
      squares[column] += value * value;
    }
  }
  return squares.map((square, column) => square / size - (sums[column] / size) ** 2);
}
