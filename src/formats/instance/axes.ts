import { categoryColumn, isCategorical } from '../../core/space/frame';
import { componentCount, isScaler, type ScaleStep } from '../../core/space/scale';
import { LIMITS } from '../limits';
import type { InputError } from '../problem';
import {
  describeCell,
  idsOf,
  numberError,
  requireAtMost,
  type Column,
  type Table,
} from '../table/table';
import { quote } from '../wording';
import { featureText, type Feature } from './features';

/** One coordinate, before scaling. A feature gives one, or one for each of its categories. */
export interface Axis extends Feature {
  readonly name: string;
  /** For categories, the coordinate in a row. */
  readonly valueAt?: (row: number) => number;
}

export function axesOf(table: Table, features: readonly Feature[]): Axis[] {
  const axes = features.flatMap((feature): Axis | Axis[] => {
    const { column, encoding } = feature;
    const name = featureText(feature);
    // Written out, since spread objects would each get a shape of their own and slow the loop over cells.
    if (!isCategorical(encoding)) return { column, encoding, name };
    const { levels = [], parts } = categoryColumn(column.name, idsOf(table, column));
    const [places] = parts;
    if (encoding === 'ordinal') return { ...feature, name, valueAt: (row) => places[row] };
    requireAtMost(
      levels.length,
      LIMITS.dimensions,
      `categories in ${quote(column.name)}`,
      table.head,
    );
    return levels.map((level, place) => ({
      ...feature,
      name: `${column.name}=${level}`,
      valueAt: (row) => Number(places[row] === place),
    }));
  });
  requireAtMost(axes.length, LIMITS.dimensions, 'features', table.head);
  requireAtMost(axes.length * table.rows, LIMITS.cells, 'coordinates', table.head);
  return axes;
}

export function readCoordinates(
  table: Table,
  axes: readonly Axis[],
  areListed: boolean,
): Float64Array {
  const coordinates = new Float64Array(table.rows * axes.length);
  for (let row = 0, at = 0; row < table.rows; row++) {
    for (const { column, encoding, valueAt } of axes) {
      let value = valueAt ? valueAt(row) : column.number(row);
      // True and false count as 1 and 0 only when asked for.
      if (Number.isNaN(value) && areListed) value = column.cell(row).value;
      if (Number.isNaN(value))
        throw numberError(table, column, row, adviceOn(table, column, areListed));
      if (encoding === 'log1p') {
        if (value <= -1) throw outOfRange(table, column, row, 'needs more than -1 for log1p');
        value = Math.log1p(value);
      }
      coordinates[at++] = value;
    }
  }
  return coordinates;
}

function adviceOn(table: Table, column: Column, isListed: boolean): string {
  if (!isListed)
    return table.hasHeader ? ' To leave the column out, list the features in "columns".' : '';
  const isText = column.cell(0).kind === 'text';
  return isText ? ` If it holds categories, list it as ${quote(`onehot(${column.name})`)}.` : '';
}

/** `reason` completes "the point …". */
export function outOfRange(table: Table, column: Column, row: number, reason: string): InputError {
  const message = `${describeCell(table, column, row)} is out of range: the point ${reason}.`;
  return table.source.error('invalid-point', message, column.cell(row));
}

/** What the coordinates are once `steps` are taken. */
export function axisNames(axes: readonly Axis[], steps: readonly ScaleStep[]): string[] {
  const count = steps.map(componentCount).findLast((one) => one !== undefined);
  if (count) return Array.from({ length: count }, (_, at) => `component ${at + 1}`);
  return axes.map(({ name }) => (steps.every(isScaler) ? name : `${name} (${steps.join(', ')})`));
}
