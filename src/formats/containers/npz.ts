import { InputError } from '../problem';
import { isLabelName } from '../table/columnNames';
import { columnWith, requireTableSize, type Table, type TableOptions } from '../table/table';
import { errorAt, type Place } from '../text/source';
import { fileName, quoteAll } from '../wording';
import { choosePart, type Part } from './choosePart';
import { binaryTable, type Container } from './container';
import { npyTable } from './npy';

interface NamedArray extends Part {
  /** An array that cannot be read matters only if it is the one asked for. */
  readonly table: Table | InputError;
}

const USUAL_NAME = {
  points: /^(x|data|points|features|embeddings?|vectors)$/i,
  distances: /^(d$|dist)/i,
  edges: /^edge/i,
};

/** The arrays that `numpy.savez` wrote. Lists as long as the chosen array are columns beside it. */
export function npzContainer(entries: Record<string, Uint8Array>, head: Place): Container {
  const arrays = Object.entries(entries).map(([file, bytes]): NamedArray => {
    const name = file.slice(0, -'.npy'.length);
    try {
      return { name, table: npyTable(head, bytes) };
    } catch (error) {
      if (error instanceof InputError) return { name, table: error };
      throw error;
    }
  });
  const names = arrays.map(({ name }) => name);
  if (['format', 'shape', 'data'].every((name) => names.includes(name))) {
    const message = `${fileName(head.source.uri)} holds a SciPy sparse matrix. Save it dense, with numpy.save(path, matrix.toarray()).`;
    throw errorAt(head, 'unsupported-format', message);
  }
  const readable = arrays.flatMap(({ name, table }) =>
    table instanceof InputError ? [] : { name, table },
  );
  const lists = readable.filter(({ table }) => table.columns.length === 1);
  const listsOf = (rows: number) =>
    lists.flatMap(({ name, table }) =>
      table.rows === rows ? columnWith(table.columns[0], { name }) : [],
    );

  return (options: TableOptions) => {
    const { purpose, array, expectedRows } = options;
    if (readable.length === 0 && arrays[0].table instanceof InputError) throw arrays[0].table;
    const grids = readable.filter(({ table }) => table.columns.length > 1);
    const isOfLists = purpose === 'labels' || (purpose !== 'distances' && grids.length === 0);
    if (isOfLists && array === undefined && arrays.length > 1) {
      if (lists.length === 0) {
        const message = `None of the arrays ${quoteAll(names)} is a list of numbers or text.`;
        throw errorAt(head, 'invalid-value', message);
      }
      const fitting = lists.find(({ table }) => table.rows === expectedRows);
      const { rows } = (fitting ?? lists.find(({ name }) => isLabelName(name)) ?? lists[0]).table;
      return binaryTable(head, { rows, columns: listsOf(rows), hasHeader: true });
    }
    const isUsual = ({ name }: Part) => purpose !== 'labels' && USUAL_NAME[purpose].test(name);
    // Centres and loadings have fewer rows than the points.
    const mostRows = Math.max(...grids.map(({ table }) => table.rows));
    const longest = grids.filter(({ table }) => table.rows === mostRows);
    const likely = (longest.length > 0 ? longest : readable).toSorted(
      (a, b) => Number(isUsual(b)) - Number(isUsual(a)),
    );
    const { name, table } = choosePart<NamedArray>('array', arrays, likely, options, head);
    if (table instanceof InputError) throw table;
    const beside = listsOf(table.rows).filter((column) => column.name !== name);
    if (purpose !== 'points' || beside.length === 0) return table;
    const columns = [...table.columns, ...beside.map((list) => columnWith(list, { isMeta: true }))];
    requireTableSize(table.rows, columns.length, head);
    return { ...table, columns, hasHeader: true };
  };
}
