import { count, quote } from '../../wording';
import { areDistinct, isCounting, isWholeNumber, resemblesNumber, type Cell } from '../cell';
import { isIdName, isIndexName, isLabelName, isSourceName, isTargetName } from '../columnNames';
import type { TableOptions } from '../table';
import { isNumber, readRow, usualWidth, type SampleRow } from './sample';
import { WHITESPACE, type Scanner } from './scanner';

/** How the top of a delimited file is laid out. */
export interface Layout {
  readonly width: number;
  /** Absent when the file has none, or when only the number of rows can tell. */
  readonly header?: readonly string[];
  /** The first row below the titles and the header. */
  readonly bodyStart: number;
}

const MOST_TITLE_ROWS = 30;

const isName = (cell: Cell | undefined) =>
  cell !== undefined &&
  cell.text !== '' &&
  !isNumber(cell) &&
  cell.kind !== 'boolean' &&
  !resemblesNumber(cell);
const textsOf = (cells: readonly Cell[]) => cells.map(({ text }) => text.normalize());

/** Tells titles, the header and data apart by what the rows further down hold. */
export class LayoutFinder {
  private readonly width: number;
  /** The columns that hold anything, and those of them that mostly hold numbers. */
  private readonly filled: number[];
  private readonly numeric: number[];

  constructor(
    private readonly scanner: Scanner,
    private readonly sample: readonly SampleRow[],
    private readonly options: TableOptions,
  ) {
    const width = (this.width = usualWidth(sample));
    const regular = sample.filter((row) => row.width === width);
    const body = regular.slice(regular.length >> 1);
    const share = (column: number, test: (cell: Cell) => boolean) =>
      body.filter(({ cells }) => test(cells[column])).length / body.length;
    this.filled = [...body[0].cells.keys()].filter(
      (at) => share(at, ({ text }) => text !== '') > 0,
    );
    this.numeric = this.filled.filter(
      (at) => share(at, isNumber) > share(at, ({ kind }) => kind === 'text'),
    );
  }

