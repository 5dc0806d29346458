import { NO_BREAK_SPACE, SPACE } from '../../text/characters';
import { parseDecimal } from '../../text/decimal';
import type { Source } from '../../text/source';
import { cellOf, type Cell } from '../cell';
import type { CellReader } from '../table';
import { parseStyled, type NumberStyle } from './numberStyle';
import { Tokenizer, type Dialect } from './tokenizer';

/** A letter that no number starts with: all but the i of "inf". */
function startsWord(code: number): boolean {
  const letter = String.fromCharCode(code | 0x20);
  return letter >= 'a' && letter <= 'z' && letter !== 'i';
}

/** Reads the cells of delimited text as numbers and words. */
export class Scanner extends Tokenizer implements CellReader {
  private readonly mark: number;
  private readonly parseNumber: (text: string) => number;

  constructor(
    readonly source: Source,
    dialect: Dialect,
    style: NumberStyle,
  ) {
    super(source.text, dialect);
    this.mark = style.decimal.charCodeAt(0);
    this.parseNumber = (text) => parseStyled(text, style);
  }

  number(start: number): number {
    const plain = parseDecimal(this.text, start, this.plainEnd(start), this.mark);
    if (!Number.isNaN(plain) || startsWord(this.text.charCodeAt(start))) return plain;
    const { kind, value } = this.cell(start);
    return kind === 'number' ? value : NaN;
  }

  cell(start: number): Cell {
    const { content, isQuoted, end } = this.field(start);
    // Excel keeps the zeros of an id when it is written as ="007".
    const text = isQuoted ? content : content.replace(/^="(.*)"$/, '$1');
    return cellOf(text, { start, end }, isQuoted, this.parseNumber);
  }

  isEmpty(start: number): boolean {
    if (this.endsCell(start)) return true;
    const code = this.text.charCodeAt(start);
    const mayBeBlank = code === this.quoteCode || code <= SPACE || code >= NO_BREAK_SPACE;
    return mayBeBlank && this.field(start).content.trim() === '';
  }

  /** A quote that is never closed would swallow the rows below it. */
  requireClosed(start: number): void {
    const fault = this.quoteFault(start);
    if (!fault) return;
    const span = { start, end: start + 1 };
    if (fault === 'open') {
      const message = 'This quote is still open where the file ends. The file may be incomplete.';
      throw this.source.error('incomplete-file', message, span);
    }
    if (this.cellEnd(start) > this.lineEnd(start)) {
      const message = 'This quote is not closed at the end of its cell.';
      throw this.source.error('invalid-syntax', message, span);
    }
  }
}
