import * as vscode from 'vscode';
import type { FileAccess } from '../../formats/fileAccess';
import type { TextEdit } from '../../formats/write/textEdit';
import { keyOf, nameOf } from '../uris';

/**
 * The files for a job that computes edits to `document`. Offsets must be those of the editor's
 * text, which even when saved can differ from the disk's: VS Code evens out line endings.
 */
export function filesForEditing(files: FileAccess, document: vscode.TextDocument): FileAccess {
  const isDocument = (uri: string) => keyOf(vscode.Uri.parse(uri)) === keyOf(document.uri);
  return {
    resolve: (from, path) => files.resolve(from, path),
    status: (uri) => files.status(uri),
    read: async (uri) => (isDocument(uri) ? document.getText() : files.read(uri)),
    siblings: (uri) => files.siblings(uri),
  };
}

/** Applies edits as one step to undo, unless the document has changed since `version`. */
export async function applyEdits(
  document: vscode.TextDocument,
  version: number,
  edits: readonly TextEdit[],
): Promise<boolean> {
  if (document.isClosed || document.version !== version) return false;
  const edit = new vscode.WorkspaceEdit();
  for (const { offset, length, text } of edits) {
    const range = new vscode.Range(
      document.positionAt(offset),
      document.positionAt(offset + length),
    );
    edit.replace(document.uri, range, text);
  }
  return vscode.workspace.applyEdit(edit);
}

/** One edit that can be undone. The file may be out of view, so it is saved unless it had changes. */
export async function editAndSave(
  uri: vscode.Uri,
  files: FileAccess,
  editsFrom: (files: FileAccess) => Promise<readonly TextEdit[]>,
): Promise<void> {
  const document = await vscode.workspace.openTextDocument(uri);
  const { version, isDirty, isUntitled } = document;
  const edits = await editsFrom(filesForEditing(files, document));
  if (!(await applyEdits(document, version, edits))) {
    throw new Error(`${nameOf(uri)} has changed in the meantime, so it was left as it is.`);
  }
  if (!isDirty && !isUntitled) await document.save();
}
