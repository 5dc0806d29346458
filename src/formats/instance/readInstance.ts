import type { OpenFile } from '../fileReader';
import { addressErrors, keyFileFor, keyFileOf, settle } from '../fixes';
import type { Fields } from '../json/fields';
import type { Entry, Json } from '../json/value';
import { DATA_KEYS, missingKey, pathIn, READING_KEYS, warnOfIgnored } from '../keys';
import type { Instance } from '../model';
import { readTable, tableOfFile } from '../table/readTable';
import { rowNumbers, type RowKey } from '../table/rowKeys';
import type { Table } from '../table/table';
import type { DataContext, InstanceData, LoadedInstance } from './data';
import { readDistances } from './distances';
import { hasEdgeNames, readEdges } from './edges';
import { readLosses } from './losses';
import { isMatrixLike } from './pointHints';
import { readPoints } from './points';
import { tableOptions } from './tableOptions';
import { doubtVectors } from './vectorDoubt';

const TABLE_READERS = { points: readPointsAndVectors, distances: readDistances, edges: readEdges };

function readPointsAndVectors(table: Table, context: DataContext): InstanceData {
  const data = readPoints(table, context);
  if (!context.fields.entry('columns')) doubtVectors(table, data.reading.columns ?? []);
  return data;
}

/** The instance that an object's keys define. `isShared` if the object is a clustering too. */
export async function instanceOfKeys(
  object: Json,
  context: DataContext,
  isShared: boolean,
): Promise<LoadedInstance> {
  const { fields, reader, labelColumn } = context;
  const earlierNotes = reader.notes.length;
  const entry = fields.oneOf(DATA_KEYS);
  const kind = DATA_KEYS.find((name) => name === entry?.name);
  if (!entry || !kind) throw missingKey(fields, DATA_KEYS, object.head);
  const k = fields.wholeNumber('k');
  if (kind !== 'points') warnOfSpaceKeys(fields);

  const keyFile = keyFileOf(object, fields);
  let table: Table | undefined;
  let data: InstanceData;
  try {
    if (kind === 'losses') data = readLosses(entry.value, context);
    else {
      table = await readTable(entry.value, reader, tableOptions(kind, fields, labelColumn));
      data = TABLE_READERS[kind](table, context);
    }
  } catch (error) {
    throw addressErrors(error, keyFile);
  }
  const dataUri = (table ?? object).source.uri;
  const needsDefinition = isShared || labelColumn !== undefined || context.isOverridden;
  return {
    ...assemble(data, {
      uri: object.source.uri,
      k,
      notes: settle(reader.notes.splice(isShared ? earlierNotes : 0), keyFile),
    }),
    keyFile,
    dataUri,
    encoding: fields.value('encoding')?.unboxed.string,
    pointsTable: kind === 'points' ? table : undefined,
    labelColumn,
    table: labelColumn === undefined ? undefined : kind === 'points' ? table : table?.nodes,
    definition: needsDefinition ? definitionOf(entry, fields, dataUri) : undefined,
  };
}

/** The instance of a data file that is used without an instance file. */
export function instanceOfData(file: OpenFile, context: DataContext): LoadedInstance {
  const { uri } = file.source;
  const { fields, reader, labelColumn, isOverridden } = context;
  let keyFile = keyFileFor(uri, 'points', labelColumn);
  try {
    const table = tableOfFile(file, tableOptions('points', fields, labelColumn));
    const kind = labelColumn === undefined || table.nodes ? kindOfData(table) : 'points';
    if (kind !== 'points') {
      reader.notes.length = 0;
      keyFile = keyFileFor(uri, kind, labelColumn);
      warnOfSpaceKeys(fields);
      const message = `This table looks like ${kind}, and was read as such. If it holds points, name it under "points" in an instance file.`;
      table.source.note('assumed-layout', message, table.head);
    }
    const reread = kind === 'points' ? table : tableOfFile(file, { purpose: kind });
    const data = TABLE_READERS[kind](reread, context);
    const notes = settle(reader.notes.splice(0), keyFile);
    const pointsTable = kind === 'points' ? table : undefined;
    const loaded = { ...assemble(data, { uri, notes }), dataUri: uri, keyFile, pointsTable };
    if (labelColumn === undefined && !isOverridden) return loaded;
    const definition = new Map<string, string | { uri: string }>([
      [kind, { uri }],
      ...readingKeysIn(fields),
    ]);
    return {
      ...loaded,
      table: labelColumn === undefined ? undefined : table,
      labelColumn,
      definition,
    };
  } catch (error) {
    throw addressErrors(error, keyFile);
  }
}

function warnOfSpaceKeys(fields: Fields): void {
  warnOfIgnored(fields, ['columns', 'metric', 'scale'], 'it applies only to "points"');
}

export function kindOfData(table: Table): keyof typeof TABLE_READERS {
  const { rows, columns } = table;
  if (table.nodes) return 'edges';
  const square = columns.slice(-rows);
  const names = columns.slice(0, -rows);
  const isSquare =
    square.length === rows && names.slice(1).every((column) => column.cell(0).kind === 'text');
  // Of a triangle, the half that is filled.
  const entry = (i: number, j: number) =>
    Number.isNaN(square[j].number(i)) ? square[i].number(j) : square[j].number(i);
  if (isSquare && isMatrixLike(rows, entry)) return 'distances';
  return hasEdgeNames(table) &&
    columns.some(({ name }) => /^(source|from)$/i.test(name)) &&
    columns.length <= 3
    ? 'edges'
    : 'points';
}

function assemble(data: InstanceData, about: Pick<Instance, 'uri' | 'k' | 'notes'>) {
  const {
    agents,
    reading,
    keys,
    repeatingKeys = [],
    spans,
    columnRanges,
    edges,
    openWeights,
    isUnordered = false,
  } = data;
  const { ids, isCounting } = keys.at(0) ?? rowNumbers(agents.size);
  const hasOwnIds = !isCounting || ids[0] !== '0';
  const instance = {
    ...about,
    agents,
    reading,
    columnRanges,
    ids,
    hasOwnIds,
    locateRow: spans.locate,
    rowAt: spans.rowAt,
  };
  // Plain copies, since a key's column would keep the text of a matrix or graph in memory.
  const copy = ({ name, ids, isCounting }: RowKey) => ({ name, ids, isCounting });
  return {
    instance,
    keys: keys.map(copy),
    repeatingKeys: repeatingKeys.map(copy),
    isUnordered,
    edges,
    openWeights,
  };
}

function definitionOf(data: Entry, fields: Fields, dataUri: string): LoadedInstance['definition'] {
  return new Map<string, string | { uri: string }>([
    [data.name, pathIn(data.value) === undefined ? data.value.written : { uri: dataUri }],
    ...readingKeysIn(fields),
  ]);
}

function readingKeysIn(fields: Fields) {
  return fields.present(READING_KEYS).map(({ name, value }) => [name, value.written] as const);
}
