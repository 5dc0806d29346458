import * as vscode from 'vscode';
import { keyOf } from '../uris';

/** The file's open document, if its text is not the one on disk. */
export function unsavedDocument(uri: vscode.Uri): vscode.TextDocument | undefined {
  const key = keyOf(uri);
  return vscode.workspace.textDocuments.find(
    (document) => (document.isDirty || document.isUntitled) && keyOf(document.uri) === key,
  );
}
