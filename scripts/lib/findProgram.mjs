import { statSync } from 'node:fs';
import path from 'node:path';

/** The path of the first of `names` that is on PATH, or is itself the path of a file. */
export function findProgram(...names) {
  const folders = (process.env.PATH ?? '').split(path.delimiter).filter(Boolean);
  const endings = process.platform === 'win32' ? ['.exe', '.cmd'] : [''];
  return names
    .flatMap((name) => endings.map((ending) => name + ending))
    .flatMap((name) => folders.map((folder) => path.resolve(folder, name)))
    .find((file) => statSync(file, { throwIfNoEntry: false })?.isFile());
}
