import type { FileAccess } from './fileAccess';
import { FileReader } from './fileReader';
import { defaultRole, type ColumnRole } from './instance/features';
import { kindOfData } from './instance/readInstance';
import { LIMITS } from './limits';
import { tableOfFile } from './table/readTable';
import { columnKey, isUsable, keyColumns } from './table/rowKeys';
import { requireAtMost, someRow, type Column, type Table } from './table/table';
import { count, shorten } from './wording';

export interface ColumnDescription {
  readonly name: string;
  /** What it is used for when an instance does not say. */
  readonly role: ColumnRole;
  /** Whether every cell is a number, or true or false, so that it can be a feature. */
  readonly isNumeric: boolean;
  /** Whether it tells all rows apart, and holds no fractions. */
  readonly canBeIds: boolean;
  /** The number of different values, if it is small enough for labels. */
  readonly clusters?: number;
  /** The first few values. */
  readonly examples: readonly string[];
}

export interface DataDescription {
  /** The key under which an instance should name the file. */
  readonly source: 'points' | 'distances' | 'edges';
  readonly rows: number;
  /** Without an unnamed index, which gives the ids unless another column does. */
  readonly columns: readonly ColumnDescription[];
}

const MOST_CLUSTERS = 1000;
const EXAMPLES = 3;

/** What a data file holds, for choosing features, ids and labels. Throws only InputError. */
export async function describeData(uri: string, files: FileAccess): Promise<DataDescription> {
  const table = await openDataTable(uri, files);
  const keys = keyColumns(table).map(({ column }) => column);
  const columns = table.columns.flatMap((column, at) => {
    const role = keys.includes(column) ? 'id' : defaultRole(table, column);
    const { partOf } = column;
    if (partOf === undefined) return describeColumn(table, column, role);
    const isFirst = table.columns.findIndex((other) => other.partOf === partOf) === at;
    return isFirst ? describeVector(table, partOf, role) : [];
  });
  return { source: kindOfData(table), rows: table.rows, columns };
}

/** A data file's table, as it is read without any keys. */
export async function openDataTable(uri: string, files: FileAccess): Promise<Table> {
  const table = tableOfFile(await new FileReader(files).open(uri), { purpose: 'points' });
  requireAtMost(table.rows, LIMITS.points, 'points', table.head);
  return table;
}

/** A vector is chosen as a whole. */
function describeVector(table: Table, name: string, role: ColumnRole): ColumnDescription {
  const parts = table.columns.filter(({ partOf }) => partOf === name);
  const isNumeric = !someRow(table, (row) => parts.some((part) => Number.isNaN(part.number(row))));
  return {
    name,
    role,
    isNumeric,
    canBeIds: false,
    examples: [`vectors of ${count(parts.length, 'number')}`],
  };
}

function describeColumn(table: Table, column: Column, role: ColumnRole): ColumnDescription {
  const isNumeric = !someRow(
    table,
    (row) => Number.isNaN(column.number(row)) && column.cell(row).kind !== 'boolean',
  );
  const isDiscrete = !someRow(table, (row) => Math.abs(column.number(row) % 1) > 0);
  const key = isDiscrete ? columnKey(table, column) : undefined;
  const values = new Set(key?.ids).size;
  return {
    name: column.name,
    role,
    isNumeric,
    canBeIds: key !== undefined && isUsable(key),
    clusters: key && values <= Math.min(MOST_CLUSTERS, table.rows - 1) ? values : undefined,
    examples: Array.from({ length: Math.min(EXAMPLES, table.rows) }, (_, row) =>
      shorten(column.cell(row).text),
    ),
  };
}
