import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';

/** Contents by relative path. Anything but text is written as JSON. */
export type Files = Record<string, unknown>;

export function writeFiles(folder: string, files: Files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, typeof content === 'string' ? content : JSON.stringify(content));
  }
}
