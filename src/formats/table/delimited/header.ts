import { count } from '../../wording';
import { areDistinct, isCounting, isWholeNumber, type Cell } from '../cell';
import { isIdName, isIndexName, isLabelName, isSourceName, isTargetName } from '../columnNames';
import { vectorOfText } from '../parseVector';
import type { TableOptions } from '../table';
import { amountOf } from '../units';
import { isFraction, isName, isWord, textsOf, type ColumnProfile } from './columnProfile';
import { commentStart, isNumber, readRow, type SampleRow } from './sample';
import type { Scanner } from './scanner';
import { WHITESPACE } from './tokenizer';

const NAME_COLUMNS = 10;

export interface Layout {
  readonly width: number;
  /** Absent when the file has none, or when only the number of rows can tell. */
  readonly header?: readonly string[];
  /** The first row below the titles and the header. */
  readonly bodyStart: number;
  readonly bodyEnd?: number;
  /** Rows may end early, as those of a triangle do. */
  readonly mayBeShort?: boolean;
}

/** Tells whether the first of `rows` names the columns. */
export function findHeader(
  scanner: Scanner,
  [first, ...below]: readonly SampleRow[],
  profile: ColumnProfile,
  options: TableOptions,
): Layout {
  const { width } = profile;
  const looksLikeHeader = isHeader(first, below, profile, options);
  const commented = looksLikeHeader ? undefined : commentedHeader(scanner, first, width, options);
  if (options.header && commented) return { width, header: commented, bodyStart: first.start };
  if (!(options.header ?? looksLikeHeader)) return { width, bodyStart: first.start };
  const names = textsOf(first.cells);
  if (!options.wanted?.includes(names[0])) names[0] = names[0].replace(/^#(?=\p{L})/u, '');
  const bodyStart = scanner.nextLine(first.end);
  const isOneShort = first.width === width - 1 && profile.filled.includes(width - 1);
  if (!isOneShort) return { width: first.width, header: names, bodyStart };
  if (options.header || startWithRowNames(below))
    return { width, header: ['', ...names], bodyStart };
  const message = `This line has ${count(first.width, 'name')}, but the rows below have ${width} values. Name every column, or set "header" in the instance: true if each row starts with its name, false if this line is a title.${scanner.separator === ',' && width === 2 ? ' For one column with decimal commas, set "decimal" to ",".' : ''}`;
  throw scanner.source.error('ambiguous-data', message, first);
}

export function hasKnownName(cells: readonly Cell[], { purpose, wanted }: TableOptions): boolean {
  const tests =
    purpose === 'edges' ? [isSourceName, isTargetName] : [isIdName, isIndexName, isLabelName];
  // R calls a lone column x or V1. "Cluster 1" is a label, not a name.
  const isKnown = ({ text }: Cell) =>
    (purpose === 'labels' && cells.length === 1 && /^(x|V1)$/.test(text)) ||
    wanted?.includes(text) ||
    (!/\d$/.test(text) && tests.some((test) => test(text)));
  return cells.some((cell) => cell.kind === 'text' && isKnown(cell));
}

function isHeader(
  first: SampleRow,
  below: readonly SampleRow[],
  profile: ColumnProfile,
  options: TableOptions,
): boolean {
  const { cells } = first;
  if (below.length === 0) return cells.every(({ kind }) => kind === 'text');
  if (first.width === profile.width - 1) {
    const isNumbered = isCounting(textsOf(cells)) && cells.length > 2;
    if (isNumbered || cells.every((cell) => cell.isQuoted || isName(cell))) return true;
  }
  if (leavesIndexUnnamed(first, below, profile)) return true;
  // R quotes every name, and no number.
  const hasBareNumbers = below[0].cells.some((cell) => isNumber(cell) && !cell.isQuoted);
  if (hasBareNumbers && cells.every(({ text, isQuoted }) => isQuoted && !/^[-\d.]*,\d/.test(text)))
    return true;

  if (options.purpose === 'distances' && repeatsRowNames(first, below)) return true;
  if (options.purpose === 'points' && !cells.some(holdsNumbers) && cells.every(isWord)) {
    if (2 * below.filter((row) => row.cells.some(holdsNumbers)).length > below.length) return true;
  }

  const aboveNumbers = profile.numeric.flatMap((at) => cells.at(at) ?? []);
  const words = aboveNumbers.filter(isWord);
  const numbers = textsOf(aboveNumbers.filter(isNumber));
  if (options.purpose === 'edges' && numbers.length > 0) return false;
  if (words.length > 0 && numbers.length === 0) return true;
  if (areYears(numbers, below, profile)) return true;
  // A word among measurements is a bad cell in the first row. Beside 0, 1, … it is a name.
  if (words.length > 0 && numbers[0] === '0' && isCounting(numbers)) return true;
  const names = new Set(cells.filter(isName).map(({ text }) => text));
  const recurs = below.some((row) => row.cells.some(({ text }) => names.has(text)));
  return !recurs && hasKnownName(cells, options);
}

/** A number, be it beside a unit or in a vector. */
function holdsNumbers(cell: Cell): boolean {
  return isNumber(cell) || amountOf(cell) !== undefined || vectorOfText(cell.text) !== undefined;
}

/** Whether the first row lists what one of the first columns does, as in a matrix with names. */
function repeatsRowNames({ cells }: SampleRow, below: readonly SampleRow[]): boolean {
  const names = new Set(textsOf(cells.slice(1)));
  const isRepeated = (at: number) =>
    isName(cells[at]) && below.every((row) => names.has(row.cells.at(at)?.text ?? ''));
  return below.length > 2 && [...cells.slice(0, NAME_COLUMNS).keys()].some(isRepeated);
}

/** An empty corner above row names, as opposed to a first point that lacks its first value. */
function leavesIndexUnnamed(
  { cells }: SampleRow,
  below: readonly SampleRow[],
  { filled }: ColumnProfile,
): boolean {
  const [corner, ...others] = cells.slice(0, Math.max(...filled.slice(-1), 1) + 1);
  if (corner.text !== '' || others.length === 0 || !filled.includes(0)) return false;
  if (others.some(isWord)) return true;
  const starts = below.map((row) => row.cells[0]);
  if (starts.length > 1 && starts[0].text === '0' && isCounting(textsOf(starts))) return true;
  const names = textsOf(others);
  const areWhole =
    names.every(isWholeNumber) &&
    starts.every((cell) => !isNumber(cell) || isWholeNumber(cell.text));
  const isNumbered = names[0] === '0' && isCounting(names);
  return (
    areWhole &&
    (isNumbered || startWithRowNames(below) || textsOf(starts).every((id) => names.includes(id)))
  );
}

/** `Country,2019,2020` above values that are no years. */
function areYears(
  numbers: readonly string[],
  below: readonly SampleRow[],
  { numeric }: ColumnProfile,
): boolean {
  const isYear = (text = '') => /^(19|20)\d\d$/.test(text);
  const areRising = numbers.every(
    (text, at) => isYear(text) && (at === 0 || text > numbers[at - 1]),
  );
  return (
    numbers.length > 1 &&
    areRising &&
    !below.some(({ cells }) => numeric.every((at) => isYear(cells.at(at)?.text)))
  );
}

function startWithRowNames(rows: readonly SampleRow[]): boolean {
  const starts = rows.map(({ cells }) => cells[0]);
  const areQuoted = starts.every((cell) => cell.isQuoted && !isFraction(cell));
  return areQuoted || starts.some(({ kind }) => kind === 'text') || isCounting(textsOf(starts));
}

/** A header that begins like a comment: NumPy's `# x y` with any separator, or `# of visits,age`. */
export function commentedHeader(
  scanner: Scanner,
  { commentAbove }: SampleRow,
  width: number,
  { wanted = [] }: TableOptions,
): string[] | undefined {
  const textStart =
    commentAbove === undefined ? undefined : commentStart(scanner.text, commentAbove);
  if (commentAbove === undefined || textStart === undefined) return undefined;
  const row = readRow(scanner, textStart);
  const marked = textsOf(readRow(scanner, commentAbove).cells);
  const isPartOfName =
    wanted.includes(marked[0]) ||
    (scanner.separator !== WHITESPACE &&
      /^(# of|%) /i.test(marked[0]) &&
      !wanted.includes(row.cells[0].text));
  if (isPartOfName && marked.length === width) return marked;
  if (!row.cells.every(isName) || /: |\.$/.test(scanner.source.slice(row))) return undefined;
  const words = scanner.source
    .slice(row)
    .trim()
    .split(/[\s,;]+/);
  return [words, textsOf(row.cells)].find((names) => names.length === width && areDistinct(names));
}
