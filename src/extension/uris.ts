import { posix } from 'node:path';
import * as vscode from 'vscode';

const DISK_IGNORES_CASE = process.platform !== 'linux';

/** Equal for two spellings of one file, as VS Code itself judges that. */
export function keyOf(uri: vscode.Uri): string {
  const key = uri.toString(true);
  return DISK_IGNORES_CASE && uri.scheme === 'file' ? key.toLowerCase() : key;
}

export function parentOf(uri: vscode.Uri): vscode.Uri {
  return uri.with({ path: posix.dirname(uri.path) });
}

/** Nearest first, up to the root. */
export function ancestorsOf(uri: vscode.Uri): vscode.Uri[] {
  const parent = parentOf(uri);
  return parent.path.length < uri.path.length ? [parent, ...ancestorsOf(parent)] : [];
}

export function isWithin(uri: vscode.Uri, folder: vscode.Uri): boolean {
  return `${keyOf(uri)}/`.startsWith(keyOf(folder).replace(/\/?$/, '/'));
}

export function nameOf(uri: vscode.Uri): string {
  return posix.basename(uri.path);
}
