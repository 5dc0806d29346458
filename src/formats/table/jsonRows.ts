import { NONE, type JsonDocument } from '../json/document';
import { duplicateKey, Json } from '../json/value';
import { OffsetList } from '../text/offsetList';
import { errorAt, type Place } from '../text/source';
import { ABSENT, JsonCells } from './jsonCells';
import { columnWith, OffsetColumn, raggedRow, requireTableSize, type Table } from './table';

/** The offsets of `first` and of all that follow it in their container. */
export function offsetsFrom(document: JsonDocument, first: number, head: Place): Uint32Array {
  const offsets = new OffsetList();
  for (let at = first; at !== NONE; at = document.next(at)) {
    offsets.push(at);
    requireTableSize(offsets.length, 1, head);
  }
  return offsets.toArray();
}

export function itemOffsets({ document, start, head }: Json): Uint32Array {
  return offsetsFrom(document, document.first(start), head);
}

/** The number of items or entries. Undefined for a scalar. */
export function lengthOf(json: Json): number | undefined {
  if (!json.isList && !json.isObject) return undefined;
  return itemOffsets(json).length / (json.isObject ? 2 : 1);
}

export interface RowOptions {
  readonly names?: readonly string[];
  /** The least width, where rows may end early: an edge without a length, or a row of a triangle. */
  readonly paddedTo?: number;
}

/** A table from the offsets of its rows: all scalars, all lists or all records. */
export function tableOfRows(owner: Json, rows: Uint32Array, options: RowOptions = {}): Table {
  const { document, source, head } = owner;
  if (rows.length === 0)
    throw errorAt(head, 'invalid-value', 'The list is empty; expected an entry for each point.');
  const cells = new JsonCells(document);
  const hasRecords = document.isObject(rows[0]) && !isWrappedList(document, rows[0]);
  const hasLists = !hasRecords && (document.isList(rows[0]) || document.isObject(rows[0]));
  const columns = hasRecords
    ? recordColumns(owner, rows, cells)
    : hasLists
      ? listColumns(owner, rows, cells, options)
      : [new OffsetColumn(options.names?.[0] ?? '0', cells, rows)];
  if (columns.length === 0) throw errorAt(head, 'invalid-value', 'The rows are all empty.');
  const hasHeader = hasRecords || options.names !== undefined;
  const rowSpan = (row: number) => cells.span(rows[row]);
  return { source, format: 'json', head, rows: rows.length, columns, hasHeader, rowSpan };
}

/** Windows PowerShell writes some lists as `{ "value": […], "Count": n }`. */
export function isWrappedList(document: JsonDocument, object: number): boolean {
  const key = document.first(object);
  if (key === NONE || document.string(key) !== 'value') return false;
  const second = document.next(document.next(key));
  return (
    second !== NONE && document.isList(document.next(key)) && document.string(second) === 'Count'
  );
}

function listColumns(owner: Json, rows: Uint32Array, cells: JsonCells, options: RowOptions) {
  const { document } = owner;
  const listAt = (row: number) => {
    const at = rows[row];
    if (document.isList(at)) return at;
    if (document.isObject(at) && isWrappedList(document, at))
      return document.next(document.first(at));
    throw new Json(document, at).invalid(`Row ${row} (from 0)`, 'a list, as the first row is');
  };
  const widthOf = (row: number) => itemOffsets(new Json(document, listAt(row))).length;
  // When the first row is the odd one, the next two agree.
  const usualWidth = rows.length > 2 && widthOf(1) === widthOf(2) ? widthOf(1) : widthOf(0);
  const width = options.names?.length ?? Math.max(usualWidth, options.paddedTo ?? 0);
  requireTableSize(rows.length, width, owner.head);
  const offsets = new Uint32Array(rows.length * width);
  for (let row = 0; row < rows.length; row++) {
    let found = 0;
    for (let at = document.first(listAt(row)); at !== NONE; at = document.next(at), found++) {
      if (found < width) offsets[row * width + found] = at;
    }
    if (found === width) continue;
    if (found > width || options.paddedTo === undefined) {
      throw raggedRow(new Json(document, rows[row]), `Row ${row} (from 0)`, found, width);
    }
    offsets.fill(ABSENT + rows[row], row * width + found, (row + 1) * width);
  }
  // One row of very many values is a flat list.
  if (rows.length === 1) requireTableSize(2, width, owner.head);
  return Array.from(
    { length: width },
    (_, at) => new OffsetColumn(options.names?.[at] ?? String(at), cells, offsets, at, width),
  );
}

/** Nested values become columns of their own: `position.x`, `embedding.0`. */
function recordColumns(owner: Json, rows: Uint32Array, cells: JsonCells) {
  const { document } = owner;
  const columns = new Map<string, Uint32Array>();
  const vectors = new Map<string, string>();
  // Indices are no coordinates, so Spark's vectors stay whole in a file that has sparse ones.
  const mayBeSparse = /"indices"\s*:\s*\[/.test(owner.source.text);

  function put(name: string, value: number, row: number, key: number, list?: string): void {
    if (document.isObject(value) && !(mayBeSparse && isSparkVector(new Json(document, value)))) {
      putEntries(`${name}.`, value, row);
    } else if (document.isList(value) && new Json(document, value).unboxed.isList) {
      itemOffsets(new Json(document, value)).forEach((item, at) =>
        put(`${name}.${at}`, item, row, key, list ?? name),
      );
    } else putCell(name, value, row, key, list);
  }

  function putCell(name: string, value: number, row: number, key: number, list?: string): void {
    let offsets = columns.get(name);
    if (!offsets) {
      if (list !== undefined && !Number.isNaN(cells.number(value))) vectors.set(name, list);
      requireTableSize(Math.max(2, rows.length), columns.size + 1, owner.head);
      columns.set(name, (offsets = rows.map((start) => ABSENT + start)));
    }
    if (offsets[row] < ABSENT) throw duplicateKey(document, key, rows[row]);
    offsets[row] = value;
  }

  function putEntries(prefix: string, object: number, row: number): void {
    for (let key = document.first(object); key !== NONE;) {
      const value = document.next(key);
      put(prefix + document.string(key), value, row, key);
      key = document.next(value);
    }
  }

  rows.forEach((start, row) => {
    if (!document.isObject(start)) {
      throw new Json(document, start).invalid(
        `Row ${row} (from 0)`,
        'an object, as the first row is',
      );
    }
    putEntries('', start, row);
  });
  return [...columns].map(([name, offsets]) => {
    const column = new OffsetColumn(name.trim().normalize(), cells, offsets);
    const isSparkType = name.endsWith('.type') && vectors.has(name.replace(/type$/, 'values.0'));
    if (isSparkType) return columnWith(column, { isMeta: true });
    const partOf = vectors.get(name)?.trim().normalize();
    return partOf === undefined ? column : columnWith(column, { partOf });
  });
}

function isSparkVector(object: Json): boolean {
  const entries = object.entries();
  const isOwn = (name: string) => /^(type|size|indices|values)$/.test(name);
  return entries.get('values')?.value.isList === true && [...entries.keys()].every(isOwn);
}
