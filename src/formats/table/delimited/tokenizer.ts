import { BACKSLASH, LINE_FEED, RETURN, SPACE, TAB } from '../../text/characters';

/** As a separator, any run of spaces and tabs. */
export const WHITESPACE = ' ';
/** As a separator, none: each line is one cell. */
export const NO_SEPARATOR = '\n';

export interface Dialect {
  readonly separator: string;
  /** `"` unless given. */
  readonly quote?: string;
  /** Whether a quote inside quotes may follow a backslash, as R's write.table and Spark have it. */
  readonly hasEscapes?: boolean;
}

export interface Field {
  /** Without its quotes. */
  readonly content: string;
  readonly isQuoted: boolean;
  readonly end: number;
}

/**
 * Splits text into rows and cells as RFC 4180 does, with any line end and with padding allowed
 * around a cell. It skips no line and guesses nothing. Cells are found by offset, so that none is
 * copied before it is needed.
 */
export class Tokenizer {
  readonly separator: string;
  protected readonly quoteCode: number;
  private readonly quote: string;
  private readonly code: number;

  constructor(
    readonly text: string,
    readonly dialect: Dialect,
  ) {
    this.separator = dialect.separator;
    this.code = this.separator.charCodeAt(0);
    this.quote = dialect.quote ?? '"';
    this.quoteCode = this.quote.charCodeAt(0);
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

  lineEnd(at: number): number {
    while (!this.endsLine(at)) at++;
    return at;
  }

  /** The start of the line after the one that `at` is on. */
  nextLine(at: number): number {
    at = this.lineEnd(at);
    return at + (this.text.startsWith('\r\n', at) ? 2 : 1);
  }

  field(start: number): Field {
    const { quote } = this;
    const written = this.text.slice(start, this.cellEnd(start)).trimEnd();
    const end = start + written.length;
    const isQuoted = written.length > 1 && written.startsWith(quote) && written.endsWith(quote);
    if (!isQuoted) return { content: written, isQuoted, end };
    const escaped = this.dialect.hasEscapes ? /(?:\\|(["'])(?=\1))(["'])/g : quote + quote;
    const content = written
      .slice(1, -1)
      .replaceAll(escaped, (pair) => (pair.endsWith(quote) ? quote : pair));
    return { content, isQuoted, end };
  }

  /** What is wrong with a cell's quotes: never closed, or closed before the cell's end. */
  quoteFault(start: number): 'open' | 'early' | undefined {
    if (this.text.charCodeAt(start) !== this.quoteCode) return undefined;
    const close = this.closingQuote(start);
    if (close < 0) return 'open';
    return this.endsCell(close + 1) || this.endsCell(this.skipPadding(close + 1))
      ? undefined
      : 'early';
  }

  protected cellEnd(start: number): number {
    const close = this.text.charCodeAt(start) === this.quoteCode ? this.closingQuote(start) : -1;
    return this.plainEnd(Math.max(start, close));
  }

  protected plainEnd(at: number): number {
    while (!this.endsCell(at)) at++;
    return at;
  }

  protected endsCell(at: number): boolean {
    if (at >= this.text.length) return true;
    const code = this.text.charCodeAt(at);
    if (code === this.code) return true;
    return (
      code <= RETURN &&
      (code === LINE_FEED || code === RETURN || (code === TAB && this.code === SPACE))
    );
  }

  private closingQuote(start: number): number {
    const { text, quote } = this;
    let escapes = 0;
    for (let at = text.indexOf(quote, start + 1); at >= 0; at = text.indexOf(quote, at + 1)) {
      const followsBackslash = this.dialect.hasEscapes && text.charCodeAt(at - 1) === BACKSLASH;
      // R does not escape a backslash, so "C:\" ends where no inner quote is open.
      if (followsBackslash && (escapes % 2 === 1 || !this.endsCell(at + 1))) escapes++;
      else if (text.charCodeAt(at + 1) === this.quoteCode) at++;
      else return at;
    }
    return -1;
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
