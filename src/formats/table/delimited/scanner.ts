import * as characters from '../../text/characters';
import { parseDecimal } from '../../text/decimal';
import type { Source } from '../../text/source';
import { cellOf, type Cell } from '../cell';
import type { CellReader } from '../table';
import { parseStyled, type NumberStyle } from './numberStyle';

const { BACKSLASH, LINE_FEED, NO_BREAK_SPACE, QUOTE, RETURN, SPACE, TAB } = characters;

/** As a separator, any run of spaces and tabs. */
export const WHITESPACE = ' ';
/** As a separator, none: each line is one cell. */
export const NO_SEPARATOR = '\n';

/** A letter that no number starts with: all but the i of "inf". */
function startsWord(code: number): boolean {
  const letter = String.fromCharCode(code | 0x20);
  return letter >= 'a' && letter <= 'z' && letter !== 'i';
}

/** Finds the cells of delimited text by offset, so that none is copied before it is needed. */
export class Scanner implements CellReader {
  readonly text: string;
  private readonly code: number;
  private readonly mark: number;
  private readonly parseNumber: (text: string) => number;

  constructor(
    readonly source: Source,
    readonly separator: string,
    style: NumberStyle,
  ) {
    this.text = source.text;
    this.code = separator.charCodeAt(0);
    this.mark = style.decimal.charCodeAt(0);
    this.parseNumber = (text) => parseStyled(text, style);
  }

  /** Calls `visit` with the start of each cell of the row at `at`. Returns the row's end. */
  row(at: number, visit: (cell: number) => void): number {
    for (at = this.skipPadding(at); ;) {
      visit(at);
      const end = this.cellEnd(at);
      if (this.endsLine(end)) return end;
      at = this.skipPadding(end + 1);
      if (this.code === SPACE && this.endsLine(at)) return at;
    }
  }

  /** The start of the line after the one that `at` is on. */
  nextLine(at: number): number {
    while (!this.endsLine(at)) at++;
    return at + (this.text.startsWith('\r\n', at) ? 2 : 1);
  }

  number(start: number): number {
    const plain = parseDecimal(this.text, start, this.plainEnd(start), this.mark);
    if (!Number.isNaN(plain) || startsWord(this.text.charCodeAt(start))) return plain;
    const { kind, value } = this.cell(start);
    return kind === 'number' ? value : NaN;
  }

  cell(start: number): Cell {
    const written = this.text.slice(start, this.cellEnd(start)).trimEnd();
    const span = { start, end: start + written.length };
    const isQuoted = written.length > 1 && written.startsWith('"') && written.endsWith('"');
    // Excel keeps the zeros of an id when it is written as ="007".
    const content = isQuoted
      ? written.slice(1, -1).replace(/["\\]"/g, '"')
      : written.replace(/^="(.*)"$/, '$1');
    return cellOf(content, span, isQuoted, this.parseNumber);
  }

  isEmpty(start: number): boolean {
    if (this.endsCell(start)) return true;
    const code = this.text.charCodeAt(start);
    const mayBeBlank = code === QUOTE || code <= SPACE || code >= NO_BREAK_SPACE;
    return (
      mayBeBlank && this.text.slice(start, this.cellEnd(start)).replaceAll('"', '').trim() === ''
    );
  }

  /** A quote that is never closed would swallow the rows below it. */
  requireClosed(start: number): void {
    if (this.text.charCodeAt(start) !== QUOTE) return;
    const close = this.closingQuote(start);
    const span = { start, end: start + 1 };
    if (close < 0) {
      const message = 'This quote is still open where the file ends. The file may be incomplete.';
      throw this.source.error('incomplete-file', message, span);
    }
    if (
      !this.endsCell(this.skipPadding(close + 1)) &&
      !this.endsCell(close + 1) &&
      /[\r\n]/.test(this.text.slice(start, close))
    ) {
      throw this.source.error(
        'invalid-syntax',
        'This quote is not closed at the end of its cell.',
        span,
      );
    }
  }

  private cellEnd(start: number): number {
    const close = this.text.charCodeAt(start) === QUOTE ? this.closingQuote(start) : -1;
    return this.plainEnd(Math.max(start, close));
  }

  private closingQuote(start: number): number {
    const { text } = this;
    for (let at = text.indexOf('"', start + 1); at >= 0; at = text.indexOf('"', at + 1)) {
      // R's write.table escapes a quote with a backslash; all others double it.
      const isEscaped = text.charCodeAt(at - 1) === BACKSLASH && !this.endsCell(at + 1);
      if (isEscaped) continue;
      if (text.charCodeAt(at + 1) !== QUOTE) return at;
      at++;
    }
    return -1;
  }

  private plainEnd(at: number): number {
    while (!this.endsCell(at)) at++;
    return at;
  }

  private endsCell(at: number): boolean {
    if (at >= this.text.length) return true;
    const code = this.text.charCodeAt(at);
    if (code === this.code) return true;
    return (
      code <= RETURN &&
      (code === LINE_FEED || code === RETURN || (code === TAB && this.code === SPACE))
    );
  }

  private endsLine(at: number): boolean {
    if (at >= this.text.length) return true;
    const code = this.text.charCodeAt(at);
    return code === LINE_FEED || code === RETURN;
  }

  private skipPadding(at: number): number {
    for (; at < this.text.length; at++) {
      const code = this.text.charCodeAt(at);
      if (code !== SPACE && (code !== TAB || this.code === TAB)) break;
    }
    return at;
  }
}
