import type { FileReader } from '../fileReader';
import type { LoadedInstance } from '../instance/data';
import type { Json } from '../json/value';
import { pathIn } from '../keys';
import { LIMITS } from '../limits';
import type { Cell } from '../table/cell';
import { isClusterName, isLabelName } from '../table/columnNames';
import { readTable } from '../table/readTable';
import { columnKey, isUsable, keyColumns } from '../table/rowKeys';
import {
  describeCell,
  findColumn,
  requireAtMost,
  type Column,
  type Table,
  type TableOptions,
} from '../table/table';
import { RowSpans } from '../text/rowSpans';
import { errorAt, type Place } from '../text/source';
import { fileName, quote, quoteAll } from '../wording';
import type { Assignment } from './assignment';
import type { LabelTable } from './labelKeys';
import { labelReference } from './labelReference';
import { labelRows } from './labelRows';
import { groupLabels } from './labelValues';

export function labelOptions(
  { instance, keys, encoding }: LoadedInstance,
  column?: string,
): TableOptions {
  const wanted = [...keys.map(({ name }) => name), ...(column === undefined ? [] : [column])];
  return { purpose: 'labels', expectedRows: instance.agents.size, wanted, encoding };
}

/** The `labels` key: a list, a map, a path or a column. */
export async function readLabels(
  labels: Json,
  anchor: Place,
  loaded: LoadedInstance,
  reader: FileReader,
): Promise<Assignment> {
  const reference = labelReference(labels);
  if (reference && !reference.path) {
    const { table } = loaded;
    if (!table) {
      throw errorAt(
        reference.columnAt,
        'unknown-column',
        'The instance has no table of points to take a column from. Add "path" with the file that holds it.',
      );
    }
    return assign({
      table,
      column: findColumn(table, reference.column, reference.columnAt),
      loaded,
      anchor,
    });
  }
  const { columns = [], ignoredColumns = [] } = loaded.instance.reading;
  const name = labels.string;
  if (name !== undefined && [...columns, ...ignoredColumns].includes(name)) {
    throw labels.invalid(
      '"labels"',
      'a path',
      ` For that column of the points, write { "column": ${quote(name)} }.`,
    );
  }
  const table = await readTable(reference?.path ?? labels, reader, {
    ...labelOptions(loaded, reference?.column),
    sheet: reference?.sheet,
  });
  const column = reference && findColumn(table, reference.column, reference.columnAt);
  const path = pathIn(reference?.path ?? labels);
  return labelsInTable(table, anchor, loaded, column, { ...reference, path });
}

export function labelsInTable(
  table: Table,
  anchor: Place,
  loaded: LoadedInstance,
  column = labelColumn(table, anchor),
  file?: LabelTable['file'],
): Assignment {
  requireAtMost(table.rows, LIMITS.points, 'labels', anchor);
  const labels = { table, column, loaded, anchor, file };
  const isPointsTable = table.source.uri === loaded.dataUri && table.source !== anchor.source;
  if (isPointsTable && loaded.instance.reading.columns?.includes(column.name)) {
    const message = `The column ${quote(column.name)} is both the labels and a feature. Write "labels": { "column": ${quote(column.name)} } to keep it out of the features.`;
    throw errorAt(anchor, 'conflicting-keys', message);
  }
  return assign(labels, labelRows(labels));
}

/** The only column that is named like clusters, or failing that like classes. */
export function namedLabelColumn({ columns, hasHeader }: Table): Column | undefined {
  const tests = hasHeader ? [isClusterName, isLabelName] : [];
  const named = tests
    .map((test) => columns.filter(({ name }) => test(name)))
    .find((found) => found.length > 0);
  return named?.length === 1 ? named[0] : undefined;
}

function labelColumn(table: Table, anchor: Place): Column {
  const { columns } = table;
  const named = columns.length === 1 ? columns[0] : namedLabelColumn(table);
  if (named) return named;
  const keys = keyColumns(table).map(({ column }) => column);
  const others = columns.filter((column) => !keys.includes(column));
  if (others.length === 1) return others[0];
  if (columns.length === 2 && !table.index) {
    const [first, second] = columns.map((column) => isUsable(columnKey(table, column)));
    if (first || (!table.hasHeader && !second)) return columns[1];
    if (second && !table.hasHeader) return columns[0];
  }
  const names = quoteAll((others.length > 0 ? others : columns).map(({ name }) => name));
  const advice =
    table.source === anchor.source
      ? 'Expected one label for each point; lists of members go in "clusters".'
      : 'Choose one with "labels": { "path": …, "column": … }.';
  throw errorAt(
    anchor,
    'ambiguous-data',
    `The labels could be in any of the columns ${names}. ${advice}`,
  );
}

export function assign(
  { table, column, loaded, anchor }: LabelTable,
  rows?: Int32Array,
): Assignment {
  const { source } = table;
  const { size } = loaded.instance.agents;
  const rowOf = (row: number) => rows?.[row] ?? row;
  const spellingOf = new Int32Array(size);
  const indexes = new Map<string, number>();
  const spellings: Cell[] = [];
  const spans = new RowSpans(source.lines, size, (row) => {
    const cell = column.cell(rowOf(row));
    if (cell.kind === 'nested') {
      const message = `${describeCell(table, column, rowOf(row))} is a list or an object; expected a number or text as its label.`;
      throw source.error('invalid-value', message, cell);
    }
    const spelling = (cell.isQuoted ? '"' : ' ') + cell.text;
    spellingOf[row] = indexes.get(spelling) ?? spellings.push(cell) - 1;
    indexes.set(spelling, spellingOf[row]);
    return cell;
  });
  const { groups, groupOfSpelling } = groupLabels(spellings, table);
  const hasIds = table.columns.length > 1 || table.index !== undefined;
  return {
    groups,
    groupOf: spellingOf.map((spelling) => groupOfSpelling[spelling]),
    joinedBy: rows ? 'id' : 'position',
    spans,
    entries: hasIds ? new RowSpans(source.lines, size, (row) => table.rowSpan(rowOf(row))) : spans,
    title: `${fileName(source.uri)} ${column.name}`,
    isInline: source === anchor.source && table !== loaded.table,
  };
}
