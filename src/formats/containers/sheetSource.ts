import type { Position } from '../problem';
import { Lines, type Span } from '../text/lines';
import { Source } from '../text/source';
import { quote } from '../wording';

class NoLines extends Lines {
  override positionAt(): Position {
    return { line: 1, column: 1 };
  }
}

/** A sheet written out as text. No editor shows that text, so problems stand at the file's start. */
export class SheetSource extends Source {
  constructor(
    workbook: Source,
    private readonly sheet: string,
    text: string,
  ) {
    super(workbook.uri, text, workbook.notes);
  }

  override get lines(): Lines {
    return new NoLines(this.uri, '');
  }

  override lineOf({ start }: Span): number {
    return super.lines.positionAt(start).line;
  }

  override whereIs(span: Span): string {
    return `in row ${this.lineOf(span)} of the sheet ${quote(this.sheet)}`;
  }
}
