import { isCounting, resemblesNumber, type Cell } from '../cell';
import { isNumber, usualWidth, type SampleRow } from './sample';

/** Could be a column's name. So could "NA" or "None". */
export function isName(cell: Cell | undefined): boolean {
  if (!cell || cell.text === '') return false;
  return cell.kind === 'missing' || (cell.kind === 'text' && !resemblesNumber(cell));
}

export function isWord(cell: Cell): boolean {
  return cell.kind === 'text' && isName(cell);
}

/** No row is named 1.5. */
export function isFraction({ value }: Cell): boolean {
  return Math.abs(value % 1) > 0;
}

export function textsOf(cells: readonly Cell[]): string[] {
  return cells.map(({ text }) => text.normalize());
}

/** What the rows further down a file hold, against which its first rows are judged. */
export class ColumnProfile {
  readonly width: number;
  /** The columns that hold anything. */
  readonly filled: readonly number[];
  /** Those that mostly hold numbers. */
  readonly numeric: readonly number[];

  constructor(sample: readonly SampleRow[]) {
    this.width = usualWidth(sample);
    const regular = sample.filter(({ width }) => width === this.width);
    const body = regular.slice(regular.length >> 1);
    const tally = (column: number, test: (cell: Cell) => boolean) =>
      body.filter(({ cells }) => test(cells[column])).length;
    this.filled = [...body[0].cells.keys()].filter(
      (at) => tally(at, ({ text }) => text !== '') > 0,
    );
    this.numeric = this.filled.filter(
      (at) => tally(at, isNumber) > tally(at, ({ kind }) => kind === 'text'),
    );
  }

  isData({ cells, width }: SampleRow): boolean {
    const { numeric } = this;
    return width === this.width && numeric.length > 0 && numeric.every((at) => isNumber(cells[at]));
  }

  /** A name above every column but perhaps the first, or pandas' `,0,1,…`. */
  namesColumns({ cells, width }: SampleRow): boolean {
    const { filled } = this;
    if (width === this.width - 1) return cells.every(isName);
    if (width < this.width || filled.length === 0) return false;
    const [first, ...others] = filled.map((at) => cells[at]);
    if (first.text !== '') return isName(first) && others.every(isName);
    return others.length > 0 && (others.every(isName) || isCounting(textsOf(others)));
  }
}
