import * as vscode from 'vscode';
import type { TextEdit } from '../../formats/write/textEdit';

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
