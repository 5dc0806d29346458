import { sharedDoubles } from '../../core/sharedMemory';
import {
  condensedIndex,
  condensedSize,
  expandCondensed,
  InvalidDistanceError,
  matrixFromFlat,
} from '../../core/space/distanceMatrix';
import type { Shortcut } from '../../core/space/triangle';
import type { ErrorCode } from '../codes';
import type { Fields } from '../json/fields';
import { LIMITS } from '../limits';
import { areDistinct } from '../table/cell';
import { columnKey, requireUsable, rowKey, rowsById, type RowKey } from '../table/rowKeys';
import { numberError, requireAtMost, type Column, type Table } from '../table/table';
import type { Span } from '../text/lines';
import { RowSpans } from '../text/rowSpans';
import { errorAt } from '../text/source';
import { count, quote } from '../wording';
import type { DataContext, InstanceData } from './data';
import { listedIds, readIds } from './ids';

/** A matrix as it stands in the file, not yet checked. */
interface RawMatrix {
  readonly size: number;
  readonly distances: Float64Array;
  readonly keys: readonly RowKey[];
  entrySpan(row: number, column: number): Span;
  rowSpan(row: number): Span;
}

const FAULT_CODES = {
  invalid: 'not-a-number',
  negative: 'negative-distance',
  similarity: 'similarity-matrix',
  diagonal: 'nonzero-diagonal',
  asymmetric: 'asymmetric-matrix',
} as const satisfies Record<string, ErrorCode>;

/** A smaller breach of the triangle inequality is rounding, and not worth a note. */
const NOTABLE_RATIO = 1.001;

export function readDistances(table: Table, { fields }: DataContext): InstanceData {
  const isSingle = table.rows === 1 && table.columns[0].number(0) === 0;
  const raw =
    table.columns.length === 1 && !isSingle
      ? condensedMatrix(table, fields)
      : squareMatrix(table, fields);
  const { source } = table;
  const nameOf = (row: number) =>
    raw.keys.length > 0 ? quote(raw.keys[0].ids[row]) : `row ${row}`;
  try {
    const { matrix, shortcut } = matrixFromFlat(raw.distances, raw.size);
    if (shortcut && shortcut.ratio > NOTABLE_RATIO) {
      source.note(
        'not-a-metric',
        describeShortcut(shortcut, raw, nameOf),
        raw.entrySpan(shortcut.from, shortcut.to),
      );
    }
    const spans = new RowSpans(source.lines, raw.size, (row) => raw.rowSpan(row));
    return { agents: matrix, reading: { source: 'distances' }, keys: raw.keys, spans };
  } catch (error) {
    if (!(error instanceof InvalidDistanceError)) throw error;
    const { fault, row, column, reason } = error;
    const message = `The distance from ${nameOf(row)} to ${row === column ? 'itself' : nameOf(column)} ${reason}.`;
    const back =
      fault === 'asymmetric'
        ? { message: 'The distance back.', span: raw.entrySpan(column, row) }
        : undefined;
    throw source.error(FAULT_CODES[fault], message, raw.entrySpan(row, column), back);
  }
}

function describeShortcut(
  { from, via, to }: Shortcut,
  { size, distances }: RawMatrix,
  nameOf: (row: number) => string,
): string {
  const shown = (i: number, j: number) => Number(distances[i * size + j].toPrecision(5));
  const straight = `from ${nameOf(from)} to ${nameOf(to)} is ${shown(from, to)}`;
  const detour = `by way of ${nameOf(via)} only ${shown(from, via)} + ${shown(via, to)}`;
  return `The triangle inequality is broken: ${straight}, but ${detour}. The audit holds all the same, but GreedyCapture's guarantees do not.`;
}

function numberAt(table: Table, column: Column, row: number): number {
  const value = column.number(row);
  if (Number.isNaN(value))
    throw numberError(table, column, row, ' For "unreachable", write "Infinity".');
  return value;
}

