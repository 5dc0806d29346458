import type { Span } from '../../text/lines';
import { OffsetList } from '../../text/offsetList';
import type { Place } from '../../text/source';
import { raggedRow, requireTableSize } from '../table';
import type { Layout } from './header';
import type { Scanner } from './scanner';
import type { SkippedLines, SkipReason } from './skippedLines';

export interface BodyContext {
  readonly head: Place;
  readonly skipped: SkippedLines;
  /** Why the line at an offset is no row, if it is none. */
  readonly judge: (start: number) => SkipReason | undefined;
}

/** The offsets of the cells below the header, row after row. */
export function scanBody(
  scanner: Scanner,
  { width, bodyStart, bodyEnd = scanner.text.length, mayBeShort }: Layout,
  { head, skipped, judge }: BodyContext,
): Uint32Array {
  const { text, source } = scanner;
  const offsets = new OffsetList();
  /** The row's cells, and how many they are without the empty ones at its end. */
  const row = { found: 0, used: 0 };
  const visit = (cell: number) => {
    scanner.requireClosed(cell);
    if (row.found++ < width) offsets.push(cell);
    if (!scanner.isEmpty(cell)) row.used = row.found;
  };
  /** Empty lines after the last row only end the file. */
  let blanks: Span | undefined;
  const skipBlanks = ({ start, end }: Span) => {
    for (let at = start; at <= end; at = scanner.nextLine(at)) {
      if (!judge(at)) skipped.add('blank', { start: at, end: scanner.lineEnd(at) });
    }
  };
  for (let start = bodyStart, end; start < bodyEnd; start = scanner.nextLine(end)) {
    const reason = judge(start);
    if (reason) {
      end = scanner.lineEnd(start);
      skipped.add(reason, { start, end });
      continue;
    }
    const cellsBefore = offsets.length;
    row.found = row.used = 0;
    end = scanner.row(start, visit);
    // pandas writes a missing value that is alone on its line as "".
    if (row.used === 0 && !(width === 1 && text[start] === '"')) {
      offsets.length = cellsBefore;
      blanks = { start: blanks?.start ?? start, end };
      continue;
    }
    for (; mayBeShort && row.found < width; row.found++) offsets.push(end);
    if (row.found < width || row.used > width) {
      const line = `Line ${source.lineOf({ start, end })}`;
      throw raggedRow({ source, start, end }, line, row.found, width);
    }
    if (blanks) skipBlanks(blanks);
    blanks = undefined;
    requireTableSize(offsets.length / width, width, head);
  }
  return offsets.toArray();
}
