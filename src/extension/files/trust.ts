import { realpath } from 'node:fs/promises';
import * as vscode from 'vscode';
import { ancestorsOf, isWithin, nameOf, parentOf } from '../uris';
import { typeOf } from './typeOf';

/** In Restricted Mode only the workspace and `ownFolder` are read, and no link may lead out. */
export async function isReadable(uri: vscode.Uri, ownFolder: vscode.Uri): Promise<boolean> {
  if (vscode.workspace.isTrusted || uri.scheme === 'untitled') return true;
  const roots = [...(vscode.workspace.workspaceFolders ?? []).map(({ uri }) => uri), ownFolder];
  // By name first: merely looking up a network path would already contact its host.
  const root = roots.find((folder) => isWithin(uri, folder));
  if (!root) return false;
  if (uri.scheme !== 'file') return !(await passesThroughLink(uri, root));
  const [real, ...realRoots] = await Promise.all([uri, ...roots].map(realUri));
  return realRoots.some((folder) => isWithin(real, folder));
}

/** Where a file on disk is, or would be, once symbolic links are followed. */
export async function realUri(uri: vscode.Uri): Promise<vscode.Uri> {
  if (uri.scheme !== 'file') return uri;
  try {
    return vscode.Uri.file(await realpath(uri.fsPath));
  } catch {
    const parent = parentOf(uri);
    return parent.path === uri.path ? uri : vscode.Uri.joinPath(await realUri(parent), nameOf(uri));
  }
}

/** A virtual file system does not tell where a link leads. */
async function passesThroughLink(uri: vscode.Uri, root: vscode.Uri): Promise<boolean> {
  const steps = [uri, ...ancestorsOf(uri)].filter((step) => !isWithin(root, step));
  const types = await Promise.all(steps.map(typeOf));
  return types.some((type) => type !== undefined && type & vscode.FileType.SymbolicLink);
}