function condensedMatrix(table: Table, fields: Fields): RawMatrix {
  const size = condensedSize(table.rows);
  if (size === undefined) {
    const message = `A flat list of distances must be condensed, with n(n−1)/2 entries for n points, but this has ${table.rows}. Write a square matrix as a list of rows.`;
    throw errorAt(table.head, 'matrix-shape', message);
  }
  requireAtMost(size, LIMITS.matrixSize, 'rows in this matrix', table.head);
  const [column] = table.columns;
  const ids = fields.value('ids');
  const entrySpan = (i: number, j: number) => column.cell(condensedIndex(size, i, j));
  return {
    size,
    distances: expandCondensed(size, (at) => numberAt(table, column, at)),
    keys: ids ? [listedIds(ids, size)] : [],
    entrySpan,
    // The last point has no entries of its own.
    rowSpan: (row) => ({
      start: entrySpan(Math.min(row, size - 2), Math.min(row + 1, size - 1)).start,
      end: entrySpan(Math.min(row, size - 2), size - 1).end,
    }),
  };
}

function squareMatrix(table: Table, fields: Fields): RawMatrix {
  const size = table.rows;
  const named = withRowNames(table);
  if (named.columns.length !== size) {
    const shape = `${count(size, 'row')} of ${count(named.columns.length, 'value')}`;
    const message = `A distance matrix must be square, but this has ${shape}. Coordinates go in "points", and pairs in "edges".`;
    throw errorAt(table.head, 'matrix-shape', message);
  }
  requireAtMost(size, LIMITS.matrixSize, 'rows in this matrix', table.head);
  const rowNames = named.index && columnKey(table, named.index);
  if (rowNames) requireUsable(table, rowNames);
  const columns = rowNames && table.hasHeader ? inRowOrder(named, rowNames) : named.columns;
  const distances = sharedDoubles(size * size);
  for (let row = 0, at = 0; row < size; row++) {
    for (const column of columns) distances[at++] = numberAt(table, column, row);
  }
  const { keys } = readIds(named, fields, named.columns);
  const header = columns.map(({ name }) => name);
  const isNamed = table.hasHeader && areDistinct(header) && !header.every(isDefaultName);
  const headerKeys = isNamed && (!rowNames || rowNames.isCounting) ? [rowKey('', header)] : [];
  return {
    size,
    distances,
    keys: fields.entry('ids') ? [...keys, ...headerKeys] : [...headerKeys, ...keys],
    entrySpan: (row, column) => columns[column].cell(row),
    rowSpan: (row) => table.rowSpan(row),
  };
}

/** A column too many is the rows' names, unless it holds bare numbers that could be distances. */
function withRowNames(table: Table): Table {
  if (table.index || table.columns.length !== table.rows + 1) return table;
  const isText = (column: Column) => column.cell(0).kind === 'text' || column.name === '_row';
  const [first] = table.columns;
  const index =
    table.columns.find(isText) ??
    (table.hasHeader || columnKey(table, first).isCounting ? first : undefined);
  return index
    ? { ...table, index, columns: table.columns.filter((column) => column !== index) }
    : table;
}

function isDefaultName(name: string, at: number): boolean {
  return name === `V${at + 1}` || name === `X${at + 1}` || name === String(at);
}

/** The columns in the order of the rows, where both carry the same names. */
function inRowOrder(table: Table, rowNames: RowKey): readonly Column[] {
  const { columns } = table;
  const names = columns.map(({ name }) => name);
  const positions = rowsById(names);
  // R's read.csv and data.frame turn "1" into "X1" and "New York" into "New.York".
  const positionOf = (id: string) =>
    positions.get(id) ??
    positions.get(id.replace(/[^\p{L}\d_.]/gu, '.').replace(/^(?=[\d_])/, 'X'));
  const order = rowNames.ids.flatMap((id) => positionOf(id) ?? []);
  if (new Set(order).size === columns.length) return order.map((at) => columns[at]);
  const isPositional =
    rowNames.isCounting || rowKey('', names).isCounting || names.every(isDefaultName);
  if (isPositional || rowNames.ids.every((id, row) => (positionOf(id) ?? row) === row))
    return columns;
  const stray = rowNames.ids.find((id) => positionOf(id) === undefined) ?? rowNames.ids[0];
  const message = `The row ${quote(stray)} has no column of its name, so rows and columns cannot be matched.`;
  throw errorAt(table.head, 'unknown-id', message);
}
