import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';

/** Contents by relative path. Anything but text and bytes is written as JSON. */
export type Files = Record<string, unknown>;

export function writeFiles(folder: string, files: Files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name);
    mkdirSync(path.dirname(file), { recursive: true });
    const isWritten = typeof content === 'string' || content instanceof Uint8Array;
    writeFileSync(file, isWritten ? content : JSON.stringify(content));
  }
}
