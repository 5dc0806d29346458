import type { JsonDocument } from '../json/document';
import { wordEnd } from '../json/tokens';
import { Json } from '../json/value';
import { parseDecimal } from '../text/decimal';
import type { Span } from '../text/lines';
import { cellOf, type Cell } from './cell';
import type { CellReader } from './table';

/** Added to a row's offset to stand for a cell that the row does not have. */
export const ABSENT = 2 ** 30;

export class JsonCells implements CellReader {
  private readonly text: string;

  constructor(private readonly document: JsonDocument) {
    this.text = document.source.text;
  }

  number(offset: number): number {
    const plain = parseDecimal(this.text, offset, wordEnd(this.text, offset));
    if (!Number.isNaN(plain)) return plain;
    const { kind, value } = this.cell(offset);
    return kind === 'number' ? value : NaN;
  }

  cell(offset: number): Cell {
    if (offset >= ABSENT) return cellOf('', this.span(offset - ABSENT), false);
    return jsonCell(new Json(this.document, offset));
  }

  span(start: number): Span {
    return { start, end: this.document.end(start) };
  }
}

export function jsonCell(boxed: Json): Cell {
  const json = boxed.unboxed;
  if (json.isList || json.isObject) return { ...cellOf('', json, false), kind: 'nested' };
  const { string, written } = json;
  return cellOf(string ?? (written === 'null' ? '' : written), json, string !== undefined);
}
