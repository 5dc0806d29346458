import type { Fields } from '../json/fields';
import type { Json } from '../json/value';
import { idOf } from '../table/cell';
import { isPlainIdName } from '../table/columnNames';
import { jsonCell } from '../table/jsonCells';
import { itemOffsets, tableOfRows } from '../table/jsonRows';
import {
  columnKey,
  isUsable,
  keyColumns,
  requireUsable,
  type ColumnKey,
  type RowKey,
} from '../table/rowKeys';
import { findColumn, type Column, type Table } from '../table/table';
import { errorAt } from '../text/source';
import { count, quote } from '../wording';

export interface TableIds {
  readonly keys: readonly RowKey[];
  readonly repeatingKeys: readonly RowKey[];
  /** The columns that name or number rows, and so are no data. */
  readonly columns: readonly Column[];
}

/** The `ids` key as a list, for data that has no columns for it to name. */
export function listedIds(ids: Json, size?: number): ColumnKey {
  if (!ids.isList) throw ids.invalid('"ids"', 'a list with an id for each point');
  const table = tableOfRows(ids, itemOffsets(ids));
  if (table.columns.length > 1) throw ids.items()[0].invalid('An id', 'text or a number');
  if (size !== undefined && table.rows !== size) {
    const message = `There are ${count(table.rows, 'id')} for ${count(size, 'point')}; expected one each.`;
    throw errorAt(ids.head, 'id-count', message);
  }
  const key = { ...columnKey(table, table.columns[0]), name: 'id' };

  requireUsable(table, key);
  return key;
}

/** The column that `ids` names, if it is not a list. */
export function idColumnName(fields: Fields): string | undefined {
  const ids = fields.value('ids')?.unboxed;
  return ids && !ids.isList && !ids.isObject ? idOf(jsonCell(ids)) : undefined;
}

/** Ids by the `ids` key, else from the table. Columns in `except` have another use. */
export function readIds(table: Table, fields: Fields, except: readonly Column[] = []): TableIds {
  const found = keyColumns(table, except);
  const columns = found.map(({ column }) => column);
  const usable = found.filter(isUsable);
  const repeatingKeys = found.filter((key) => !usable.includes(key));
  const ids = fields.value('ids');
  if (!ids) {
    if (found.length > 0 && isPlainIdName(found[0].name)) requireUsable(table, found[0]);
    return { keys: usable, repeatingKeys, columns };
  }
  const name = idColumnName(fields);
  if (name === undefined || (ids.isList && table.rows === 1)) {
    const listed = listedIds(ids, table.rows);
    for (const own of usable) requireSameOrder(listed, own, ids);
    return { keys: [listed, ...usable], repeatingKeys, columns };
  }
  const named = columnKey(table, findColumn(table, name, ids));
  requireUsable(table, named);
  return {
    keys: [named, ...usable.filter(({ column }) => column !== named.column)],
    repeatingKeys,
    columns: [named.column, ...columns],
  };
}

function requireSameOrder(listed: RowKey, own: RowKey, place: Json): void {
  const ownIds = new Set(own.ids);
  const row = listed.ids.findIndex((id, at) => id !== own.ids[at]);
  if (row < 0 || own.isCounting || !listed.ids.every((id) => ownIds.has(id))) return;
  const message = `"ids" calls row ${row} (from 0) ${quote(listed.ids[row])}, but the table calls it ${quote(own.ids[row])}. Remove "ids", or list them in the table's order.`;
  throw errorAt(place.head, 'conflicting-keys', message);
}
