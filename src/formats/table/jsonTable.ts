import { Json, type Entry } from '../json/value';
import { errorAt } from '../text/source';
import { count, quote } from '../wording';
import { idOf } from './cell';
import { isFeatureTable, tableOfFeatures } from './geoJson';
import { jsonCell, JsonCells } from './jsonCells';
import { tableOfMap } from './jsonMaps';
import { isWrappedList, itemOffsets, lengthOf, offsetsFrom, tableOfRows } from './jsonRows';
import { OffsetColumn, type Table, type TableOptions } from './table';

type Entries = ReadonlyMap<string, Entry>;

/** The keys of pandas' `split` and `tight` orients, for frames and series. */
const SPLIT_KEYS = ['data', 'columns', 'index', 'name', 'index_names', 'column_names'];

/** A table from any of the shapes in which tools write one as JSON. */
export function jsonTable(json: Json, options: TableOptions): Table {
  const { document, start, head } = json;
  const isLines =
    document.isSequence || (json.isObject && /\.(jsonl|ndjson)(\.gz)?$/i.test(json.source.uri));
  if (isLines && start === document.root) {
    return tableOfList(json, offsetsFrom(document, start, head), options);
  }
  if (json.isList) {
    const items = itemOffsets(json);
    const isRowOfLabels =
      options.purpose === 'labels' && items.length === 1 && document.isList(items[0]);
    return isRowOfLabels
      ? jsonTable(new Json(document, items[0]), options)
      : tableOfList(json, items, options);
  }
  const entries = json.isObject ? json.entries() : new Map<string, Entry>();
  if (entries.size === 0) throw json.invalid(quote(options.purpose), 'a list, a table or a path');
  const graph = graphTable(entries, options);
  if (graph) return graph;
  const wrapped = wrappedData(json, entries, options);
  if (wrapped) return jsonTable(wrapped, options);
  const data = entries.get('data')?.value;
  const schema = entries.get('schema')?.value;
  if (data?.isList && schema?.isObject) return tableWithSchema(data, schema, options);
  if (data?.isList && [...entries.keys()].every((name) => SPLIT_KEYS.includes(name))) {
    return splitTable(data, entries);
  }
  return tableOfMap(json, [...entries.values()], options);
}

function wrappedData(json: Json, entries: Entries, { purpose }: TableOptions): Json | undefined {
  if (isWrappedList(json.document, json.start)) return entries.get('value')?.value;
  if (entries.get('type')?.value.unboxed.string === 'FeatureCollection') {
    return entries.get('features')?.value;
  }
  const own = entries.get(purpose) ?? (purpose === 'labels' ? entries.get('cluster') : undefined);
  if (!own || !(own.value.isList || own.value.isObject)) return undefined;
  if (entries.size === 1) return own.value;
  // Labels beside a model's centres and scores are still labels. Beside their ids they are a column.
  const isColumn = ({ value }: Entry) =>
    value !== own.value && lengthOf(value) === lengthOf(own.value);
  return purpose === 'labels' && own.value.isList && ![...entries.values()].some(isColumn)
    ? own.value
    : undefined;
}

function tableOfList(owner: Json, rows: Uint32Array, options: TableOptions): Table {
  const names = headerOf(owner, rows, options);
  const { purpose } = options;
  const paddedTo =
    purpose === 'edges' ? 3 : purpose === 'distances' ? triangleWidth(owner, rows) : undefined;
  const table = tableOfRows(owner, rows.subarray(names ? 1 : 0), { names, paddedTo });
  return isFeatureTable(table) ? tableOfFeatures(table, owner) : table;
}

/** The longest of lists that grow from 0 or 1 items to as many as there are lists, or shrink so. */
function triangleWidth({ document }: Json, rows: Uint32Array): number | undefined {
  const [first, last] = [rows[0], rows[rows.length - 1]].map((at) =>
    rows.length > 2 && document.isList(at) ? itemOffsets(new Json(document, at)).length : NaN,
  );
  const isTriangle = Math.min(first, last) <= 1 && Math.abs(first - last) === rows.length - 1;
  return isTriangle ? Math.max(first, last) : undefined;
}

/** networkx's and D3's node-link form: its edges, or else its nodes with their attributes. */
function graphTable(entries: Entries, options: TableOptions): Table | undefined {
  const listed = entries.get('nodes')?.value;
  const links = (entries.get('links') ?? entries.get('edges'))?.value;
  if (!listed?.isList || !links?.isList) return undefined;
  // A data frame may have columns of these names, but not of records.
  if (!links.document.isObject(links.document.first(links.start))) return undefined;
  const nodes = tableOfRows(listed, itemOffsets(listed));
  if (options.purpose !== 'edges') return { ...nodes, nodes };
  const directed = entries.get('directed')?.value;
  if (directed?.written === 'true') {
    const message = 'The graph is directed, but distances are measured along its edges both ways.';
    directed.source.warn('assumed-layout', message, directed);
  }
  return { ...jsonTable(links, options), nodes };
}

/** A first row of names above rows with numbers, as a sheet's values come. */
function headerOf({ document }: Json, rows: Uint32Array, options: TableOptions) {
  if (rows.length < 2 || !document.isList(rows[0]) || options.header === false) return undefined;
  const [first, second] = [rows[0], rows[1]].map((at) =>
    new Json(document, at).items().map(jsonCell),
  );
  const isHeader =
    options.purpose !== 'edges' &&
    first.length > 1 &&
    first.every(({ kind }) => kind === 'text') &&
    second.some(({ kind }) => kind === 'number');
  return (options.header ?? isHeader) ? first.map(idOf) : undefined;
}

function splitTable(data: Json, entries: Entries): Table {
  const names = entries.get('columns')?.value.items().map(nameOf);
  const table = tableOfRows(data, itemOffsets(data), { names });
  const index = entries.get('index');
  if (!index) return table;
  const offsets = Uint32Array.from(index.value.items(), ({ start }) => start);
  if (offsets.length !== table.rows) {
    const message = `"index" has ${count(offsets.length, 'value')}, but "data" has ${count(table.rows, 'row')}.`;
    throw errorAt(index.key, 'id-count', message);
  }
  return { ...table, index: new OffsetColumn('', new JsonCells(data.document), offsets) };
}

/** A column of a MultiIndex has a list for its name. */
function nameOf(name: Json): string {
  return name.items().map(jsonCell).map(idOf).join('.');
}

/** pandas' `table` orient, whose primary key is the frame's index. */
function tableWithSchema(data: Json, schema: Json, options: TableOptions): Table {
  const table = jsonTable(data, options);
  const keys = schema.entries().get('primaryKey')?.value.items().map(nameOf) ?? [];
  const columns = table.columns.filter(({ name }) => !keys.includes(name));
  const index = keys.length === 1 ? table.columns.find(({ name }) => name === keys[0]) : undefined;
  return columns.length === 0 ? table : { ...table, columns, index };
}
