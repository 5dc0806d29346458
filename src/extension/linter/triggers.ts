import * as vscode from 'vscode';
import type { DiskWatcher } from '../files/diskWatcher';
import { affects, runsOnType } from '../settings';
import { visibleUris } from '../ui/tabs';
import type { LintedFile } from './lintedFile';
import type { Linter } from './linter';

/** Long enough to span a burst of keystrokes or writes, short enough to feel immediate. */
const DEBOUNCE_MS = 100;

/** Has files checked again whenever something that their findings rest on changes. */
export function registerTriggers(linter: Linter, watcher: DiskWatcher): vscode.Disposable {
  const { window, workspace } = vscode;
  const revalidateVisible = () => Promise.all(visibleUris().map((uri) => linter.revalidate(uri)));
  return vscode.Disposable.from(
    onEdits(linter),
    window.onDidChangeWindowState(revalidateVisible),
    window.tabGroups.onDidChangeTabs(revalidateVisible),
    watcher.onDidChange((event) => invalidate(linter.affectedBy(event))),
    workspace.onDidGrantWorkspaceTrust(() => invalidate(linter.files)),
    workspace.onDidChangeWorkspaceFolders(() => invalidate(linter.files)),
    workspace.onDidChangeConfiguration((event) => {
      const changed = linter.files.filter(({ uri }) =>
        affects(event, ['loss', 'alpha', 'budget', 'run'], uri),
      );
      invalidate(changed);
      if (!affects(event, ['severity'])) return;
      for (const { uri, problems } of linter.files) linter.diagnostics.show(uri, problems);
    }),
  );
}

function onEdits(linter: Linter): vscode.Disposable {
  const { workspace } = vscode;
  const edited = new WeakSet(workspace.textDocuments.filter(({ isDirty }) => isDirty));
  const onEdit = (document: vscode.TextDocument) => {
    edited.add(document);
    invalidate(linter.readersOf(document.uri).filter(({ uri }) => runsOnType(uri)));
  };
  return vscode.Disposable.from(
    workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (contentChanges.length > 0) onEdit(document);
    }),
    // A window that is restored brings its unsaved edits back.
    workspace.onDidOpenTextDocument((document) => {
      if (document.isDirty) onEdit(document);
    }),
    // The watcher may be told to ignore the file, so a save counts by itself.
    workspace.onDidSaveTextDocument((document) => {
      edited.delete(document);
      invalidate(linter.readersOf(document.uri));
    }),
    workspace.onDidCloseTextDocument((document) => {
      if (edited.delete(document)) invalidate(linter.readersOf(document.uri));
    }),
  );
}

function invalidate(files: readonly LintedFile[]): void {
  for (const file of files) file.invalidate(DEBOUNCE_MS);
}
