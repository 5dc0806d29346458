import type { Column, Table } from '../table/table';

/** One half of a matrix, from which the other follows. */
export interface Triangle {
  readonly isLower: boolean;
  /** One more than the table's rows where the row without any distance was left out, as R prints it. */
  readonly size: number;
  /** Where the distance between two points stands. Nowhere for a diagonal that is not written. */
  find(i: number, j: number): { column: Column; row: number } | undefined;
}

/** The triangle that `values` hold if the other half is empty, absent, or all zeros. */
export function triangleOf(table: Table, values: readonly Column[]): Triangle | undefined {
  const { rows, index } = table;
  if (rows < 3 || values.length < rows - 1) return undefined;
  const hasColumn = (row: number) => values.some(({ name }) => name === index?.cell(row).text);
  const namesAll = table.hasHeader && hasColumn(0) && hasColumn(rows - 1);
  return besideBlanks(rows, values, namesAll) ?? besideZeros(rows, values);
}

/** `namesAll` if rows and columns name the same points, so that no row can have been left out. */
function besideBlanks(
  rows: number,
  values: readonly Column[],
  namesAll: boolean,
): Triangle | undefined {
  /** A row's filled cells, which must stand side by side. */
  const stretchOf = (row: number) => {
    const isFilled = (column: Column) =>
      !Number.isNaN(column.number(row)) || column.cell(row).kind !== 'missing';
    const from = values.findIndex(isFilled);
    return { from, length: from < 0 ? 0 : values.findLastIndex(isFilled) + 1 - from };
  };
  const [top, bottom] = [stretchOf(0).length, stretchOf(rows - 1).length];
  const shortest = Math.min(top, bottom);
  if (shortest > 1 || Math.abs(top - bottom) !== rows - 1) return undefined;
  const isLower = top < bottom;
  const stretches = Array.from({ length: rows }, (_, row) => stretchOf(row));
  if (stretches.some(({ length }, row) => length !== top + (isLower ? row : -row)))
    return undefined;

  const edge = stretches.map(({ from, length }, row) =>
    values.at(isLower ? from + length - 1 : from)?.number(row),
  );
  // Ones on the diagonal are kept, so that similarities are refused as such.
  const hasDiagonal =
    shortest === 1 &&
    (namesAll || edge.every((value) => value === edge[0]) || 2 * edge.filter(isTiny).length > rows);
  // Zeros along the other border show columns in reverse, not a diagonal that was left out.
  const isReversed = stretches.every(({ from, length }, row) =>
    isTiny(values.at(isLower ? from : from + length - 1)?.number(row)),
  );
  if (shortest === 1 && isReversed && !edge.every(isTiny)) return undefined;
  const size = shortest === 1 && !hasDiagonal ? rows + 1 : rows;
  return {
    isLower,
    size,
    find(i, j) {
      if (i === j && !hasDiagonal) return undefined;
      const [low, high] = i < j ? [i, j] : [j, i];
      const row = isLower ? high - (size - rows) : low;
      const offset = isLower ? low : high - low - (hasDiagonal ? 0 : 1);
      return { column: values[stretches[row].from + offset], row };
    },
  };
}

/** A zero, but for rounding. */
function isTiny(value = NaN): boolean {
  return Math.abs(value) < 1e-7;
}

/** As numpy.triu and tril leave it. */
function besideZeros(size: number, values: readonly Column[]): Triangle | undefined {
  if (values.length !== size) return undefined;
  const isZero = (entry: (low: number, high: number) => number) => {
    for (let high = 1; high < size; high++) {
      for (let low = 0; low < high; low++) if (entry(low, high) !== 0) return false;
    }
    return true;
  };
  const isLower = isZero((low, high) => values[high].number(low));
  if (isLower === isZero((low, high) => values[low].number(high))) return undefined;
  return {
    isLower,
    size,
    find: (i, j) =>
      isLower === i > j ? { column: values[j], row: i } : { column: values[i], row: j },
  };
}
