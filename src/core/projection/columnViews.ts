import type { PointSet } from '../agents';
import { allRows } from '../rows';
import { extremesOf, spanOf, type Extremes, type Projection } from './projection';

/** Points on a line that are within this share of its length would hide each other. */
const STACK_WIDTH = 1 / 100;

/** Nearer the poles a degree of longitude all but vanishes. */
const GREATEST_MAP_LATITUDE = 80;

/** Points in a plane in the user's units, given each feature's extremes before scaling. */
export function twoColumns(points: PointSet, ranges?: readonly Extremes[]): Projection {
  const columns = [0, 1];
  const [across, up] = columns.map((column) => unscaledColumn(points, column, ranges));
  return {
    method: 'columns',
    columns,
    x: across.values,
    y: up.values,
    aspect: across.unit / up.unit,
  };
}

export function longitudeLatitude(points: PointSet): Projection {
  const [y, x] = [0, 1].map((column) => unscaledColumn(points, column).values);
  const [south, north] = extremesOf(y);
  const latitude = Math.min(GREATEST_MAP_LATITUDE, Math.abs(south + north) / 2);
  return { method: 'map', columns: [1, 0], x, y, aspect: 1 / Math.cos((latitude * Math.PI) / 180) };
}

/** The one feature along x. Points that would hide each other are stacked, 1 apart, about y = 0. */
export function stackedLine(points: PointSet, ranges?: readonly Extremes[]): Projection {
  const x = unscaledColumn(points, 0, ranges).values;
  const y = new Float64Array(x.length);
  const width = spanOf(extremesOf(x)) * STACK_WIDTH;
  const order = allRows(x.length).sort((a, b) => x[a] - x[b]);
  for (let from = 0, to = 0; from < order.length; from = to) {
    while (to < order.length && x[order[to]] - x[order[from]] <= width) to++;
    const stack = order.subarray(from, to).sort();
    stack.forEach((row, level) => (y[row] = (stack.length - 1) / 2 - level));
  }
  return { method: 'line', columns: [0], x, y };
}

/** `unit` is what a step of 1 after scaling measures in the user's units. */
function unscaledColumn(points: PointSet, column: number, ranges?: readonly Extremes[]) {
  const { size, dimensions, coordinates } = points;
  const scaled = new Float64Array(size).map((_, row) => coordinates[row * dimensions + column]);
  if (!ranges) return { values: scaled, unit: 1 };
  const extremes = extremesOf(scaled);
  const unit = spanOf(ranges[column]) / spanOf(extremes) || 1;
  const [least] = ranges[column];
  return { values: scaled.map((value) => least + (value - extremes[0]) * unit), unit };
}
