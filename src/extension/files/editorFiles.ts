import * as vscode from 'vscode';
import { FileAccessError, type FileAccess, type FileStatus } from '../../formats/fileAccess';
import { nodeFiles } from '../../runtime/disk/nodeFiles';
import { isReadable } from './trust';
import { unsavedDocument } from './unsavedDocument';
import { virtualFiles } from './virtualFiles';

/** The files as the user sees them: unsaved text before the disk, and within Workspace Trust. */
export class EditorFiles implements FileAccess {
  /** A document's version starts again at 1 when it is reopened, so each opening is numbered. */
  private readonly openings = new WeakMap<vscode.TextDocument, number>();
  private openingCount = 0;

  /** `ownFolder` holds the extension's copy of the examples, which needs no trust. */
  constructor(private readonly ownFolder: vscode.Uri) {}

  async resolve(from: string, path: string): Promise<string> {
    const origin = placeOf(vscode.Uri.parse(from));
    const resolved = await storeOf(origin).resolve(origin.toString(), path);
    return vscode.Uri.parse(resolved).toString();
  }

  async status(uri: string): Promise<FileStatus> {
    const file = await this.permitted(uri);
    const document = unsavedDocument(file);
    if (!document) return storeOf(file).status(uri);
    const opening = this.openings.get(document) ?? ++this.openingCount;
    this.openings.set(document, opening);
    return {
      bytes: document.offsetAt(new vscode.Position(document.lineCount, 0)),
      version: `unsaved:${opening}:${document.version}`,
    };
  }

  async read(uri: string): Promise<Uint8Array | string> {
    const file = await this.permitted(uri);
    return unsavedDocument(file)?.getText() ?? storeOf(file).read(uri);
  }

  async siblings(uri: string): Promise<string[]> {
    const file = await this.permitted(uri);
    if (file.scheme === 'untitled') return [];
    const siblings = await storeOf(file).siblings(uri);
    return siblings.map((sibling) => vscode.Uri.parse(sibling).toString());
  }

  mayRead(uri: vscode.Uri): Promise<boolean> {
    return isReadable(uri, this.ownFolder);
  }

  private async permitted(uri: string): Promise<vscode.Uri> {
    const file = vscode.Uri.parse(uri);
    if (!(await this.mayRead(file))) throw new FileAccessError('untrusted');
    return file;
  }
}

/** Node reads the disk, since `workspace.fs` cannot tell a device or a pipe behind a link. */
function storeOf(uri: vscode.Uri): FileAccess {
  return uri.scheme === 'file' ? nodeFiles : virtualFiles;
}

/** Paths in an untitled document start from the first workspace folder. */
function placeOf(uri: vscode.Uri): vscode.Uri {
  if (uri.scheme !== 'untitled') return uri;
  const folder = vscode.workspace.workspaceFolders?.[0];
  if (!folder) throw new FileAccessError('unreadable', 'save this file first, to give it a folder');
  return vscode.Uri.joinPath(folder.uri, 'untitled');
}
