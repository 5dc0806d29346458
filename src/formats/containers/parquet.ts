import { decompress as decompressZstd } from 'fzstd';
import { parquetMetadata, parquetRead, parquetSchema } from 'hyparquet';
import type { Compressors, FileMetaData } from 'hyparquet';
import { decompressBrotli } from 'hyparquet-compressors/src/brotli.js';
import { gunzip } from 'hyparquet-compressors/src/gzip.js';
import { decompressLz4, decompressLz4Raw } from 'hyparquet-compressors/src/lz4.js';
import { parquetHeader } from 'hyparquet/src/column.js';
import { LIMITS } from '../limits';
import { requireAtMost, requireTableSize, type Column } from '../table/table';
import { valueColumn } from '../table/valueColumn';
import { errorAt, type Place } from '../text/source';
import { fileName } from '../wording';
import { binaryTable, requireUnpackedSize, type Container } from './container';

/** Snappy, the usual codec, is hyparquet's own. */
const compressors: Compressors = {
  GZIP: (input, length) => gunzip(input, new Uint8Array(length)),
  ZSTD: (input, length) => decompressZstd(input, new Uint8Array(length)),
  BROTLI: decompressBrotli,
  LZ4: decompressLz4,
  LZ4_RAW: decompressLz4Raw,
};

export async function openParquet(bytes: Uint8Array, head: Place): Promise<Container> {
  const file = new Uint8Array(bytes).buffer;
  const metadata = parquetMetadata(file);
  const rows = Number(metadata.num_rows);
  if (!(rows > 0)) {
    throw errorAt(head, 'incomplete-file', `${fileName(head.source.uri)} has no rows of data.`);
  }
  const names = parquetSchema(metadata).children.map(({ element }) => element.name);
  requireTableSize(rows, names.length, head);
  requirePagesWithinLimits(file, metadata, head);

  const chunks: { columnName: string; columnData: ArrayLike<unknown>; rowStart: number }[] = [];
  await parquetRead({ file, metadata, compressors, onChunk: (chunk) => chunks.push(chunk) });
  const values = new Map(names.map((name): [string, unknown[]] => [name, []]));
  for (const { columnName, columnData } of chunks.sort((a, b) => a.rowStart - b.rowStart)) {
    const column = values.get(columnName);
    for (let at = 0; at < columnData.length; at++) column?.push(columnData[at]);
  }
  if (names.length === 0 || [...values.values()].some(({ length }) => length !== rows)) {
    throw new RangeError('A column is not as long as the table.');
  }
  const columns = [...values].flatMap(([name, column]) =>
    flatten(name.trim().normalize(), (row) => column[row], rows),
  );
  const table = binaryTable(head, { rows, hasHeader: true, ...withPandasIndex(columns, metadata) });
  return () => table;
}

/** Goes by the pages' own headers, since it is those that size what the library allocates. */
function requirePagesWithinLimits(file: ArrayBuffer, metadata: FileMetaData, head: Place) {
  let [bytes, values] = [0, 0];
  for (const { meta_data: chunk } of metadata.row_groups.flatMap(({ columns }) => columns)) {
    if (!chunk) continue;
    const start = Number(chunk.dictionary_page_offset) || Number(chunk.data_page_offset);
    const view = new DataView(file, start, Number(chunk.total_compressed_size));
    for (const reader = { view, offset: 0 }; reader.offset < view.byteLength - 1;) {
      const page = parquetHeader(reader);
      const count = (page.data_page_header ?? page.data_page_header_v2)?.num_values ?? 0;
      const sizes = [page.compressed_page_size, page.uncompressed_page_size, count];
      if (!sizes.every((size) => size >= 0)) throw new RangeError('A page has no size.');
      reader.offset += page.compressed_page_size;
      requireUnpackedSize((bytes += page.uncompressed_page_size), head);
      values += count;
      const entries = page.dictionary_page_header?.num_values ?? 0;
      requireAtMost(Math.max(values, entries), LIMITS.cells, 'values in this table', head);
    }
  }
}

/** A struct's fields become columns, as in JSON. Lists and Spark's vectors are left whole. */
function flatten(name: string, value: (row: number) => unknown, rows: number): Column[] {
  let first: unknown;
  for (let row = 0; row < rows; row++) if ((first = value(row) ?? undefined) !== undefined) break;
  if (!isRecord(first) || 'values' in first) return [valueColumn(name, value)];
  return Object.keys(first).flatMap((field) => {
    const inner = (row: number) => {
      const record = value(row);
      return isRecord(record) ? record[field] : null;
    };
    return flatten(`${name}.${field}`, inner, rows);
  });
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value?.constructor === Object;
}

/** pandas saves an index as columns that its metadata names, or a range in the metadata alone. */
function withPandasIndex(columns: Column[], metadata: FileMetaData) {
  const written = metadata.key_value_metadata?.find(({ key }) => key === 'pandas')?.value;
  const pandas: unknown = JSON.parse(written ?? '{}');
  const levels: unknown[] =
    isRecord(pandas) && Array.isArray(pandas.index_columns) ? pandas.index_columns : [];
  const [level] = levels;
  if (isRecord(level)) {
    const [start, step] = [Number(level.start), Number(level.step)];
    const name = typeof level.name === 'string' ? level.name : '';
    const isDefault = start === 0 && step === 1 && name === '';
    return {
      columns,
      index: isDefault ? undefined : valueColumn(name, (row) => start + row * step),
    };
  }
  const indexes = columns.filter(({ name }) => levels.includes(name));
  if (indexes.length === 1 && columns.length > 1) {
    const index = { ...indexes[0], name: indexes[0].name.replace(/^__index_level_0__$/, '') };
    return { columns: columns.filter((column) => column !== indexes[0]), index };
  }
  return {
    columns: columns.map((column) =>
      indexes.includes(column) ? { ...column, isMeta: true } : column,
    ),
  };
}
