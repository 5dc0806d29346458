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
import { idsOf, numberError, requireAtMost, type Column, type Table } from '../table/table';
import type { Span } from '../text/lines';
import { RowSpans } from '../text/rowSpans';
import { errorAt } from '../text/source';
import { count, quote } from '../wording';
import type { DataContext, InstanceData } from './data';
import { listedIds, readIds } from './ids';
import { matrixLayout } from './matrixLayout';
import { triangleOf, type Triangle } from './triangle';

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
      : tabledMatrix(table, fields);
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

function tabledMatrix(written: Table, fields: Fields): RawMatrix {
  const { table, values } = matrixLayout(written);
  const triangle = triangleOf(table, values);
  const size = triangle?.size ?? table.rows;
  if (!triangle && values.length !== size) {
    const shape = `${count(size, 'row')} of ${count(values.length, 'value')}`;
    const message = `A distance matrix must be square, but this has ${shape}. Coordinates go in "points", and pairs in "edges".`;
    throw errorAt(table.head, 'matrix-shape', message);
  }
  requireAtMost(size, LIMITS.matrixSize, 'rows in this matrix', table.head);
  const rowNames = table.index && columnKey(table, table.index);
  if (rowNames) requireUsable(table, rowNames);
  const isSquare = size === table.rows && size === values.length;
  const columns =
    rowNames && table.hasHeader && isSquare ? inRowOrder(table, values, rowNames) : values;
  const keys =
    size === table.rows
      ? matrixKeys(table, columns, fields, rowNames)
      : shiftedKeys(table, columns, fields, triangle?.isLower === true);
  if (triangle) {
    if (columns.some((column, at) => column !== values[at])) {
      const message =
        'Only one triangle is filled, so the columns must be in the order of the rows.';
      throw errorAt(table.head, 'matrix-shape', message);
    }
    return { ...mirrored(table, triangle), keys };
  }
  const distances = sharedDoubles(size * size);
  for (let row = 0, at = 0; row < size; row++) {
    for (const column of columns) distances[at++] = numberAt(table, column, row);
  }
  return {
    size,
    distances,
    keys,
    entrySpan: (row, column) => columns[column].cell(row),
    rowSpan: (row) => table.rowSpan(row),
  };
}

function mirrored(table: Table, triangle: Triangle): Omit<RawMatrix, 'keys'> {
  const { size, isLower } = triangle;
  const distances = sharedDoubles(size * size);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      const found = triangle.find(i, j);
      if (found)
        distances[i * size + j] = distances[j * size + i] = numberAt(
          table,
          found.column,
          found.row,
        );
    }
  }
  const message = `Only the ${isLower ? 'lower' : 'upper'} triangle is filled. It was mirrored, which gives ${size} points.`;
  table.source.note('assumed-layout', message, table.head);
  const shift = isLower ? size - table.rows : 0;
  return {
    size,
    distances,
    entrySpan(i, j) {
      const found = triangle.find(i, j);
      return found?.column.cell(found.row) ?? table.head;
    },
    rowSpan: (row) => table.rowSpan(Math.min(Math.max(row - shift, 0), table.rows - 1)),
  };
}

function matrixKeys(
  table: Table,
  columns: readonly Column[],
  fields: Fields,
  rowNames?: RowKey,
): RowKey[] {
  const { keys } = readIds(table, fields, columns);
  const header = columns.map(({ name }) => name);
  const isNamed =
    table.hasHeader &&
    header.length === table.rows &&
    areDistinct(header) &&
    !header.every(isDefaultName);
  const headerKeys = isNamed && (!rowNames || rowNames.isCounting) ? [rowKey('', header)] : [];
  return fields.entry('ids') ? [...keys, ...headerKeys] : [...headerKeys, ...keys];
}

/** The point that has no row of its own is named in the header alone. */
function shiftedKeys(
  table: Table,
  columns: readonly Column[],
  fields: Fields,
  isLower: boolean,
): RowKey[] {
  const listed = fields.value('ids');
  if (listed) return [listedIds(listed, table.rows + 1)];
  if (!table.hasHeader) return [];
  const header = columns.map(({ name }) => name);
  const named = table.index ? idsOf(table, table.index) : [];
  const ids = [...new Set(isLower ? [...header, ...named] : [...named, ...header])];
  return ids.length === table.rows + 1 ? [rowKey('', ids)] : [];
}

function isDefaultName(name: string, at: number): boolean {
  return name === `V${at + 1}` || name === `X${at + 1}` || name === String(at);
}

/** The columns in the order of the rows, where both carry the same names. */
function inRowOrder(table: Table, columns: readonly Column[], rowNames: RowKey): readonly Column[] {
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
