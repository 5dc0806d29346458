import type { Entry, Json } from '../json/value';
import { errorAt } from '../text/source';
import { count, quote, quoteAll } from '../wording';
import { isWholeNumber } from './cell';
import { ABSENT, JsonCells } from './jsonCells';
import { itemOffsets, tableOfRows } from './jsonRows';
import { OffsetColumn, raggedRow, requireTableSize, type Table, type TableOptions } from './table';

/** An object whose entries are a table's rows or its columns: pandas' `index` and `columns`. */
export function tableOfMap(object: Json, entries: readonly Entry[], options: TableOptions): Table {
  const first = entries[0].value.unboxed;
  const isNested = first.isList || first.isObject;
  return isNested && orientOf(object, entries, options) === 'columns'
    ? tableOfColumns(object, entries)
    : tableOfEntries(object, entries);
}

function indexOf(object: Json, entries: readonly Entry[]): OffsetColumn {
  const keys = Uint32Array.from(entries, ({ key }) => key.start);
  return new OffsetColumn('', new JsonCells(object.document), keys);
}

function tableOfEntries(object: Json, entries: readonly Entry[]): Table {
  const rows = Uint32Array.from(entries, ({ value }) => value.unboxed.start);
  return {
    ...tableOfRows(object, rows),
    index: indexOf(object, entries),
    isMap: true,
    rowSpan: (row) => ({ start: entries[row].key.start, end: entries[row].value.end }),
  };
}

function tableOfColumns(object: Json, entries: readonly Entry[]): Table {
  const { source, head, document } = object;
  const cells = new JsonCells(document);
  const first = entries[0].value;
  const rowEntries = first.isObject ? [...first.entries().values()] : undefined;
  const rows = rowEntries?.length ?? itemOffsets(first).length;
  if (rows === 0) throw first.invalid(`Column ${quote(entries[0].name)}`, 'values');
  requireTableSize(rows, entries.length, head);
  const columns = entries.map((entry) => {
    const offsets = rowEntries ? alignedOffsets(entry, rowEntries) : listedOffsets(entry, rows);
    return new OffsetColumn(entry.name.trim().normalize(), cells, offsets);
  });
  const index = rowEntries && indexOf(object, rowEntries);
  const rowSpan = (row: number) => columns[0].cell(row);
  return {
    source,
    format: 'json',
    head,
    rows,
    columns,
    hasHeader: true,
    index,
    isMap: !!index,
    rowSpan,
  };
}

function listedOffsets({ name, key, value }: Entry, rows: number): Uint32Array {
  if (!value.isList) throw value.invalid(`Column ${quote(name)}`, 'a list, as the first column is');
  const offsets = itemOffsets(value);
  if (offsets.length === rows) return offsets;
  throw raggedRow(key, `The list ${quote(name)}`, offsets.length, rows);
}

function alignedOffsets({ name, key, value }: Entry, rows: readonly Entry[]): Uint32Array {
  if (!value.isObject)
    throw value.invalid(`Column ${quote(name)}`, 'an object, as the first column is');
  const own = value.entries();
  const offsets = Uint32Array.from(
    rows,
    (row) => own.get(row.name)?.value.start ?? ABSENT + key.start,
  );
  for (const row of rows) own.delete(row.name);
  for (const extra of own.values()) {
    const message = `Column ${quote(name)} has the row ${quote(extra.name)}, which is missing from the first column.`;
    throw errorAt(extra.key, 'ragged-row', message);
  }
  return offsets;
}

/** Nothing in the file says whether the outer keys name columns or rows. */
function orientOf(object: Json, entries: readonly Entry[], options: TableOptions) {
  if (options.orient) return options.orient;
  if (options.purpose === 'distances') return 'index';
  const first = entries[0].value;
  const outer = entries.map(({ name }) => name);
  const inner = first.isObject ? [...first.entries().keys()] : [];
  const innerCount = first.isObject ? inner.length : itemOffsets(first).length;
  const isWanted = (names: string[]) =>
    options.wanted?.some((name) => !isWholeNumber(name) && names.includes(name));
  if (isWanted(outer)) return 'columns';
  if (isWanted(inner)) return 'index';

  const outerIsNumbered = outer.every(isWholeNumber);
  const innerIsNumbered = inner.every(isWholeNumber);
  const byNumbering =
    outerIsNumbered === innerIsNumbered ? undefined : innerIsNumbered ? 'columns' : 'index';
  const byLength =
    outer.length === innerCount ? undefined : outer.length < innerCount ? 'columns' : 'index';
  const orient = byLength ?? byNumbering;
  const keys = `The keys ${quoteAll(outer.slice(0, 3))}${outer.length > 3 ? ', …' : ''}`;
  if (!orient) {
    const message = `${keys} may name columns or rows. Set "orient" in the instance to "columns" or "index".`;
    throw errorAt(object.head, 'ambiguous-data', message);
  }
  if (options.purpose === 'points' && byLength !== byNumbering) {
    const [role, other, rows] =
      orient === 'columns' ? ['columns', 'index', innerCount] : ['rows', 'columns', outer.length];
    const message = `${keys} were read as ${role}, which gives ${count(rows, 'point')}. If that is wrong, set "orient" to "${other}".`;
    object.source.note('assumed-layout', message, object.head, {
      title: `Read them as ${other === 'index' ? 'rows' : 'columns'}`,
      keys: { orient: other },
    });
  }
  return orient;
}
