import { parseTerm, termText, type Encoding } from '../../core/space/frame';
import type { Json } from '../json/value';
import type { Fix } from '../problem';
import { idOf, isCounting, resemblesNumber } from '../table/cell';
import { isLabelName, isLatitudeName, isLongitudeName } from '../table/columnNames';
import { jsonCell } from '../table/jsonCells';
import {
  columnsWithIndex,
  findColumn,
  idsOf,
  someRow,
  type Column,
  type Table,
} from '../table/table';
import { errorAt } from '../text/source';
import { quote, quoteAll } from '../wording';

export type ColumnRole = 'feature' | 'id' | 'label' | 'ignored';

const ADVICE = 'To choose the features, list them in "columns".';

/** A column, and how it becomes coordinates. */
export interface Feature {
  readonly column: Column;
  readonly encoding: Encoding;
}

export function featureText({ column, encoding }: Feature): string {
  return termText({ column: column.name, encoding });
}

/** The features that the `columns` key lists. A vector, or a list in each record, is named as a whole. */
export function listedFeatures(table: Table, list: Json): Feature[] {
  const items = list.items();
  if (items.length === 0) throw list.invalid('"columns"', 'the names of one or more columns');
  const names = new Set(columnsWithIndex(table).map(({ name }) => name));
  const features = new Map<string, Feature>();
  for (const item of items) {
    const cell = jsonCell(item);
    if (cell.kind === 'nested' || cell.text === '') throw item.invalid('A column', 'its name');
    const { column: name, encoding } = parseTerm(idOf(cell), (text) => names.has(text));
    const isPart = (column: Column) =>
      column.partOf === name || (table.format === 'json' && column.name.startsWith(`${name}.`));
    const parts = names.has(name) ? [] : table.columns.filter(isPart);
    for (const column of parts.length > 0 ? parts : [findColumn(table, name, item)]) {
      const text = featureText({ column, encoding });
      if (features.has(text))
        throw errorAt(item, 'duplicate-key', `The column ${quote(name)} is listed twice.`);
      features.set(text, { column, encoding });
    }
  }
  return [...features.values()];
}

/**
 * What a column that holds no ids is used for by default. One number is enough to make a feature,
 * so that its other cells are reported and the column is not dropped for them.
 */
export function defaultRole(table: Table, column: Column): ColumnRole {
  const isFraction = (row: number) => Math.abs(column.number(row) % 1) > 0;
  if (column.isMeta) return 'ignored';
  if (column.partOf !== undefined) return 'feature';
  if (table.hasHeader && isLabelName(column.name) && !someRow(table, isFraction)) return 'label';
  if (table.coordinates) return table.coordinates.includes(column) ? 'feature' : 'ignored';
  if (someRow(table, (row) => !Number.isNaN(column.number(row)))) return 'feature';
  const isWord = (row: number) => {
    const cell = column.cell(row);
    return cell.kind === 'boolean' || (cell.kind === 'text' && !resemblesNumber(cell));
  };
  // What is left is empty, nested, or numbers in disguise.
  return someRow(table, isWord) ? 'ignored' : 'feature';
}

/** The numeric columns that are not `taken`, with a note on each choice that a user may not expect. */
export function defaultFeatures(table: Table, taken: readonly Column[]): Column[] {
  const { source, head } = table;
  const free = table.columns.filter((column) => !taken.includes(column));
  const roles = free.map((column) => defaultRole(table, column));
  const numeric = free.filter((_, at) => roles[at] === 'feature');
  // Outside JSON, a vector in a cell is a feature only where there is no other.
  const plain = numeric.filter(({ partOf }) => partOf === undefined || table.format === 'json');
  const features = table.coordinates ?? (plain.length > 0 ? plain : numeric);
  if (features.length === 0) {
    const names = quoteAll(table.columns.map(({ name }) => name));
    const message = `No column can be a feature: ${names} ${table.columns.length > 1 ? 'hold' : 'holds'} ids, labels or text, such as ${quote(table.columns[0].cell(0).text)}. Expected numbers; "columns" names them.`;
    throw errorAt(head, 'no-features', message);
  }
  free.forEach((column, at) => {
    const reason = reasonToMention(table, column, roles[at]);
    if (reason) noteIgnored(table, column, reason, features);
  });
  if (features.length > 1 && features[0] === free[0] && countsRows(table, features[0])) {
    const message = `Column ${quote(features[0].name)} counts the rows, yet is used as a feature. ${ADVICE}`;
    source.warn('assumed-layout', message, head, {
      title: `Leave out ${quote(features[0].name)}`,
      keys: { columns: features.slice(1).map(({ name }) => name) },
    });
  }
  return [...features];
}

export function noteIgnored(
  table: Table,
  column: Column,
  reason: string,
  features: readonly Column[],
): void {
  const message = `Column ${quote(column.name)} ${reason}, so it is not a feature. ${ADVICE}`;
  const isNumeric = !Number.isNaN(column.cell(0).value);
  table.source.note(
    'ignored-column',
    message,
    table.head,
    isNumeric ? taking(table, column, features) : undefined,
  );
}

/** The fix that makes `column` one more feature. */
export function taking(table: Table, column: Column, features: readonly Column[]): Fix {
  const taken = new Set([column, ...features]);
  const columns = table.columns.filter((other) => taken.has(other)).map(({ name }) => name);
  return { title: `Use ${quote(column.name)} as a feature`, keys: { columns } };
}

/** Plain text under a header needs no word: nobody expects it to be a feature. */
function reasonToMention(table: Table, column: Column, role: ColumnRole): string | undefined {
  const { kind, text } = column.cell(0);
  if (role === 'label') return kind === 'number' ? 'is named like labels' : undefined;
  if (role === 'feature' || table.coordinates || column.isMeta) return undefined;
  if (kind === 'boolean') return 'holds true and false';
  return !table.hasHeader || /^\W{0,2}\d/.test(text)
    ? `holds text such as ${quote(text)}`
    : undefined;
}

function countsRows(table: Table, column: Column): boolean {
  const mayCount = table.hasHeader && table.rows >= 10 && column.number(1) - column.number(0) === 1;
  return mayCount && isCounting(idsOf(table, column));
}

/** Latitude and longitude, in that order, where the names tell which is which. */
export function geographicFeatures(features: readonly Column[]): Column[] | undefined {
  const latitudes = features.filter(({ name }) => isLatitudeName(name));
  const longitudes = features.filter(({ name }) => isLongitudeName(name));
  return latitudes.length === 1 && longitudes.length === 1
    ? [...latitudes, ...longitudes]
    : undefined;
}
