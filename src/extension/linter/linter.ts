import pLimit from 'p-limit';
import * as vscode from 'vscode';
import { isNamedInstance } from '../fileKinds';
import type { DiskEvent, DiskWatcher } from '../files/diskWatcher';
import type { EditorFiles } from '../files/editorFiles';
import type { Audits, AuditState, Services } from '../services';
import { keyOf } from '../uris';
import { check, type CheckOptions } from './check';
import { Dependencies } from './dependencies';
import { Diagnostics } from './diagnostics';
import { effortInView, effortOutOfView, type Effort } from './effort';
import { LintedFile, type Checker } from './lintedFile';

/** Enough to keep the workers fed. Starting hundreds of checks at once would stall the host. */
const MOST_BACKGROUND_CHECKS = 8;

export interface Hold extends vscode.Disposable {
  readonly file: LintedFile;
}

interface Entry {
  readonly file: LintedFile;
  /** The file is linted for as long as anything holds it. */
  holders: number;
  followers: number;
}

/** Keeps the findings on a set of files up to date. Others tell it which files, and when. */
export class Linter implements Audits, vscode.Disposable {
  readonly diagnostics = new Diagnostics();
  private readonly emitter = new vscode.EventEmitter<vscode.Uri>();
  readonly onDidChange = this.emitter.event;
  private readonly entries = new Map<string, Entry>();
  private readonly dependencies: Dependencies<LintedFile>;
  private readonly running = new Set<LintedFile>();
  private readonly inTurn = pLimit(MOST_BACKGROUND_CHECKS);
  private visible = new Set<string>();

  constructor(
    private readonly tools: Pick<Services, 'jobs' | 'log'>,
    files: EditorFiles,
    watcher: DiskWatcher,
  ) {
    this.dependencies = new Dependencies(files, watcher);
  }

  get files(): LintedFile[] {
    return [...this.entries.values()].map(({ file }) => file);
  }

  get clusterings(): LintedFile[] {
    return this.files.filter(isClustering);
  }

  get runningCount(): number {
    return this.running.size;
  }

  fileAt(uri: vscode.Uri): LintedFile | undefined {
    return this.entries.get(keyOf(uri))?.file;
  }

  get(uri: vscode.Uri): AuditState | undefined {
    const file = this.fileAt(uri);
    return file && isClustering(file) ? file.state : undefined;
  }

  /** The linted files that read `uri`, itself included. */
  readersOf(uri: vscode.Uri): LintedFile[] {
    return this.dependencies.readersOf(uri);
  }

  /** The URIs that the latest check of `file` looked at. */
  filesReadBy(file: LintedFile): string[] {
    return this.dependencies.filesReadBy(file);
  }

  affectedBy(event: DiskEvent): LintedFile[] {
    return this.dependencies.affectedBy(event);
  }

  /** Checks the file again if what it read has changed unnoticed. */
  async revalidate(uri: vscode.Uri): Promise<void> {
    const file = this.fileAt(uri);
    if (!file || file.state.running) return;
    const { state } = file;
    if ((await this.dependencies.areOutdated(file)) && file.state === state) file.invalidate(0);
  }

  /** Lints the file until disposed. */
  hold(uri: vscode.Uri): Hold {
    return this.enlist(uri, 0);
  }

  follow(uri: vscode.Uri): vscode.Disposable {
    return this.enlist(uri, 1);
  }

  /** Tells which files are on screen. They go first, and get the whole budget. */
  setVisible(uris: readonly vscode.Uri[]): void {
    const before = this.visible;
    this.visible = new Set(uris.map(keyOf));
    for (const key of new Set([...before, ...this.visible])) {
      const file = this.entries.get(key)?.file;
      if (before.has(key) !== this.visible.has(key)) file?.adjust(this.effortFor(file));
    }
  }

  dispose(): void {
    this.emitter.dispose();
    for (const file of this.files) this.remove(file);
    this.diagnostics.dispose();
  }

  private enlist(uri: vscode.Uri, followers: number): Hold {
    const entry = this.entries.get(keyOf(uri)) ?? this.add(uri);
    const count = (step: number) => {
      entry.holders += step;
      entry.followers += step * followers;
      if (entry.holders === 0) this.remove(entry.file);
      else if (followers > 0) entry.file.adjust(this.effortFor(entry.file));
    };
    count(1);
    return Object.assign(new vscode.Disposable(() => count(-1)), { file: entry.file });
  }

  private add(uri: vscode.Uri): Entry {
    const entry = { file: new LintedFile(uri, this.checker), holders: 0, followers: 0 };
    this.entries.set(keyOf(uri), entry);
    entry.file.invalidate(0);
    return entry;
  }

  private remove(file: LintedFile): void {
    if (!this.entries.delete(keyOf(file.uri))) return;
    this.dependencies.forget(file);
    file.dispose();
  }

  private effortFor({ uri }: LintedFile): Effort {
    const key = keyOf(uri);
    const isInView = this.visible.has(key) || Boolean(this.entries.get(key)?.followers);
    return isInView ? effortInView(uri) : effortOutOfView(uri, this.entries.size);
  }

  private async check(file: LintedFile, options: Omit<CheckOptions, 'files'>) {
    if (options.signal.aborted) return undefined;
    const recording = this.dependencies.record(file, options.signal);
    const findings = await check(file.uri, { ...options, files: recording.files }, this.tools);
    recording.finish();
    return findings;
  }

  private readonly checker: Checker = {
    effortFor: (file) => this.effortFor(file),
    check: (file, options) =>
      options.effort.priority === 'background'
        ? this.inTurn(() => this.check(file, options))
        : this.check(file, options),
    changed: (file) => {
      if (file.state.running) this.running.add(file);
      else this.running.delete(file);
      this.diagnostics.set(file.uri, file.problems);
      this.emitter.fire(file.uri);
    },
  };
}

function isClustering(file: LintedFile): boolean {
  return !file.isMissing && !isNamedInstance(file.uri);
}
