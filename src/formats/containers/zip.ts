import { unzipSync } from 'fflate/browser';
import type { Place } from '../text/source';
import { requireUnpackedSize } from './container';

/** Folders, and what macOS adds to an archive. */
const NO_CONTENT = /\/$|^__MACOSX\/|(^|\/)\.DS_Store$/;

export interface ZipArchive {
  readonly names: readonly string[];
  extract(wanted?: RegExp): Record<string, Uint8Array>;
}

export function openZip(bytes: Uint8Array, head: Place): ZipArchive {
  const entries: { name: string; size: number }[] = [];
  unzipSync(bytes, {
    filter: ({ name, size, originalSize }) => {
      // A damaged directory may claim billions of entries, which lie past the end.
      if (name === '') throw new RangeError('An entry has no name.');
      if (!NO_CONTENT.test(name)) entries.push({ name, size: Math.max(size, originalSize) });
      return false;
    },
  });
  if (entries.length === 0) throw new RangeError('The archive is empty.');
  return {
    names: entries.map(({ name }) => name),
    extract(wanted = /./) {
      const isWanted = ({ name }: { name: string }) => wanted.test(name) && !NO_CONTENT.test(name);
      // Each entry is unpacked into a buffer of its declared size, which therefore bounds the memory.
      const total = entries.filter(isWanted).reduce((sum, { size }) => sum + size, 0);
      requireUnpackedSize(total, head);
      return unzipSync(bytes, { filter: isWanted });
    },
  };
}
