import { constants, open, readdir, stat } from 'node:fs/promises';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { FileAccessError, type FileAccess } from '../../formats/fileAccess';
import { fileVersion } from './fileVersion';

/** A scheme has two letters or more, which tells it from a Windows drive. */
export function isUrl(text: string): boolean {
  return /^[a-z][a-z\d+.-]+:\/\//i.test(text);
}

/** The path that `written`, in the file at `from`, means. Either slash parts folders, on any system. */
export function resolvePath(from: string, written: string, system = path): string {
  if (isUrl(written)) {
    throw new FileAccessError('not-a-file', 'it is a URL, and only local files are read');
  }
  const portable = written.replaceAll('\\', '/');
  if (portable.startsWith('//./')) throw notAFile();
  return system.resolve(system.dirname(from), portable);
}

export const nodeFiles: FileAccess = {
  resolve: (from, written) =>
    translated(() => pathToFileURL(resolvePath(fileURLToPath(from), written)).href),

  status: (uri) =>
    translated(async () => {
      const stats = await stat(new URL(uri));
      if (!stats.isFile()) throw notAFile();
      const { size, mtimeMs, ctimeMs } = stats;
      return { bytes: size, version: fileVersion(size, [mtimeMs, ctimeMs]) };
    }),

  read: (uri) =>
    translated(async () => {
      // Without O_NONBLOCK, opening a named pipe waits for a writer for ever.
      const file = await open(new URL(uri), constants.O_RDONLY | constants.O_NONBLOCK);
      try {
        if (!(await file.stat()).isFile()) throw notAFile();
        return await file.readFile();
      } finally {
        await file.close();
      }
    }),

  siblings: (uri) =>
    translated(async () => {
      const folder = path.dirname(fileURLToPath(uri));
      const entries = await readdir(folder, { withFileTypes: true });
      return entries
        .filter((entry) => entry.isFile() || entry.isSymbolicLink())
        .map(({ name }) => pathToFileURL(path.join(folder, name)).href);
    }),
};

function notAFile(): FileAccessError {
  return new FileAccessError('not-a-file');
}

async function translated<T>(action: () => T | Promise<T>): Promise<T> {
  try {
    return await action();
  } catch (error) {
    if (error instanceof FileAccessError) throw error;
    const code = errorCode(error);
    if (code === 'ENOENT' || code === 'ENOTDIR') throw new FileAccessError('missing');
    throw code === 'EISDIR' ? notAFile() : new FileAccessError('unreadable', causeText(error));
  }
}

export function errorCode(error: unknown): unknown {
  return error instanceof Error && 'code' in error ? error.code : undefined;
}

/** "permission denied" out of "EACCES: permission denied, open '/a/b'". */
export function causeText(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return /^E[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message;
}
