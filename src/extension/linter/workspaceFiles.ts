import { setImmediate as yieldToHost, setTimeout as delay } from 'node:timers/promises';
import * as vscode from 'vscode';
import type { DiskEvent, DiskWatcher } from '../files/diskWatcher';
import { affects, fileGlob } from '../settings';
import { ancestorsOf, isWithin, keyOf } from '../uris';
import { FileFilter } from './fileFilter';
import { Holdings } from './holdings';
import type { Linter } from './linter';

/** Files tend to come and go in bursts, which one search then covers. */
const BURST_MS = 100;
/** So many files are taken on at a time, to keep the extension host responsive. */
const BATCH_SIZE = 25;

/** Has the linter hold the files that match each workspace folder's glob. */
export class WorkspaceFiles implements vscode.Disposable {
  private readonly holdings: Holdings;
  private readonly subscriptions: vscode.Disposable;
  /** By workspace folder. */
  private readonly filters = new Map<string, FileFilter>();
  /** The files and folders that came or went since the last search. */
  private readonly changes = new Map<string, DiskEvent>();
  private isFullSearchDue = false;
  private isSearchDue = false;
  private lastSearch = Promise.resolve();
  private isDisposed = false;

  constructor(
    private readonly linter: Linter,
    watcher: DiskWatcher,
    private readonly log: vscode.LogOutputChannel,
  ) {
    this.holdings = new Holdings(linter);
    this.subscriptions = vscode.Disposable.from(
      watcher.onDidChange((event) => {
        if (!this.mayChangeTheSet(event)) return;
        this.changes.set(`${event.type} ${keyOf(event.uri)}`, event);
        void this.searchSoon();
      }),
      vscode.workspace.onDidChangeWorkspaceFolders(() => this.refresh()),
      vscode.workspace.onDidChangeConfiguration(async (event) => {
        if (affects(event, ['files']) || event.affectsConfiguration('files.exclude')) {
          await this.refresh();
        }
      }),
    );
    void this.refresh();
  }

  /** Searches the whole workspace again. */
  refresh(): Promise<void> {
    this.isFullSearchDue = true;
    return this.searchSoon();
  }

  dispose(): void {
    this.isDisposed = true;
    this.subscriptions.dispose();
    this.holdings.dispose();
  }

  private mayChangeTheSet(event: DiskEvent): boolean {
    if (event.type === 'changed' || this.isFullSearchDue) return false;
    if (event.type === 'deleted') return this.linter.affectedBy(event).length > 0;
    return this.filterAt(event.uri)?.excludes(event.uri) === false;
  }

  /** Searches take turns, so the last one has the last word. */
  private searchSoon(): Promise<void> {
    if (this.isSearchDue) return this.lastSearch;
    this.isSearchDue = true;
    this.lastSearch = this.lastSearch
      .then(() => delay(BURST_MS))
      .then(() => this.search())
      .catch((error: unknown) => this.log.error('Could not search the workspace.', error));
    return this.lastSearch;
  }

  private async search(): Promise<void> {
    const { isFullSearchDue } = this;
    const changes = new Map(this.changes);
    this.isSearchDue = this.isFullSearchDue = false;
    this.changes.clear();
    if (isFullSearchDue) return this.searchAll();
    for (const { type, uri } of changes.values()) {
      if (ancestorsOf(uri).some((folder) => changes.has(`${type} ${keyOf(folder)}`))) continue;
      const found = (await this.filterAt(uri)?.within(uri)) ?? [];
      if (type === 'deleted') this.holdings.keepOnly(found, (held) => isWithin(held, uri));
      await this.hold(found);
    }
  }

  private async searchAll(): Promise<void> {
    this.filters.clear();
    for (const { uri } of vscode.workspace.workspaceFolders ?? []) {
      const glob = fileGlob(uri);
      if (glob) this.filters.set(keyOf(uri), new FileFilter(uri, glob));
    }
    const found = (await Promise.all([...this.filters.values()].map((one) => one.all()))).flat();
    this.holdings.keepOnly(found);
    await this.hold(found);
  }

  private async hold(uris: readonly vscode.Uri[]): Promise<void> {
    for (let at = 0; at < uris.length && !this.isDisposed; at += BATCH_SIZE) {
      for (const uri of uris.slice(at, at + BATCH_SIZE)) this.holdings.add(uri);
      await yieldToHost();
    }
  }

  private filterAt(uri: vscode.Uri): FileFilter | undefined {
    const folder = vscode.workspace.getWorkspaceFolder(uri);
    return folder && this.filters.get(keyOf(folder.uri));
  }
}
