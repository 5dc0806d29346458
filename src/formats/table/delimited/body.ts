import { OffsetList } from '../../text/offsetList';
import type { Span } from '../../text/lines';
import type { Place } from '../../text/source';
import { raggedRow, requireTableSize } from '../table';
import type { Layout } from './header';
import { commentStart } from './sample';
import type { Scanner } from './scanner';

/** The offsets of the cells below the header, row after row. */
export function scanBody(scanner: Scanner, { width, bodyStart }: Layout, head: Place): Uint32Array {
  const { text, source } = scanner;
  const offsets = new OffsetList();
  /** The row's cells, and how many they are without the empty ones at its end. */
  const row = { found: 0, used: 0 };
  const visit = (cell: number) => {
    scanner.requireClosed(cell);
    if (row.found++ < width) offsets.push(cell);
    if (!scanner.isEmpty(cell)) row.used = row.found;
  };
  let emptyRow: (Span & { cellsBefore: number }) | undefined;
  for (let start = bodyStart, end; start < text.length; start = scanner.nextLine(end)) {
    end = start;
    if (commentStart(text, start) !== undefined) continue;
    const cellsBefore = offsets.length;
    row.found = row.used = 0;
    end = scanner.row(start, visit);
    // pandas writes a missing value that is alone on its line as "".
    const isBlank = row.used === 0 && !(width === 1 && text[start] === '"');
    const isRagged = row.found < width || row.used > width;
    if (isBlank && row.found > 1 && cellsBefore > 0) emptyRow ??= { start, end, cellsBefore };
    if (isBlank || (isRagged && text[start] === '#')) offsets.length = cellsBefore;
    else if (isRagged) {
      throw raggedRow(
        { source, start, end },
        `Line ${source.lineOf({ start, end })}`,
        row.found,
        width,
      );
    }
    requireTableSize(offsets.length / width, width, head);
  }
  if (emptyRow && emptyRow.cellsBefore < offsets.length) {
    source.note(
      'assumed-layout',
      `Line ${source.lineOf(emptyRow)} has only empty cells. Such rows are skipped.`,
      emptyRow,
    );
  }
  return offsets.toArray();
}
