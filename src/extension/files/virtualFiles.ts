import { posix } from 'node:path';
import * as vscode from 'vscode';
import { FileAccessError, type FileAccess } from '../../formats/fileAccess';
import { fileVersion } from '../../runtime/disk/fileVersion';
import { parentOf } from '../uris';

const { fs } = vscode.workspace;

/** Files that another extension provides, as in a virtual workspace. */
export const virtualFiles: FileAccess = {
  resolve(from, path) {
    const folder = parentOf(vscode.Uri.parse(from));
    const resolved = posix.resolve(folder.path, path.replaceAll('\\', '/'));
    return Promise.resolve(folder.with({ path: resolved }).toString());
  },

  async status(uri) {
    const { type, size, mtime } = await translated(fs.stat(vscode.Uri.parse(uri)));
    if (!(type & vscode.FileType.File)) throw new FileAccessError('not-a-file');
    return { bytes: size, version: fileVersion(size, [mtime]) };
  },

  async read(uri) {
    // A copy, since the worker takes the bytes over and the provider may have handed out its own.
    return new Uint8Array(await translated(fs.readFile(vscode.Uri.parse(uri))));
  },

  async siblings(uri) {
    const folder = parentOf(vscode.Uri.parse(uri));
    return (await translated(fs.readDirectory(folder)))
      .filter(([, type]) => type & vscode.FileType.File)
      .map(([name]) => vscode.Uri.joinPath(folder, name).toString());
  },
};

async function translated<T>(operation: Thenable<T>): Promise<T> {
  try {
    return await operation;
  } catch (error) {
    if (!(error instanceof vscode.FileSystemError)) throw error;
    const isMissing = error.code === 'FileNotFound' || error.code === 'FileNotADirectory';
    throw new FileAccessError(isMissing ? 'missing' : 'unreadable', error.message);
  }
}
