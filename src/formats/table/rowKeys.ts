import type { InputError } from '../problem';
import type { Span } from '../text/lines';
import type { Source } from '../text/source';
import { quote } from '../wording';
import { areDistinct, isCounting, isWholeNumber, resemblesNumber } from './cell';
import { isCounterName, isIdName, isIndexName, isPlainIdName } from './columnNames';
import { idsOf, type Column, type Table } from './table';

/** One way to name a table's rows. A table may have several: an index and an id column, say. */
export interface RowKey {
  readonly name: string;
  readonly ids: readonly string[];
  /** Whether the ids just count the rows, and so say nothing that the order does not. */
  readonly isCounting: boolean;
}

export interface ColumnKey extends RowKey {
  readonly column: Column;
}

/** So few rows may count up by chance. */
const FEWEST_COUNTED_ROWS = 5;
const JUDGED_ROWS = 100;

export function rowKey(name: string, ids: readonly string[]): RowKey {
  return { name, ids, isCounting: isCounting(ids) };
}

export function rowNumbers(size: number, first = 0): RowKey {
  const ids = Array.from({ length: size }, (_, row) => String(first + row));
  return { name: '', ids, isCounting: true };
}

export function columnKey(table: Table, column: Column): ColumnKey {
  return { ...rowKey(column.name, idsOf(table, column)), column };
}

export function isUsable({ ids }: RowKey): boolean {
  return !ids.includes('') && areDistinct(ids);
}

/** The columns that name or number rows, whether or not each tells all rows apart; best first. */
export function keyColumns(table: Table, except: readonly Column[] = []): ColumnKey[] {
  const keys = table.index ? [columnKey(table, table.index)] : [];
  for (const column of table.columns) {
    if (except.includes(column)) continue;
    const key = keyIn(table, column, keys.length === 0 || keys.every((other) => other.isCounting));
    if (key) keys.push(key);
  }
  const rank = (key: RowKey) =>
    isPlainIdName(key.name) ? 0 : key.isCounting ? 3 : isIdName(key.name) ? 1 : 2;
  return keys.sort((a, b) => rank(a) - rank(b));
}

function keyIn(table: Table, column: Column, isNeeded: boolean): ColumnKey | undefined {
  const { name } = column;
  const isFirst = column === table.columns[0] && table.columns.length > 1;
  if (table.hasHeader && (isIdName(name) || isIndexName(name))) {
    const key = columnKey(table, column);
    // An "index" of fractions is a measurement.
    return isIndexName(name) && key.ids.some((id) => /^-?\d*[.,]\d+$/.test(id)) ? undefined : key;
  }
  const isSavedIndex =
    isFirst &&
    !table.hasHeader &&
    table.format === 'text' &&
    table.rows >= FEWEST_COUNTED_ROWS &&
    isWholeNumber(column.cell(1).text);
  if (isCounterName(name) || isSavedIndex) {
    const key = columnKey(table, column);
    // R reads a saved index back as X, but an X beside a Y is a coordinate.
    const isAxis = name === 'X' && table.columns.some((other) => other.name === 'Y');
    if (key.isCounting && !isAxis && table.columns.length > 1) return key;
  }
  if (!isNeeded || !holdsNames(table, column)) return undefined;
  const key = columnKey(table, column);
  return isUsable(key) ? key : undefined;
}

/** Judged by the first rows: mostly words, and no word twice. */
function holdsNames(table: Table, column: Column): boolean {
  const rows = [...Array(Math.min(table.rows, JUDGED_ROWS)).keys()];
  const names = rows
    .filter((row) => Number.isNaN(column.number(row)))
    .map((row) => column.cell(row))
    .filter(
      (cell) =>
        cell.kind === 'text' && !resemblesNumber(cell) && !/^\W?\d+[.,]\d+\D*$/.test(cell.text),
    );
  return names.length > rows.length / 2 && areDistinct(names.map(({ text }) => text));
}

/** Throws on the first id that is empty or stands twice. */
export function requireUsable(table: Table, { column, ids }: ColumnKey): void {
  const rows = new Map<string, number>();
  ids.forEach((id, row) => {
    if (id === '') throw missingId(table.source, column.cell(row));
    const earlier = rows.get(id);
    if (earlier !== undefined) {
      const message = `The id ${quote(id)} is a duplicate: it stands twice, in rows ${earlier} and ${row} (from 0). Each row needs its own.`;
      const remark = { message: 'It first stands here.', span: column.cell(earlier) };
      throw table.source.error('duplicate-id', message, column.cell(row), remark);
    }
    rows.set(id, row);
  });
}

export function missingId(source: Source, cell: Span): InputError {
  return source.error(
    'missing-value',
    'This id is missing; expected text or a number for every row.',
    cell,
  );
}

export function rowsById(ids: readonly string[]): Map<string, number> {
  return new Map(ids.map((id, row) => [id, row]));
}
