import { LIMITS } from '../limits';
import type { InputError } from '../problem';
import type { Span } from '../text/lines';
import { errorAt, type Place, type Source } from '../text/source';
import { count, quote, quoteAll, suggest } from '../wording';
import { idOf, type Cell } from './cell';

export interface Column {
  /** Without a header, the position from 0. */
  readonly name: string;
  /** NaN unless the cell holds a number. Makes no object for one that does. */
  number(row: number): number;
  cell(row: number): Cell;
  /** The name of the column of vectors that this is one coordinate of. */
  readonly partOf?: string;
  /** Kept beside the data, so a feature only where it is listed as one. */
  readonly isMeta?: boolean;
  /** What a library decoded, where there is no text to go by. */
  readonly value?: (row: number) => unknown;
}

/** What every format is read into. Cells stay in the file's text until they are asked for. */
export interface Table {
  readonly source: Source;
  readonly format: 'json' | 'text' | 'binary';
  /** Where a problem with the table as a whole is put. */
  readonly head: Place;
  readonly rows: number;
  readonly columns: readonly Column[];
  readonly hasHeader: boolean;
  /** Row names that the format keeps apart from the columns. */
  readonly index?: Column;
  /** Latitude and longitude, where the format says which they are. */
  readonly coordinates?: readonly Column[];
  /** Whether rows are an object's entries, whose order means nothing. */
  readonly isMap?: boolean;
  readonly isTransposed?: boolean;
  /** The nodes, where a graph lists them apart from its edges. */
  readonly nodes?: Table;
  rowSpan(row: number): Span;
}

/** What a table is read for, and the options that settle what a file leaves open. */
export interface TableOptions {
  readonly purpose: 'points' | 'distances' | 'edges' | 'labels';
  readonly header?: boolean;
  readonly separator?: string;
  readonly commentPrefix?: string;
  readonly decimal?: '.' | ',';
  readonly encoding?: string;
  readonly orient?: 'columns' | 'index';
  readonly sheet?: string;
  readonly array?: string;
  readonly transpose?: boolean;
  /** Columns of ids or labels, in which no vector or unit is looked for. */
  readonly verbatim?: readonly string[];
  /** Names that the caller will look for among the columns. */
  readonly wanted?: readonly string[];
  readonly expectedRows?: number;
}

/** Reads cells by the offset at which they start. */
export interface CellReader {
  number(offset: number): number;
  cell(offset: number): Cell;
}

/** A column whose cell in `row` starts at `offsets[first + row * stride]`. */
export class OffsetColumn implements Column {
  constructor(
    readonly name: string,
    private readonly reader: CellReader,
    private readonly offsets: Uint32Array,
    private readonly first = 0,
    private readonly stride = 1,
  ) {}

  number(row: number): number {
    return this.reader.number(this.offsets[this.first + row * this.stride]);
  }

  cell(row: number): Cell {
    return this.reader.cell(this.offsets[this.first + row * this.stride]);
  }
}

/** The same cells, otherwise described. */
export function columnWith(
  column: Column,
  changes: Partial<Pick<Column, 'name' | 'partOf' | 'isMeta'>>,
): Column {
  const { name, partOf, isMeta, value } = column;
  const [number, cell] = [column.number.bind(column), column.cell.bind(column)];
  return { name, partOf, isMeta, value, number, cell, ...changes };
}

/** The first rows in which a column is not missing. */
export function firstFilledRows(table: Table, column: Column, most = 15): number[] {
  const rows = [];
  for (let row = 0; row < table.rows && rows.length < most; row++) {
    if (column.cell(row).kind !== 'missing') rows.push(row);
  }
  return rows;
}

export function idsOf(table: Table, column: Column): string[] {
  return Array.from({ length: table.rows }, (_, row) => idOf(column.cell(row)));
}

export function someRow(table: Table, test: (row: number) => boolean): boolean {
  for (let row = 0; row < table.rows; row++) if (test(row)) return true;
  return false;
}

export function columnsWithIndex({ index, columns }: Table): readonly Column[] {
  return index ? [index, ...columns] : columns;
}

/** The column that is named at `place`. */
export function findColumn(table: Table, name: string, place: Place): Column {
  const columns = columnsWithIndex(table);
  const found = columns.filter((column) => column.name === name.trim().normalize());
  if (found.length === 1) return found[0];
  if (found.length > 1) {
    const message = `The table has ${found.length} columns named ${quote(name)}. Rename all but one.`;
    throw errorAt(place, 'duplicate-key', message);
  }
  const names = columns.map((column) => column.name);
  const known = `${table.hasHeader ? 'it has' : 'it has no header, so its columns are'} ${quoteAll(names)}`;
  const message = `The table has no column ${quote(name)}; ${known}.${suggest(name, names)}`;
  throw errorAt(place, 'unknown-column', message);
}

/** Names a cell by its line, or by its row where lines do not tell rows apart. */
export function describeCell(table: Table, column: Column, row: number): string {
  const where =
    table.format === 'text' ? table.source.whereIs(column.cell(row)) : `of row ${row} (from 0)`;
  const name = column.cell(row).fault ? (column.partOf ?? column.name) : column.name;
  if (table.hasHeader) return `Column ${quote(name)} ${where}`;
  return table.columns.length === 1 ? `The value ${where}` : `Column ${name} ${where}`;
}

/** The error for a cell that holds no number. */
export function numberError(table: Table, column: Column, row: number, advice = ''): InputError {
  const cell = column.cell(row);
  const subject = describeCell(table, column, row);
  const { fault } = cell;
  if (fault) return table.source.error(fault.code, `${subject} ${fault.predicate}.`, cell);
  if (cell.kind === 'missing') {
    const blank = table.format === 'json' ? 'null, empty or absent' : 'empty';
    const found = cell.text === '' ? blank : cell.text;
    const message = `${subject} is missing (${found}); expected a number. Fill it in or remove the row.`;
    return table.source.error('missing-value', message + advice, cell);
  }
  const found = cell.kind === 'nested' ? 'a list or an object' : quote(cell.text);
  const marks =
    table.format === 'text' && /^\D{0,4}\d[\d.]*,[\d.,]+\D{0,4}$|^[-+]?\d+\.\d+$/.test(cell.text);
  if (marks) advice = ' Set "decimal" in the instance to "," or "." to say which mark is decimal.';
  const message = `${subject} is ${found}, which is not a number.${advice}`;
  return table.source.error('not-a-number', message, cell);
}

export function raggedRow(place: Place, subject: string, found: number, width: number): InputError {
  const message = `${subject} has ${count(found, 'value')}, but the other rows have ${width}.`;
  return errorAt(place, 'ragged-row', message);
}

export function requireAtMost(amount: number, limit: number, what: string, place: Place): void {
  if (amount <= limit) return;
  const message = `There are too many ${what}: the limit is ${limit.toLocaleString('en')}.`;
  throw errorAt(place, 'too-large', message);
}

/** Refuses a table as soon as what is known of its size is too much. */
export function requireTableSize(rows: number, width: number, place: Place): void {
  requireAtMost(rows * width, LIMITS.cells, 'values in this table', place);
  // A few more than the dimensions, for ids and labels. One row may be a list of any length.
  if (rows > 1) requireAtMost(width, 2 * LIMITS.dimensions, 'columns', place);
}
