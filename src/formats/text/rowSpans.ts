import type { Location, Position } from '../problem';
import type { Lines, Span } from './lines';

/** Where each row of an instance stands in one file. */
export class RowSpans {
  private readonly starts: Uint32Array;
  private readonly ends: Uint32Array;

  constructor(
    private readonly lines: Lines,
    rows: number,
    spanOf: (row: number) => Span,
  ) {
    this.starts = new Uint32Array(rows);
    this.ends = new Uint32Array(rows);
    for (let row = 0; row < rows; row++) {
      const { start, end } = spanOf(row);
      this.starts[row] = start;
      this.ends[row] = end;
    }
  }

  span(row: number): Span {
    return { start: this.starts[row], end: this.ends[row] };
  }

  readonly locate = (row: number): Location => this.lines.locate(this.span(row));

  /** A cursor just behind a row's text is still on it. */
  readonly rowAt = (uri: string, position: Position): number | undefined => {
    if (uri !== this.lines.uri) return undefined;
    const offset = this.lines.offsetAt(position);
    const row = this.starts.findIndex(
      (start, at) => start <= offset && offset <= this.ends[at] && start < this.ends[at],
    );
    return row < 0 ? undefined : row;
  };
}
