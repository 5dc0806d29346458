import { LIMITS } from '../limits';
import type { Cell, CellFault } from './cell';
import { UNSIZED, vectorOfText, vectorOfValue, type ParsedVector } from './parseVector';
import { columnWith, firstFilledRows, type Column, type Table } from './table';

/**
 * The numbers of a column of vectors as columns of their own, `embedding.0`, `embedding.1`, …, or
 * undefined for any other column. `room` is how many columns the table can take. A vector that
 * cannot be read is an error only once its numbers are needed.
 */
export function vectorParts(table: Table, column: Column, room: number): Column[] | undefined {
  const parse = (row: number): ParsedVector => {
    if (column.value) return vectorOfValue(column.value(row));
    const cell = column.cell(row);
    return vectorOfText(cell.kind === 'nested' ? table.source.slice(cell) : cell.text);
  };
  const sizes = firstFilledRows(table, column).map((row) => {
    const vector = parse(row);
    return vector && 'size' in vector ? vector.size : vector;
  });
  const usual = sizes.find(
    (size) => 2 * sizes.filter((other) => other === size).length > sizes.length,
  );
  if (usual === undefined || (typeof usual === 'number' && usual < 2)) return undefined;
  if (typeof usual !== 'number') return [faultyColumn(column, usual)];
  if (usual > Math.min(room, LIMITS.dimensions)) {
    const limits = `${LIMITS.dimensions.toLocaleString('en')} features and ${LIMITS.cells.toLocaleString('en')} values`;
    const predicate = `is a vector of ${usual} numbers, but a table may have at most ${limits}. Reduce its dimensions first`;
    return [faultyColumn(column, { code: 'too-large', predicate })];
  }
  return partsOf(column, table.rows, usual, parse);
}

/** Vectors named `indices` beside vectors named `values` are the halves of a sparse one, and no coordinates. */
export function withoutSparseHalves(columns: readonly Column[]): readonly Column[] {
  const vectors = new Set(columns.map(({ partOf }) => partOf));
  const indices = columns.find(
    ({ partOf }) =>
      partOf?.endsWith('indices') && vectors.has(partOf.replace(/indices$/, 'values')),
  );
  const name = indices?.partOf;
  if (!indices || name === undefined) return columns;
  const halves = [name, name.replace(/indices$/, 'values')];
  const others = columns.filter(({ partOf = '' }) => !halves.includes(partOf));
  return [faultyColumn(columnWith(indices, { name }), UNSIZED), ...others];
}

function faultyColumn(column: Column, fault: CellFault): Column {
  return {
    name: column.name,
    partOf: column.name,
    number: () => NaN,
    cell: (row) => ({ ...column.cell(row), kind: 'nested', fault }),
  };
}

function partsOf(
  column: Column,
  rows: number,
  size: number,
  parse: (row: number) => ParsedVector,
): Column[] {
  let numbers: Float64Array | undefined;
  const isParsed = new Uint8Array(rows);
  const faults = new Map<number, CellFault>();
  const fill = (row: number, into: Float64Array) => {
    const vector = parse(row);
    const start = row * size;
    if (vector && 'size' in vector && vector.size === size) {
      if (vector.indices) vector.indices.forEach((at, i) => (into[start + at] = vector.values[i]));
      else into.set(vector.values, start);
      return;
    }
    into.fill(NaN, start, start + size);
    if (vector) faults.set(row, 'size' in vector ? ragged(vector.size, size) : vector);
  };
  const numberAt = (row: number, at: number) => {
    numbers ??= new Float64Array(rows * size);
    if (!isParsed[row]) fill(row, numbers);
    isParsed[row] = 1;
    return numbers[row * size + at];
  };
  let last: { row: number; cell: Cell } | undefined;
  const cellAt = (row: number, at: number): Cell => {
    if (last?.row !== row) last = { row, cell: column.cell(row) };
    const value = numberAt(row, at);
    if (!Number.isNaN(value)) return { ...last.cell, kind: 'number', text: String(value), value };
    const fault = faults.get(row);
    if (fault) return { ...last.cell, kind: 'nested', fault };
    return parse(row) ? { ...last.cell, kind: 'missing', text: 'NaN' } : last.cell;
  };
  return Array.from({ length: size }, (_, at) => ({
    name: `${column.name}.${at}`,
    partOf: column.name,
    isMeta: column.isMeta,
    number: (row) => numberAt(row, at),
    cell: (row) => cellAt(row, at),
  }));
}

function ragged(found: number, size: number): CellFault {
  return {
    code: 'ragged-row',
    predicate: `is a vector of length ${found}, but the others have ${size} numbers`,
  };
}
