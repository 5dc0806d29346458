import type { FileReader, OpenFile } from '../fileReader';
import { isJson, parseJson, type Json } from '../json/value';
import { pathIn } from '../keys';
import { delimitedTable } from './delimited/delimitedTable';
import { jsonTable } from './jsonTable';
import { npyTable } from './npy';
import type { Table, TableOptions } from './table';

export function tableOfFile({ source, npy }: OpenFile, options: TableOptions): Table {
  if (npy) return npyTable(source, npy);
  return isJson(source) ? jsonTable(parseJson(source), options) : delimitedTable(source, options);
}

/** The table that a key holds, or that stands in the file it names. */
export async function readTable(
  value: Json,
  reader: FileReader,
  options: TableOptions,
): Promise<Table> {
  const path = pathIn(value);
  if (path === undefined) return jsonTable(value, options);
  const uri = await reader.resolve(path, value);
  return tableOfFile(await reader.open(uri, value, options.encoding), options);
}
