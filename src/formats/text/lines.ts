import type { Location, Position } from '../problem';
import { OffsetList } from './offsetList';

/** Offsets into a text, `end` excluded. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Turns offsets into positions and back, without holding on to the text. */
export class Lines {
  private readonly starts: Uint32Array;

  constructor(
    readonly uri: string,
    text: string,
  ) {
    const starts = new OffsetList();
    starts.push(0);
    const lineBreak = /\r\n?|\n/g;
    while (lineBreak.test(text)) starts.push(lineBreak.lastIndex);
    this.starts = starts.toArray();
  }

  locate({ start, end }: Span): Location {
    return { uri: this.uri, start: this.positionAt(start), end: this.positionAt(end) };
  }

  positionAt(offset: number): Position {
    let low = 0;
    let high = this.starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (this.starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - this.starts[low] + 1 };
  }

  /** NaN for a line that the text does not have. */
  offsetAt({ line, column }: Position): number {
    return this.starts[line - 1] + column - 1;
  }
}
