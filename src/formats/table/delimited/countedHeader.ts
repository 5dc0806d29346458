import { condensedSize } from '../../../core/space/distanceMatrix';
import type { Fix } from '../../problem';
import { quote } from '../../wording';
import { isCounting, type Cell } from '../cell';
import type { TableOptions } from '../table';
import { textsOf } from './columnProfile';
import { isNumber } from './sample';
import type { Scanner } from './scanner';

/** A file's cells as offsets, row after row. */
export interface Grid {
  readonly offsets: Uint32Array;
  readonly width: number;
  readonly header?: readonly string[];
}

const CELLS_BELOW = 200;
/** From this width on, a first point of 0, 1, 2, … is too unlikely. */
const TELLING_WIDTH = 4;

/** Whether the first row is a header, where its look did not tell but the rest of the table does. */
export function startsWithHeader(
  scanner: Scanner,
  grid: Grid,
  { purpose, expectedRows }: TableOptions,
): boolean {
  const { offsets, width } = grid;
  const rows = offsets.length / width;
  if (rows < 2 || purpose === 'edges') return false;
  const cellsFrom = (from: number, length: number) =>
    Array.from(offsets.subarray(from, from + length), (at) => scanner.cell(at));
  const first = cellsFrom(0, width);
  const below = cellsFrom(width, CELLS_BELOW);
  if (purpose === 'labels') return headsLabels(scanner, grid, first, rows - 1 === expectedRows);
  if (purpose === 'distances' && width > 1) {
    // Below the first row of an upper triangle the first column is empty, where names would stand.
    const hasNames =
      !isNumber(below[0]) &&
      cellsFrom(2 * width, 1)
        .concat(below[0])
        .some(({ kind }) => kind !== 'missing');
    return rows === width + 1 || (rows === width && hasNames);
  }
  if (purpose === 'distances') return isNumbered(first) && condensedSize(rows) === undefined;
  const [corner, ...names] = first;
  const isNamedAndNumbered =
    corner.kind === 'text' && names.length > 1 && isCounting(textsOf(names));
  if (!isNumbered(first) && !isNamedAndNumbered) return false;
  // pandas would have written 0.0 and 1.0 in columns of floats.
  const isHeader =
    width >= TELLING_WIDTH || below.every((cell) => !isNumber(cell) || /[.,e]/i.test(cell.text));
  if (isHeader)
    warn(
      scanner,
      first,
      'column names, as pandas writes them. If it is data, set "header" to false',
      { title: 'Read the first row as a point', keys: { header: false } },
    );
  else if (width > 1)
    warn(scanner, first, 'a point. If it holds column names, set "header" to true', {
      title: 'Read the first row as column names',
      keys: { header: true },
    });
  return isHeader;
}

function headsLabels(
  scanner: Scanner,
  { offsets, width }: Grid,
  first: Cell[],
  isOneTooMany: boolean,
): boolean {
  const isSheet = /\.([ct]sv(\.gz)?|xls[xm])$/i.test(scanner.source.uri);
  const recurs = () =>
    offsets.some(
      (cell, at) =>
        at >= width &&
        at % width === width - 1 &&
        scanner.cell(cell).text === first[width - 1].text,
    );
  if (first.every(({ kind }) => kind === 'text') && !recurs()) {
    if (!isOneTooMany && isSheet && width === 1)
      warn(scanner, first, 'the label of a cluster with one point, not as a header');
    return isOneTooMany;
  }
  if (!isOneTooMany || !isSheet || !isNumbered(first)) return false;
  warn(
    scanner,
    first,
    'the header that pandas writes, since there is one row more than there are points',
  );
  return true;
}

function isNumbered(cells: readonly Cell[]): boolean {
  return cells[0].text === '0' && isCounting(textsOf(cells));
}

function warn({ source }: Scanner, row: readonly Cell[], reading: string, fix?: Fix): void {
  const span = { start: row[0].start, end: row[row.length - 1].end };
  source.warn(
    'assumed-layout',
    `The first row, ${quote(source.slice(span))}, was read as ${reading}.`,
    span,
    fix,
  );
}
