import type { FileReader, OpenFile } from '../fileReader';
import { isJson, parseJson, type Json } from '../json/value';
import { pathIn } from '../keys';
import { LIMITS } from '../limits';
import { delimitedTable } from './delimited/delimitedTable';
import { edgeListTable } from './edgeList';
import { jsonTable } from './jsonTable';
import { columnWith, type Table, type TableOptions } from './table';
import { doubtFewRows, requireUpright, transposed } from './transpose';
import { withoutUnit } from './units';
import { vectorParts, withoutSparseHalves } from './vectors';

export function tableOfFile({ source, container }: OpenFile, options: TableOptions): Table {
  if (container) return interpret(container(options), options);
  const table = isJson(source)
    ? jsonTable(parseJson(source), options)
    : (edgeListTable(source) ?? delimitedTable(source, options));
  return interpret(table, options);
}

/** The table that a key holds, or that stands in the file it names. */
export async function readTable(
  value: Json,
  reader: FileReader,
  options: TableOptions,
): Promise<Table> {
  const path = pathIn(value);
  if (path === undefined) return interpret(jsonTable(value, options), options);
  const uri = await reader.resolve(path, value);
  return tableOfFile(await reader.open(uri, value, options.encoding), options);
}

/** Whatever the format: turns the table if asked, and finds the numbers in vectors and beside units. */
function interpret(written: Table, options: TableOptions): Table {
  const { purpose, transpose, wanted = [], verbatim = [] } = options;
  if (purpose === 'labels') return written;
  const table = transpose ? transposed(written) : written;
  let room = LIMITS.cells / table.rows - table.columns.length;
  const columns = table.columns.flatMap((column) => {
    if (!Number.isNaN(column.number(0)) || verbatim.includes(column.name)) return column;
    const parts = purpose === 'points' ? vectorParts(table, column, room) : undefined;
    room -= parts?.length ?? 0;
    const isOtherList = column.value && column.cell(0).kind === 'nested';
    if (!parts && isOtherList) return columnWith(column, { isMeta: true });
    return parts ?? withoutUnit(table, column, options) ?? column;
  });
  // Columns that are listed by name are meant, whatever they hold.
  const isListed = wanted.some((name) => /indices|values/.test(name));
  const read = { ...table, columns: isListed ? columns : withoutSparseHalves(columns) };
  if (purpose === 'points' && transpose === undefined) {
    requireUpright(read, wanted);
    doubtFewRows(read);
  }
  return read;
}
