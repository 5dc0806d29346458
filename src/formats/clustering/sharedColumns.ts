import { idOf } from '../table/cell';
import { isIndexName } from '../table/columnNames';
import { columnsWithIndex, findColumn, type Column, type Table } from '../table/table';
import { errorAt } from '../text/source';
import { quote, quoteAll } from '../wording';
import type { LabelTable } from './labelKeys';

// A table of labels often repeats columns of the points. Their values show which row is which.

/** For the points and for the labels, a code for each row. Equal codes stand for equal values. */
interface Codes {
  readonly name: string;
  readonly points: Int32Array;
  readonly labels: Int32Array;
  /** False where the values only rank alike, as they do after scaling. */
  readonly isClose: boolean;
}

const MOST_COLUMNS = 8;
const MOST_SEARCHED = 32;
/** The share of a column's range by which rounding may have moved a value. */
const ROUNDING = 0.01;

/** The join that `joinOn` asks for: for each point, its row among the labels. */
export function joinOnColumns(labels: LabelTable): Int32Array {
  const joinOn = labels.file?.joinOn ?? [];
  const { table, loaded, anchor } = labels;
  const points = loaded.pointsTable;
  if (!points) throw errorAt(anchor, 'invalid-value', '"joinOn" needs a table of points.');
  const codes = joinOn.map(({ name, place }) => {
    const column = findColumn(table, name, place);
    return codesOf(
      points,
      twinOf(column, table, points) ?? findColumn(points, name, place),
      column,
    );
  });
  const names = quoteAll(joinOn.map(({ name }) => name));
  const match = codes.every((found) => found !== undefined) ? matchRows(codes, labels) : undefined;
  if (match?.isDecided) return match.rows;
  const message = match
    ? `Rows with the same ${names} have different labels, so those columns do not say which point has which.`
    : `The values of ${names} are not the same among the labels as among the points.`;
  throw errorAt(anchor, match ? 'ambiguous-data' : 'unknown-id', message);
}

/** Warns where shared columns give the points other labels than the join that was taken. */
export function doubtOrder(labels: LabelTable, taken: Int32Array | undefined): void {
  const { table, column, loaded, anchor, file } = labels;
  const points = loaded.pointsTable;
  if (!points || points.rows !== table.rows) return;
  const rowOf = (row: number) => taken?.[row] ?? row;
  const others = columnsWithIndex(table).filter(
    (other) => other !== column && !isIndexName(other.name),
  );
  const pairs = others.slice(0, MOST_SEARCHED).flatMap((other) => {
    const twin = twinOf(other, table, points);
    return twin ? { twin, other } : [];
  });
  const agrees = ({ twin, other }: (typeof pairs)[number]) => {
    for (let row = 0; row < points.rows; row++) {
      const isSame = twin.number(row) === other.number(rowOf(row));
      if (!isSame && twin.cell(row).text !== other.cell(rowOf(row)).text) return false;
    }
    return true;
  };
  const compared = pairs.slice(0, MOST_COLUMNS);
  if (compared.every(agrees)) return;
  const shared = compared.flatMap(({ twin, other }) => codesOf(points, twin, other) ?? []);
  const close = shared.filter(({ isClose }) => isClose);
  // Any one column of numbers ranks like any other, but two do not pair up alike by chance.
  const codes = close.length > 0 ? close : shared.length > 1 ? shared : [];
  const match = codes.length > 0 ? matchRows(codes, labels) : undefined;
  if (!match) return;
  const isInOrder = (row: number) =>
    codes.every((code) => code.points[row] === code.labels[rowOf(row)]);
  const labelAt = (row: number) => idOf(column.cell(row));
  const moved = match.rows.filter(
    (found, row) => !isInOrder(row) && labelAt(found) !== labelAt(rowOf(row)),
  ).length;
  if (moved === 0) return;

  const names = codes.map(({ name }) => name);
  const path = match.isDecided ? file?.path : undefined;
  const advice =
    path === undefined
      ? 'Save both tables in the same order, or with a column of ids.'
      : `To join by ${names.length > 1 ? 'these columns' : quote(names[0])}, add "joinOn" to "labels".`;
  const message = `The labels are in another order than the points, as ${quoteAll(names)} ${names.length > 1 ? 'show' : 'shows'}: joined by ${taken ? 'id' : 'position'}, ${match.isDecided ? '' : 'about '}${moved} of ${points.rows} points get another row's label. ${advice}`;
  const sheet = file?.sheet === undefined ? undefined : { sheet: file.sheet };
  const fix =
    path === undefined
      ? undefined
      : {
          title: `Join the labels by ${quoteAll(names)}`,
          keys: { labels: { path, ...sheet, column: column.name, joinOn: names } },
        };
  anchor.source.warn('assumed-join', message, anchor, fix);
}

