import { errorAt } from '../text/source';
import { count, quote } from '../wording';
import { cellOf, idOf } from './cell';
import { requireTableSize, someRow, type Column, type Table } from './table';

const FEW_ROWS = 10;

export const TRANSPOSE = { title: 'Read each column as a point', keys: { transpose: true } };

/** The columns that name a table's rows, and the others. */
function splitNames({ index, columns }: Table): [names: Column | undefined, readonly Column[]] {
  const isNamed = !index && columns.length > 1 && columns[0].cell(0).kind === 'text';
  return isNamed ? [columns[0], columns.slice(1)] : [index, columns];
}

/** The columns that would be the points. The numbers of a vector never are. */
export function pointsIfTransposed(table: Table): readonly Column[] {
  return table.columns.some(({ partOf }) => partOf !== undefined) ? [] : splitNames(table)[1];
}

/** The table with a row for each of its columns. */
export function transposed(table: Table): Table {
  const [names, points] = splitNames(table);
  requireTableSize(Math.max(2, points.length), table.rows, table.head);
  const columns = Array.from({ length: table.rows }, (_, at): Column => ({
    name: names ? idOf(names.cell(at)) : String(at),
    number: (row) => points[row].number(at),
    cell: (row) => points[row].cell(at),
  }));
  const header = (row: number) => cellOf(points[row].name, table.head, false);
  return {
    ...table,
    isTransposed: true,
    rows: points.length,
    columns,
    hasHeader: names !== undefined,
    index: table.hasHeader
      ? { name: '', number: (row) => header(row).value, cell: header }
      : undefined,
    rowSpan: (row) => points[row].cell(0),
  };
}

/** Labels that fit the rows settle this doubt. */
export function doubtFewRows(table: Table): void {
  const { rows, source, head } = table;
  const width = pointsIfTransposed(table).length;
  if (rows > FEW_ROWS || width < Math.max(2 * FEW_ROWS, 4 * rows)) return;
  const message = `The table was read as only ${count(rows, 'point')}, with ${width} columns. If each column is a point, set "transpose" to true.`;
  source.warn('transposed-table', message, head, TRANSPOSE);
}

/** Refuses a table in which a column that is asked for is found as a row. */
export function requireUpright(table: Table, wanted: readonly string[]): void {
  const [names] = splitNames(table);
  if (!names) return;
  const known = new Set([names, ...table.columns].flatMap(({ name, partOf }) => [name, partOf]));
  const name = wanted.find((other) => !known.has(other));
  if (name === undefined || /^\d+$/.test(name)) return;
  if (!someRow(table, (row) => names.cell(row).text === name)) return;
  const message = `The table has no column ${quote(name)}, but a row of that name, so it looks transposed. If each column is a point, set "transpose" to true.`;
  throw errorAt(table.head, 'unknown-column', message).withFix(TRANSPOSE);
}
