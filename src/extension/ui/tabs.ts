import * as vscode from 'vscode';
import { keyOf } from '../uris';

// Tabs, not text editors: a file above 50 MB has a tab, but no document that extensions can see.

export function openUris(): vscode.Uri[] {
  return vscode.window.tabGroups.all.flatMap(({ tabs }) =>
    tabs.flatMap((tab) => fileIn(tab) ?? []),
  );
}

export function visibleUris(): vscode.Uri[] {
  return vscode.window.tabGroups.all.flatMap(({ activeTab }) => fileIn(activeTab) ?? []);
}

export function isVisible(uri: vscode.Uri): boolean {
  return visibleUris().some((visible) => keyOf(visible) === keyOf(uri));
}

/** The file in the active tab, or while the panel or a preview is active, the files beside it. */
export function focusedUris(): vscode.Uri[] {
  const active = fileIn(vscode.window.tabGroups.activeTabGroup.activeTab);
  return active ? [active] : visibleUris();
}

function fileIn(tab: vscode.Tab | undefined): vscode.Uri | undefined {
  const input = tab?.input;
  if (input instanceof vscode.TabInputTextDiff) return ifUsersOwn(input.modified);
  const showsFile = input instanceof vscode.TabInputText || input instanceof vscode.TabInputCustom;
  return showsFile ? ifUsersOwn(input.uri) : undefined;
}

/** Leaves out read-only views of a file, such as an old revision from Git. */
function ifUsersOwn(uri: vscode.Uri): vscode.Uri | undefined {
  const isOwn =
    uri.scheme === 'untitled' ||
    vscode.workspace.fs.isWritableFileSystem(uri.scheme) === true ||
    vscode.workspace.getWorkspaceFolder(uri) !== undefined;
  return isOwn ? uri : undefined;
}
