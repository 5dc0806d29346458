import type { Cell } from '../cell';
import type { Scanner } from './scanner';

/** One of a file's first rows, read in full to work out the layout. */
export interface SampleRow {
  readonly start: number;
  readonly end: number;
  readonly cells: readonly Cell[];
  /** The number of cells, of which `cells` may hold only the first. */
  readonly width: number;
  readonly followsBlank: boolean;
  /** The start of a comment on the line above. */
  readonly commentAbove?: number;
}

const SAMPLE_ROWS = 100;
const SAMPLE_CELLS = 20_000;
const FEWEST_ROWS = 6;
const CELLS_PER_ROW = 20_000;
/** `#1`, `#N/A` and `#ff0000` are values, and `#,x,y` is a header. */
const COMMENT = /[ \t]*(?:#+(?=[ \r\n]|$)|##|#TYPE |\/\/ |% )/y;

/** The offset after the mark, if the line at `at` begins like a comment. */
export function commentStart(text: string, at: number): number | undefined {
  COMMENT.lastIndex = at;
  return COMMENT.test(text) ? COMMENT.lastIndex : undefined;
}

export function readRow(scanner: Scanner, start: number): SampleRow {
  const cells: Cell[] = [];
  let width = 0;
  const end = scanner.row(start, (cell) => {
    if (width++ < CELLS_PER_ROW) cells.push(scanner.cell(cell));
  });
  return { start, end, cells, width, followsBlank: false };
}

/** The first rows from `at` that are neither blank nor comments. */
export function sampleRows(
  scanner: Scanner,
  at: number,
  isComment = (line: number) => commentStart(scanner.text, line) !== undefined,
): SampleRow[] {
  const rows: SampleRow[] = [];
  let cells = 0;
  let followsBlank = false;
  let commentAbove: number | undefined;
  while (
    at < scanner.text.length &&
    rows.length < SAMPLE_ROWS &&
    (cells < SAMPLE_CELLS || rows.length < FEWEST_ROWS)
  ) {
    const row = isComment(at) ? undefined : readRow(scanner, at);
    if (!row) commentAbove = at;
    else if (
      row.cells.every(({ text, isQuoted }) => text === '' && !(isQuoted && row.width === 1))
    ) {
      followsBlank = true;
    } else {
      rows.push({ ...row, followsBlank, commentAbove });
      cells += row.cells.length;
      [followsBlank, commentAbove] = [false, undefined];
    }
    at = scanner.nextLine(row?.end ?? commentEnd(scanner, at));
  }
  return rows;
}

/** What begins like a comment may be a row with a line break inside quotes. */
function commentEnd(scanner: Scanner, start: number): number {
  let faults = 0;
  const end = scanner.row(start, (cell) => (faults += scanner.quoteFault(cell) ? 1 : 0));
  return faults === 0 ? end : start;
}

/** The most frequent number of cells. In a tie the later rows win, since titles come first. */
export function usualWidth(rows: readonly SampleRow[]): number {
  const tally = new Map<number, number>();
  let usual = 0;
  for (const { width } of rows) {
    const times = (tally.get(width) ?? 0) + 1;
    tally.set(width, times);
    if (times >= (tally.get(usual) ?? 0)) usual = width;
  }
  return usual;
}

export function isNumber(cell: Cell | undefined): boolean {
  return cell?.kind === 'number';
}
