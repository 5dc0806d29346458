import { isTotalName } from '../table/columnNames';
import { columnKey, isUsable } from '../table/rowKeys';
import type { Column, Table } from '../table/table';
import { isTotalRow } from '../table/totals';
import { quote } from '../wording';

/** A table of distances, parted into the distances and what stands around them. */
export interface MatrixLayout {
  /** Without totals. Its index names the rows, if anything does. */
  readonly table: Table;
  readonly values: readonly Column[];
}

export function matrixLayout(written: Table): MatrixLayout {
  const holdsText = (column: Column) =>
    column.name === '_row' ||
    (written.rows > 1 && [0, written.rows - 1].every((row) => column.cell(row).kind === 'text'));
  const table = withoutTotals(written, written.index ?? written.columns.find(holdsText));
  let values = table.columns.filter((column) => !holdsText(column));
  const surplus = values.length - table.rows;
  if (surplus > 0 && areNames(table, values, surplus)) values = values.slice(surplus);
  const names = table.columns.filter((column) => !values.includes(column));
  if (names.length === 0) return { table, values };
  // Of several columns of names, the one that the header repeats.
  const header = new Set(values.map(({ name }) => name));
  const score = (column: Column) => {
    const key = columnKey(table, column);
    const matches = table.hasHeader ? key.ids.filter((id) => header.has(id)).length : 0;
    return isUsable(key) ? 2 * matches + (key.isCounting ? 1 : 2) : 0;
  };
  const [index] = [...(table.index ? [table.index] : []), ...names].sort(
    (a, b) => score(b) - score(a),
  );
  const columns = table.columns.filter((column) => column !== index);
  return { table: { ...table, index, columns }, values };
}

/** Whether the first columns of numbers are no distances. Bare numbers could be, and then the shape is wrong. */
function areNames(table: Table, values: readonly Column[], surplus: number): boolean {
  const isAlone = surplus === 1 && !table.index && values.length === table.columns.length;
  const [first] = values;
  if (isAlone && (table.hasHeader || first.cell(0).kind === 'text')) return true;
  if (isAlone) return columnKey(table, first).isCounting;
  const hasNames = table.hasHeader || values.length < table.columns.length;
  return hasNames && values.slice(surplus).every((column, row) => !column.number(row));
}

/** A spreadsheet's sums below and beside the matrix. A point of such a name has 0 on the diagonal. */
function withoutTotals(table: Table, names: Column | undefined): Table {
  const nameOf = (row: number) => (names ?? table.columns[0]).cell(row).text;
  const isPoint = (name: string) => {
    const column = table.columns.find((other) => other.name === name);
    for (let row = 0; column && row < table.rows; row++) {
      if (nameOf(row) === name && column.number(row) === 0) return true;
    }
    return false;
  };
  const isTotal = (name: string) => isTotalName(name) && !isPoint(name);
  let { rows, columns } = table;
  const numbers = columns.filter((column) => column !== names && !Number.isNaN(column.number(0)));
  const sumsUp = (row: number) => isTotalRow(row, nameOf(row), numbers) && !isPoint(nameOf(row));
  while (rows > 1 && sumsUp(rows - 1)) {
    const message = `The row ${quote(nameOf(--rows))} below the matrix sums up the others, and was left out.`;
    table.source.note('assumed-layout', message, table.rowSpan(rows));
  }
  for (let last; columns.length > 1 && isTotal((last = columns[columns.length - 1]).name);) {
    const message = `The column ${quote(last.name)} beside the matrix sums up the others, and was left out.`;
    table.source.note('assumed-layout', message, table.head);
    columns = columns.slice(0, -1);
  }
  return { ...table, rows, columns };
}