  find(): Layout {
    const { sample, width, options } = this;
    const top = this.countTitles();
    if (top > 0) {
      const { source } = this.scanner;
      const span = { start: sample[0].start, end: sample[top - 1].end };
      const message = `${count(top, 'line')} above the table, from ${quote(source.slice(sample[0]))}, ${top === 1 ? 'was' : 'were'} skipped as a title.`;
      source.note('assumed-layout', message, span);
    }
    const first = sample[top];
    const below = sample.slice(top + 1);
    if (!(options.header ?? this.isHeader(first, below))) {
      const header = this.options.header === false ? undefined : this.commentedHeader(first);
      return { width, header, bodyStart: first.start };
    }
    const names = textsOf(first.cells);
    names[0] = names[0].replace(/^#(?=\p{L})/u, '');
    const bodyStart = this.scanner.nextLine(first.end);
    if (first.width !== width - 1) return { width: first.width, header: names, bodyStart };
    if (!this.filled.includes(width - 1)) return { width: first.width, header: names, bodyStart };
    this.requireRowNames(first, below);
    return { width, header: ['', ...names], bodyStart };
  }

  private countTitles(): number {
    const { sample } = this;
    for (let at = 0; at < Math.min(sample.length - 1, MOST_TITLE_ROWS); at++) {
      const [row, next] = [sample[at], sample[at + 1]];
      if (!row.cells.some(isName) || this.isData(row)) return at;
      if (!this.namesColumns(row)) {
        if (!this.isTitle(row, at)) return at;
      } else if (this.options.header === false && row.width !== this.width) continue;
      else {
        // Of two rows of names the first is a title only if it stands apart or is too short.
        const standsApart =
          row.width !== this.width || (next.followsBlank && this.numeric.length > 0);
        const nextIsHeader =
          this.namesColumns(next) && (this.numeric.length > 0 || this.hasKnownName(next));
        const isAboveHeader = standsApart && (nextIsHeader || this.isNumberedHeader(next));
        const isAboveFractions =
          row.width !== this.width && this.startsWithFractions(at + 1) && this.isProse(row);
        if (
          !isAboveHeader &&
          !isAboveFractions &&
          !(
            row.width < this.width &&
            this.isTitle(next, at + 1) &&
            !this.isData(next) &&
            !this.namesColumns(next) &&
            this.numeric.length > 0
          )
        )
          return at;
      }
    }
    return 0;
  }

  private isData({ cells, width }: SampleRow): boolean {
    return (
      width === this.width &&
      this.numeric.length > 0 &&
      this.numeric.every((at) => isNumber(cells[at]))
    );
  }

  /** A name above every column, but perhaps the first. */
  private namesColumns({ cells, width }: SampleRow): boolean {
    if (width === this.width - 1) return cells.every(isName);
    if (width !== this.width) return false;
    return this.filled.every(
      (at, nth) =>
        isName(cells[at]) || (nth === 0 && this.filled.length > 1 && cells[at].text === ''),
    );
  }

  private isProse({ cells }: SampleRow): boolean {
    return (
      this.scanner.separator === WHITESPACE || cells.filter(({ text }) => text !== '').length === 1
    );
  }

  private isTitle(row: SampleRow, at: number): boolean {
    if (!row.cells.some(isName)) return false;
    const later = this.sample.slice(at + 1, MOST_TITLE_ROWS);
    const isAboveHeader =
      this.numeric.length > 0 &&
      later.some(
        (other, nth) =>
          this.namesColumns(other) && !later.slice(0, nth).some((between) => this.isData(between)),
      );
    const isShort = row.cells.filter(({ text }) => text !== '').length !== this.filled.length;
    return isAboveHeader || (isShort && this.isProse(row));
  }

  private startsWithFractions(from: number): boolean {
    return this.sample
      .slice(from)
      .some(({ cells }) => isNumber(cells[0]) && !isWholeNumber(cells[0].text));
  }

  private hasKnownName({ cells }: SampleRow): boolean {
    const tests =
      this.options.purpose === 'edges'
        ? [isSourceName, isTargetName]
        : [isIdName, isIndexName, isLabelName];
    return cells.some(
      ({ text }) =>
        text !== '' && (tests.some((test) => test(text)) || this.options.wanted?.includes(text)),
    );
  }

  /** pandas names columns 0, 1, … and leaves the name of the index empty. */
  private isNumberedHeader({ cells }: SampleRow): boolean {
    return cells.length > 1 && cells[0].text === '' && isCounting(textsOf(cells.slice(1)));
  }

  private isHeader(first: SampleRow, below: readonly SampleRow[]): boolean {
    const { cells } = first;
    if (below.length === 0) return cells.every(isName);
    const starts = below.map((row) => row.cells[0]);
    if (first.width > 1 && cells[0].text === '' && this.filled.includes(0)) {
      const areRowNames = starts.every((cell) => !isNumber(cell) || isWholeNumber(cell.text));
      if (areRowNames && cells.slice(1).every((cell) => isName(cell) || isWholeNumber(cell.text)))
        return true;
    }
    if (first.width === this.width - 1 && cells.every(({ isQuoted }) => isQuoted)) return true;
    const aboveNumbers = this.numeric.flatMap((at) => cells.at(at) ?? []);
    const names = aboveNumbers.filter(
      (cell) =>
        isName(cell) &&
        (cell.kind !== 'missing' || aboveNumbers.some(({ kind }) => kind === 'text')),
    );
    const numbers = textsOf(aboveNumbers.filter(isNumber));
    if (names.length > 0) {
      // A name beside measurements is a bad cell in the first row; beside 0, 1, … or years it is not.
      const areNames =
        numbers.every(isWholeNumber) &&
        (numbers.length < names.length ||
          (numbers[0] === '0' && isCounting(numbers)) ||
          numbers.every((text) => /^(19|20)\d\d$/.test(text)));
      return areNames || this.hasKnownName(first);
    }
    const recurs = below.some((row) =>
      row.cells.some(({ text }, at) => isName(cells[at]) && text === cells[at].text),
    );
    // An edge's weight or a point's label of "Cluster 1" is no column name.
    const isNamed = this.hasKnownName({
      ...first,
      cells: cells.filter((cell) => isName(cell) && !/\d$/.test(cell.text)),
    });
    return (
      (isNamed && !recurs && (this.options.purpose !== 'edges' || numbers.length === 0)) ||
      (first.width === this.width - 1 && cells.every(isName))
    );
  }

  /** The header that NumPy's savetxt writes as a comment. */
  private commentedHeader({ commentAbove }: SampleRow): string[] | undefined {
    if (commentAbove === undefined) return undefined;
    const { cells, width } = readRow(this.scanner, commentAbove);
    const names = textsOf(cells).map((name) => name.replace(/,$/, ''));
    return width === this.width && cells.every(isName) && areDistinct(names) ? names : undefined;
  }

  /** A header one cell short is R's way to mark row names, but may also just lack a name. */
  private requireRowNames(header: SampleRow, below: readonly SampleRow[]): void {
    const starts = below.map(({ cells }) => cells[0]);
    const areNames =
      starts.every((cell) => cell.isQuoted || !isNumber(cell)) || isCounting(textsOf(starts));
    if (areNames || this.options.header) return;
    const message = `This line has ${count(header.width, 'name')}, but the rows below have ${this.width} values. Name every column, or set "header" in the instance: true if each row starts with its name, false if this line is a title.`;
    throw this.scanner.source.error('ambiguous-data', message, header);
  }
}
