import * as vscode from 'vscode';
import { keyOf, parentOf } from '../uris';

export interface DiskEvent {
  readonly type: 'created' | 'changed' | 'deleted';
  /** A file, or a folder: one that is moved or deleted gives a single event. */
  readonly uri: vscode.Uri;
}

interface SharedWatcher {
  readonly watcher: vscode.Disposable;
  users: number;
}

/** Changes on disk: all in the workspace, and elsewhere those beside a file that is asked for. */
export class DiskWatcher implements vscode.Disposable {
  private readonly emitter = new vscode.EventEmitter<DiskEvent>();
  readonly onDidChange = this.emitter.event;
  private readonly workspaceWatcher = this.forward('**');
  private readonly outsideFolders = new Map<string, SharedWatcher>();

  watch(file: vscode.Uri): vscode.Disposable {
    const isCovered = file.scheme === 'untitled' || vscode.workspace.getWorkspaceFolder(file);
    if (isCovered) return vscode.Disposable.from();

    const folder = parentOf(file);
    const key = keyOf(folder);
    const shared = this.outsideFolders.get(key) ?? {
      watcher: this.forward(new vscode.RelativePattern(folder, '*')),
      users: 0,
    };
    shared.users++;
    this.outsideFolders.set(key, shared);
    return new vscode.Disposable(() => {
      if (--shared.users > 0) return;
      shared.watcher.dispose();
      this.outsideFolders.delete(key);
    });
  }

  dispose(): void {
    for (const { watcher } of this.outsideFolders.values()) watcher.dispose();
    this.workspaceWatcher.dispose();
    this.emitter.dispose();
  }

  private forward(pattern: vscode.GlobPattern): vscode.Disposable {
    const watcher = vscode.workspace.createFileSystemWatcher(pattern);
    watcher.onDidCreate((uri) => this.emitter.fire({ type: 'created', uri }));
    watcher.onDidChange((uri) => this.emitter.fire({ type: 'changed', uri }));
    watcher.onDidDelete((uri) => this.emitter.fire({ type: 'deleted', uri }));
    return watcher;
  }
}
