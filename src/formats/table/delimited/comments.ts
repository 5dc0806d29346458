import type { Span } from '../../text/lines';
import { quote } from '../../wording';
import { parsePlainNumber } from '../cell';
import type { TableOptions } from '../table';
import { ColumnProfile } from './columnProfile';
import { hasKnownName } from './header';
import { commentStart, isNumber, readRow, sampleRows, type SampleRow } from './sample';
import type { Scanner } from './scanner';
import { WHITESPACE } from './tokenizer';

/**
 * Tells comments from rows that only begin like them, such as `# 1 seller,3,4`. CSV has no
 * comments, so a line that fits the table is a row of it.
 */
export class Comments {
  /** The first rows that begin like no comment. */
  private readonly plain: readonly SampleRow[];
  private readonly profile?: ColumnProfile;
  private plainRows?: number;
  private doubted?: Span & { mark: string };

  constructor(
    private readonly scanner: Scanner,
    start: number,
    private readonly options: TableOptions,
  ) {
    this.plain = sampleRows(scanner, start);
    this.profile = this.plain.length > 0 ? new ColumnProfile(this.plain) : undefined;
  }

  /** Why the line at `start` is left out, if it is. */
  readonly judge = (start: number): 'comment' | 'row' | undefined => {
    const { scanner, profile } = this;
    const { commentPrefix } = this.options;
    if (commentPrefix && scanner.text.startsWith(commentPrefix, start)) return 'comment';
    const textStart = commentStart(scanner.text, start);
    // `#1` and `#ff0000` are values, and `#note` is a comment only below the header.
    const isHashed = scanner.text[start] === '#' && start > (this.plain.at(0)?.start ?? Infinity);
    if (textStart === undefined && !isHashed) return undefined;
    if (!profile) return readRow(scanner, start).cells.some(isNumber) ? undefined : 'comment';
    const row = readRow(scanner, start);
    const isFull = this.isFull(row, profile);
    if (isFull && textStart === undefined) return undefined;
    // Where names are quoted, a mark that belonged to one would stand inside its quotes.
    if (
      this.plain.length > 1 &&
      this.plain.every(({ cells }) => cells[0].isQuoted) &&
      /^[#%/ ]+"/.test(row.cells[0].text)
    )
      return 'comment';
    if (isFull && this.holdsData(row, profile)) {
      const mark = scanner.text.slice(start, textStart).trim();
      if (/^(#|\/\/)$/.test(mark)) this.doubted ??= { start, end: row.end, mark };
      return undefined;
    }
    const mayBeRow =
      start > this.plain[0].start &&
      scanner.separator !== WHITESPACE &&
      !profile.numeric.includes(0) &&
      row.cells.some(isNumber);
    return mayBeRow ? 'row' : 'comment';
  };

  /** A row that was put out of use by a mark looks just like one whose name begins with it. */
  warnOfRows(): void {
    const { doubted, options } = this;
    if (!doubted || options.purpose === 'labels') return;
    const { source } = this.scanner;
    const message = `Line ${source.lineOf(doubted)}, ${quote(source.slice(doubted))}, fits the table and was read as a row. If such lines are comments, set "commentPrefix" to ${quote(doubted.mark)}.`;
    source.warn('assumed-layout', message, doubted, {
      title: `Skip lines that begin with ${doubted.mark}`,
      keys: { commentPrefix: doubted.mark },
    });
  }

  private isFull({ cells, width }: SampleRow, profile: ColumnProfile): boolean {
    const used = cells.findLastIndex(({ text }) => text !== '') + 1;
    return width >= profile.width && used <= profile.width;
  }

  private holdsData({ cells, start }: SampleRow, profile: ColumnProfile): boolean {
    const { numeric } = profile;
    const [first] = this.plain;
    const isAbove = start < first.start;
    if (numeric.length === 0) {
      const label = cells[cells.length - 1].text;
      if (this.plain.some((row) => row.cells.at(-1)?.text === label)) return true;
      // Among words alone, only the number of rows that are expected tells a row from a remark.
      const isHeaded = hasKnownName(first.cells, this.options);
      this.plainRows ??= countPlainRows(this.scanner, first.start) - Number(isHeaded);
      const { expectedRows } = this.options;
      return expectedRows === undefined ? !isAbove : this.plainRows < expectedRows;
    }
    if (isAbove && profile.namesColumns(first)) return false;
    const others = numeric.filter((at) => at > 0).flatMap((at) => cells.at(at) ?? []);
    if (!others.some(isNumber) || others.some(({ kind }) => kind === 'text')) return false;
    if (numeric[0] > 0) return true;
    // Among numbers, `# 7` is a row put out of use, and `# seed,42` above them is a remark.
    const unmarked = cells[0].text.replace(/^[#%/\s]+/, '').replace(',', '.');
    return !isAbove && unmarked !== '' && Number.isNaN(parsePlainNumber(unmarked));
  }
}

function countPlainRows(scanner: Scanner, start: number): number {
  let rows = 0;
  for (let at = start; at < scanner.text.length; at = scanner.nextLine(at)) {
    if (scanner.lineEnd(at) > at && commentStart(scanner.text, at) === undefined) rows++;
  }
  return rows;
}
