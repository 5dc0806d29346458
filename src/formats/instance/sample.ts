import { spreadRows } from '../../core/fit/spreadRows';
import { allRows } from '../../core/rows';
import {
  categoryColumn,
  isCategorical,
  mayBeCategories,
  parseTerm,
  type Frame,
  type FrameColumn,
  type Recipe,
  type Term,
} from '../../core/space/frame';
import { parseStep, scaleOf, stepsOf } from '../../core/space/scale';
import type { Reading } from '../model';
import { idOf } from '../table/cell';
import { columnsWithIndex, type Column, type Table } from '../table/table';

/** A sample of a table, as the core takes it, and the reading in its terms. */
export interface TableSample {
  readonly frame: Frame;
  readonly rows: Int32Array;
  readonly declared: Recipe;
}

/** Reading this many cells again takes about 40 ms. */
const MOST_CELLS = 400_000;
const MOST_ROWS = 20_000;
const FEWEST_ROWS = 500;

/** The features of `reading`, and every other column that could be one, but for those in `excluded`. */
export function sampleOf(table: Table, reading: Reading, excluded: readonly string[]): TableSample {
  const columns = columnsWithIndex(table);
  const size = Math.min(MOST_ROWS, Math.max(FEWEST_ROWS, Math.floor(MOST_CELLS / columns.length)));
  const rows = spreadRows(allRows(table.rows), size);
  const namesakes = groupBy(columns, ({ name }) => name);
  const terms = (reading.columns ?? []).map((text) =>
    parseTerm(text, (name) => namesakes.has(name)),
  );
  const encodings = new Map(terms.map(({ column, encoding }) => [column, encoding]));
  const isFree = (column: Column) =>
    column !== table.index &&
    column.name !== '' &&
    !excluded.includes(column.name) &&
    namesakes.get(column.name)?.length === 1;

  const frame: FrameColumn[] = [];
  const wholes = new Map<string, string>();
  for (const [whole, group] of groupBy(columns, (column) => column.partOf ?? column)) {
    const isAlike = group.every(({ name }) => encodings.get(name) === encodings.get(group[0].name));
    if (typeof whole === 'string' && isAlike && !namesakes.has(whole)) {
      const parts = group.flatMap((column) => numbersOf(column, rows) ?? []);
      if (parts.length === group.length) frame.push({ name: whole, parts });
      for (const { name } of parts.length === group.length ? group : []) wholes.set(name, whole);
      continue;
    }
    for (const column of group.filter((one) => encodings.has(one.name) || isFree(one))) {
      const encoding = encodings.get(column.name);
      const numbers = encoding && isCategorical(encoding) ? undefined : numbersOf(column, rows);
      const found = numbers
        ? { name: column.name, parts: [numbers] }
        : categoriesOf(column, rows, !encoding);
      if (found) frame.push(found);
    }
  }
  const steps = (reading.scale ?? '').split(',').flatMap((text) => parseStep(text) ?? []);
  const declared = {
    terms: joined(terms, wholes),
    scale: scaleOf(stepsOf(steps)),
    metric: reading.metric ?? 'euclidean',
  };
  return { frame, rows, declared };
}

/** One term for all parts of a vector. */
function joined(terms: readonly Term[], wholes: ReadonlyMap<string, string>): Term[] {
  const renamed = terms.map(({ column, encoding }) => ({
    column: wholes.get(column) ?? column,
    encoding,
  }));
  return [...new Map(renamed.map((term) => [`${term.encoding} ${term.column}`, term])).values()];
}

function numbersOf(column: Column, rows: Int32Array): Float64Array | undefined {
  const values = new Float64Array(rows.length);
  for (let at = 0; at < rows.length; at++) {
    const number = column.number(rows[at]);
    values[at] = Number.isNaN(number) ? column.cell(rows[at]).value : number;
    if (!Number.isFinite(values[at])) return undefined;
  }
  return values;
}

function categoriesOf(
  column: Column,
  rows: Int32Array,
  isUnused: boolean,
): FrameColumn | undefined {
  const levels = new Set<string>();
  const values = [];
  for (const row of rows) {
    const cell = column.cell(row);
    values.push(idOf(cell));
    levels.add(values[values.length - 1]);
    // Numbers with gaps are no categories.
    const isCategory = cell.kind !== 'nested' && cell.kind !== 'number';
    if (isUnused && !(isCategory && mayBeCategories(levels.size, rows.length))) return undefined;
  }
  return isUnused && levels.size < 2 ? undefined : categoryColumn(column.name, values);
}

function groupBy<Key>(
  columns: readonly Column[],
  keyOf: (column: Column) => Key,
): Map<Key, Column[]> {
  const groups = new Map<Key, Column[]>();
  for (const column of columns) {
    const group = groups.get(keyOf(column));
    if (group) group.push(column);
    else groups.set(keyOf(column), [column]);
  }
  return groups;
}
