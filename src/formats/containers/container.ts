import { LIMITS } from '../limits';
import { InputError } from '../problem';
import type { Column, Table, TableOptions } from '../table/table';
import { errorAt, FILE_START, type Place } from '../text/source';
import { fileName } from '../wording';

/** A binary file that has been opened: it gives the table that the options ask for. */
export type Container = (options: TableOptions) => Table;

/** A table whose cells have no place in a text. Problems stand at `head`, and name row and column. */
export function binaryTable(
  head: Place,
  content: Pick<Table, 'rows' | 'columns' | 'hasHeader'> & { index?: Column },
): Table {
  return { ...content, source: head.source, format: 'binary', head, rowSpan: () => FILE_START };
}

export function requireUnpackedSize(bytes: number, head: Place): void {
  if (bytes <= LIMITS.fileBytes) return;
  const message = `${fileName(head.source.uri)} unpacks to more than the limit of ${LIMITS.fileBytes / 1e6} MB.`;
  throw errorAt(head, 'too-large', message);
}

/** Runs a library on a file's bytes. Whatever it throws is a fault of the file. */
export async function unlessDamaged<T>(
  format: string,
  head: Place,
  read: () => T | Promise<T>,
): Promise<T> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof InputError) throw error;
    const message = `${fileName(head.source.uri)} cannot be read as ${format}. It may be damaged, encrypted, or still being written.`;
    throw errorAt(head, 'invalid-syntax', message);
  }
}