/** The column of the points that `column` repeats: that of its name, or else one with just the same extremes. */
function twinOf(column: Column, labels: Table, points: Table): Column | undefined {
  const columns = columnsWithIndex(points);
  const named =
    labels.hasHeader && points.hasHeader && columns.find(({ name }) => name === column.name);
  if (named) return named;
  const own = digestOf(column, labels.rows);
  // Any two columns that number the rows, or that hold flags, have the same extremes.
  if (own === undefined || (own.least >= 0 && own.greatest <= labels.rows && own.isWhole))
    return undefined;
  return columns.slice(0, MOST_SEARCHED).find((other) => {
    const first = other.number(0);
    if (!(first >= own.least && first <= own.greatest)) return false;
    const found = digestOf(other, points.rows);
    return found?.least === own.least && found.greatest === own.greatest;
  });
}

/** Undefined unless every cell is a number. */
function digestOf(column: Column, rows: number) {
  let [least, greatest, isWhole] = [Infinity, -Infinity, true];
  for (let row = 0; row < rows; row++) {
    const value = column.number(row);
    if (Number.isNaN(value)) return undefined;
    [least, greatest] = [Math.min(least, value), Math.max(greatest, value)];
    isWhole &&= Number.isInteger(value);
  }
  return { least, greatest, isWhole };
}

/** Undefined unless both columns hold the same values, or numbers that rank alike. */
function codesOf({ rows }: Table, own: Column, other: Column): Codes | undefined {
  const numbers = [own, other].map((column) =>
    Float64Array.from({ length: rows }, (_, row) => column.number(row)),
  );
  // Long ids differ in digits that a double does not keep.
  const isExact = (value: number) => Math.abs(value) <= Number.MAX_SAFE_INTEGER;
  if (numbers.every((values) => values.every(isExact))) return rankCodes(other.name, numbers);
  const known = new Map<string, number>();
  const [points, labels] = [own, other].map((column) =>
    Int32Array.from({ length: rows }, (_, row) => {
      const cell = column.cell(row);
      const text = cell.kind === 'missing' ? '' : idOf(cell);
      if (!known.has(text)) known.set(text, known.size);
      return known.get(text) ?? 0;
    }),
  );
  const sorted = labels.toSorted();
  const isSame = points.toSorted().every((code, at) => code === sorted[at]);
  return isSame ? { name: other.name, points, labels, isClose: true } : undefined;
}

/** Rounding and scaling keep the order of values, so ranks are compared. A tie on either side is one on both. */
function rankCodes(name: string, numbers: readonly Float64Array[]): Codes | undefined {
  const [first, second] = numbers.map((values) => values.toSorted());
  const range = first[first.length - 1] - first[0];
  const isClose = first.every((value, at) => Math.abs(value - second[at]) <= ROUNDING * range);
  const ranks = [new Map<number, number>(), new Map<number, number>()];
  let rank = 0;
  first.forEach((value, at) => {
    if (at > 0 && value !== first[at - 1] && second[at] !== second[at - 1]) rank++;
    ranks[0].set(value, rank);
    ranks[1].set(second[at], rank);
  });
  const [points, labels] = numbers.map((values, side) =>
    Int32Array.from(values, (value) => ranks[side].get(value) ?? 0),
  );
  return rank > 0 ? { name, points, labels, isClose } : undefined;
}

/** Pairs rows of equal codes. It is decided if it cannot matter which of several such rows goes with which. */
function matchRows(codes: readonly Codes[], { column, loaded }: LabelTable) {
  const size = codes[0].points.length;
  const keyOf = (side: 'points' | 'labels', row: number) =>
    codes.map((code) => code[side][row]).join();
  const waiting = new Map<string, number[]>();
  for (let row = size - 1; row >= 0; row--) {
    const key = keyOf('labels', row);
    if (waiting.get(key)?.push(row) === undefined) waiting.set(key, [row]);
  }
  const names = new Set(codes.map(({ name }) => name));
  const coversFeatures = loaded.instance.reading.columns?.every((name) => names.has(name)) ?? false;
  const agreeOnLabel = (rows: readonly number[]) =>
    rows.length === 1 || new Set(rows.map((row) => idOf(column.cell(row)))).size === 1;
  const isDecided = coversFeatures || [...waiting.values()].every(agreeOnLabel);
  const rows = Int32Array.from(
    { length: size },
    (_, row) => waiting.get(keyOf('points', row))?.pop() ?? -1,
  );
  return rows.includes(-1) ? undefined : { rows, isDecided };
}
