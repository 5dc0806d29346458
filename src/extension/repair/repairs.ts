import * as vscode from 'vscode';
import { InputError } from '../../formats/problem';
import { withRung } from '../../report/repair/model';
import type { Proposal, RepairReport, RepairRequest } from '../../report/repair/model';
import type { Jobs } from '../../runtime/workerPool';
import type { Audits } from '../audits';
import { keyOf } from '../uris';

/** What the Repair command may be given after its file. */
export type RepairChoices = Pick<RepairRequest, 'maxHarm'>;

interface Entry {
  proposal: Proposal;
  readonly search: AbortController;
  /** The audit's run when the files were last compared with the proposal's. */
  checkedRun?: number;
}

/** The repairs under way or on offer: at most one for each clustering. */
export class Repairs implements vscode.Disposable {
  private readonly entries = new Map<string, Entry>();
  private readonly changes = new vscode.EventEmitter<vscode.Uri>();
  readonly onDidChange = this.changes.event;
  private readonly listener: vscode.Disposable;

  constructor(
    private readonly jobs: Jobs,
    private readonly audits: Audits,
    private readonly log: vscode.LogOutputChannel,
  ) {
    this.listener = audits.onDidChange((uri) => this.recheck(uri));
  }

  get(uri: vscode.Uri): Proposal | undefined {
    return this.entries.get(keyOf(uri))?.proposal;
  }

  /**
   * Resolves with the result, or with nothing if the repair was discarded or replaced meanwhile.
   * A search that is cut short before it has anything to offer gives way to the one before it.
   */
  async search(
    uri: vscode.Uri,
    request: Omit<RepairRequest, 'uri'>,
    cancellation: AbortSignal,
  ): Promise<RepairReport | undefined> {
    this.stop(uri);
    const earlier = this.entries.get(keyOf(uri));
    const { budgetSeconds, maxHarm } = request;
    const proposal = { budgetSeconds, maxHarm, isOutdated: false };
    const entry: Entry = { proposal, search: new AbortController() };
    this.entries.set(keyOf(uri), entry);
    this.changes.fire(uri);
    const signal = AbortSignal.any([cancellation, entry.search.signal]);
    const onProgress = (report: RepairReport) => {
      this.update(uri, entry, { report });
      this.recheck(uri);
    };
    try {
      const proof = this.audits.get(uri)?.report?.summary;
      const file = { ...request, proof, uri: uri.toString() };
      const report = await this.jobs.run('repair', file, { signal, onProgress });
      onProgress(report);
      if (!this.isCurrent(uri, entry)) return undefined;
      if (report.ending === 'cancelled' && report.ladder.length === 0) this.restore(uri, earlier);
      return report;
    } catch (error) {
      if (this.isCurrent(uri, entry) && !this.restore(uri, earlier)) this.discard(uri);
      throw error;
    }
  }

  /** Puts another rung of a finished search on offer. */
  choose(uri: vscode.Uri, rung: number): void {
    const entry = this.entries.get(keyOf(uri));
    const report = entry?.proposal.report;
    if (entry && report?.ending) this.update(uri, entry, { report: withRung(report, rung) });
  }

  /** Ends the search, and keeps the best so far on offer. */
  stop(uri: vscode.Uri): void {
    this.entries.get(keyOf(uri))?.search.abort();
  }

  discard(uri: vscode.Uri): void {
    this.stop(uri);
    if (this.entries.delete(keyOf(uri))) this.changes.fire(uri);
  }

  dispose(): void {
    this.listener.dispose();
    this.changes.dispose();
  }

  private isCurrent(uri: vscode.Uri, entry: Entry): boolean {
    return this.entries.get(keyOf(uri)) === entry;
  }

  /** Puts a finished search on offer again. False if there is none. */
  private restore(uri: vscode.Uri, earlier: Entry | undefined): boolean {
    if (!earlier?.proposal.report?.ending) return false;
    this.entries.set(keyOf(uri), earlier);
    this.changes.fire(uri);
    this.recheck(uri);
    return true;
  }

  private update(uri: vscode.Uri, entry: Entry, changes: Partial<Proposal>): void {
    entry.proposal = { ...entry.proposal, ...changes };
    if (this.isCurrent(uri, entry)) this.changes.fire(uri);
  }

  /** A new audit means that a file may have changed, or has changed back. */
  private recheck(uri: vscode.Uri): void {
    const entry = this.entries.get(keyOf(uri));
    const run = this.audits.get(uri)?.run;
    if (run === undefined) {
      this.discard(uri);
      return;
    }
    const report = entry?.proposal.report;
    if (!entry || !report || entry.checkedRun === run) return;
    entry.checkedRun = run;
    const settle = (isOutdated: boolean) => {
      if (entry.checkedRun !== run) return;
      if (isOutdated) entry.search.abort();
      this.update(uri, entry, { isOutdated });
    };
    this.jobs.run('fingerprint', { uri: uri.toString() }, { priority: 'interactive' }).then(
      (fingerprint) => settle(fingerprint !== report.fingerprint),
      (error: unknown) => {
        if (error instanceof InputError) settle(true);
        else this.log.warn('A repair could not be checked against its files:', error);
      },
    );
  }
}
