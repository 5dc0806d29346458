import { FILE_START } from '../text/source';
import { cellOf, parsePlainNumber, type Cell } from './cell';
import type { Column } from './table';

/** A column of values that a library has decoded. */
export function valueColumn(name: string, value: (row: number) => unknown): Column {
  return {
    name,
    value,
    number(row) {
      const found = value(row);
      if (typeof found === 'string') return parsePlainNumber(found.trim());
      return typeof found === 'number' || typeof found === 'bigint' ? Number(found) : NaN;
    },
    cell: (row) => cellOfValue(value(row)),
  };
}

function cellOfValue(value: unknown): Cell {
  if (typeof value === 'string') return cellOf(value, FILE_START, true);
  if (value instanceof Date) return cellOf(textOfDate(value), FILE_START, false);
  if (typeof value === 'number' || typeof value === 'bigint' || typeof value === 'boolean') {
    return cellOf(String(value), FILE_START, false);
  }
  const empty = cellOf('', FILE_START, false);
  return value === null || value === undefined ? empty : { ...empty, kind: 'nested' };
}

/** As pandas writes it to CSV, so that dates that serve as ids match across files. */
export function textOfDate(date: Date): string {
  if (Number.isNaN(date.getTime())) return '';
  return date
    .toISOString()
    .replace(/(T00:00:00)?\.000Z$|Z$/, '')
    .replace('T', ' ');
}
