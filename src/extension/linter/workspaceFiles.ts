import { setImmediate as yieldToHost, setTimeout as delay } from 'node:timers/promises';
import picomatch from 'picomatch/posix';
import * as vscode from 'vscode';
import { SKIPPED_FOLDERS } from '../fileKinds';
import type { DiskEvent, DiskWatcher } from '../files/diskWatcher';
import { typeOf } from '../files/typeOf';
import { affects, fileGlob } from '../settings';
import { keyOf } from '../uris';
import { Holdings } from './holdings';
import type { Linter } from './linter';

/** Files tend to come and go in bursts, which one search then covers. */
const BURST_MS = 100;
/** So many files are taken on at a time, to keep the extension host responsive. */
const BATCH_SIZE = 25;

const matcherOf = (glob: string) => picomatch(glob, { dot: true, nocase: true });

/** Has the linter hold the files that match each workspace folder's glob. */
export class WorkspaceFiles implements vscode.Disposable {
  private readonly holdings: Holdings;
  private readonly subscriptions: vscode.Disposable;
  private readonly isSkipped = matcherOf(SKIPPED_FOLDERS);
  /** By workspace folder. */
  private readonly matchers = new Map<string, (path: string) => boolean>();
  private lastSearch = Promise.resolve();
  private isSearchDue = false;
  private isDisposed = false;

  constructor(
    private readonly linter: Linter,
    watcher: DiskWatcher,
    private readonly log: vscode.LogOutputChannel,
  ) {
    this.holdings = new Holdings(linter);
    this.subscriptions = vscode.Disposable.from(
      watcher.onDidChange(async (event) => {
        if (await this.changesTheSet(event)) await this.refresh();
      }),
      vscode.workspace.onDidChangeWorkspaceFolders(() => this.refresh()),
      vscode.workspace.onDidChangeConfiguration(async (event) => {
        if (affects(event, ['files'])) await this.refresh();
      }),
    );
    void this.refresh();
  }

  /** Searches the workspace again. Searches take turns, so the last one has the last word. */
  refresh(): Promise<void> {
    if (this.isSearchDue) return this.lastSearch;
    this.isSearchDue = true;
    this.lastSearch = this.lastSearch
      .then(() => delay(BURST_MS))
      .then(() => this.search())
      .catch((error: unknown) => this.log.error('Could not search the workspace.', error));
    return this.lastSearch;
  }

  dispose(): void {
    this.isDisposed = true;
    this.subscriptions.dispose();
    this.holdings.dispose();
  }

  private async search(): Promise<void> {
    this.isSearchDue = false;
    const folders = vscode.workspace.workspaceFolders ?? [];
    this.matchers.clear();
    const found = (await Promise.all(folders.map(({ uri }) => this.matchesIn(uri)))).flat();
    this.holdings.keepOnly(found);
    for (let at = 0; at < found.length && !this.isDisposed; at += BATCH_SIZE) {
      for (const uri of found.slice(at, at + BATCH_SIZE)) this.holdings.add(uri);
      await yieldToHost();
    }
  }

  private async matchesIn(folder: vscode.Uri): Promise<vscode.Uri[]> {
    const glob = fileGlob(folder);
    if (!glob) return [];
    this.matchers.set(keyOf(folder), matcherOf(glob));
    return vscode.workspace.findFiles(new vscode.RelativePattern(folder, glob), SKIPPED_FOLDERS);
  }

  private async changesTheSet(event: DiskEvent): Promise<boolean> {
    const { type, uri } = event;
    if (type === 'changed' || this.isSearchDue) return false;
    if (type === 'deleted') return this.linter.affectedBy(event).length > 0;

    const folder = vscode.workspace.getWorkspaceFolder(uri);
    const isMatch = folder && this.matchers.get(keyOf(folder.uri));
    const path = vscode.workspace.asRelativePath(uri, false);
    if (!isMatch || this.isSkipped(path) || this.holdings.has(uri)) return false;
    return isMatch(path) || (await typeOf(uri)) === vscode.FileType.Directory;
  }
}
