import type * as vscode from 'vscode';
import { exceeds } from '../../core/factor';
import type { FairnessProblem } from '../../report/audit/model';
import type { AuditState } from '../services';
import type { CheckOptions, Findings } from './check';
import type { Effort } from './effort';
import { isOpenEnded } from './isOpenEnded';

/** A quick audit goes straight to its result: showing its progress would only flicker. */
const PROGRESS_DELAY_MS = 150;

export interface Checker {
  check(file: LintedFile, options: Omit<CheckOptions, 'files'>): Promise<Findings | undefined>;
  effortFor(file: LintedFile): Effort;
  changed(file: LintedFile): void;
}

let runCount = 0;

/** One file's findings, and the check that is bringing them up to date. */
export class LintedFile {
  state: AuditState = { run: ++runCount, running: false };
  /** These outlast an edit until the next findings arrive, as in any linter. */
  problems: readonly FairnessProblem[] = [];
  isMissing = false;
  /** Of the check under way, or of the last one. */
  effort?: Effort;

  /** On the present content. */
  private known?: Findings;
  /** The only check whose findings count. */
  private current?: AbortController;
  private timer?: NodeJS.Timeout;
  private waiting: (() => void)[] = [];

  constructor(
    readonly uri: vscode.Uri,
    private readonly checker: Checker,
  ) {}

  /** Drops what is known, and checks anew once `delayMs` pass without another change. */
  invalidate(delayMs: number): void {
    this.abandon();
    this.effort = this.known = undefined;
    this.timer = setTimeout(() => void this.search(this.checker.effortFor(this)), delayMs);
    this.update({ run: ++runCount, running: true });
  }

  /** Checks now, from what is proven. Until the new search reports that, the known interval stays. */
  async search(effort: Effort): Promise<void> {
    this.abandon();
    const controller = (this.current = new AbortController());
    const { known } = this;
    this.effort = effort;
    this.update({ ...this.state, running: true });

    let progress: Findings | undefined;
    const onProgress = (findings: Findings) => {
      if (this.current !== controller || !keepsUp(findings, known)) return;
      progress = findings;
      this.timer ??= setTimeout(() => {
        this.timer = undefined;
        if (progress) this.accept(progress, true);
      }, PROGRESS_DELAY_MS);
    };
    const { signal } = controller;
    const proof = known?.report?.summary;
    const findings = await this.checker.check(this, { effort, signal, proof, onProgress });
    if (this.current !== controller) return;

    const isSetback = !findings || (signal.aborted && !keepsUp(findings, known));
    this.abandon();
    this.accept(isSetback ? known : findings, false);
  }

  /** Takes on the effort that is due once the file has come into view, or left it. */
  adjust(due: Effort): void {
    const { effort, known } = this;
    const isInView = due.priority === 'foreground';
    if (this.state.running) {
      const changesLane = effort !== undefined && effort.priority !== due.priority;
      if (changesLane && (isInView || !effort.isRequested)) void this.search(due);
    } else if (isInView) {
      const hadLess = due.budgetSeconds > (effort?.budgetSeconds ?? 0);
      if (!known || (hadLess && isOpenEnded(known.report?.summary))) void this.search(due);
    }
  }

  /** Ends the search early, keeping what it has proven. */
  stop(): void {
    if (this.current) {
      this.current.abort();
    } else if (this.state.running) {
      this.abandon();
      this.accept(undefined, false);
    }
  }

  /** Resolves when no check is due or under way, however often the file changes until then. */
  settled(): Promise<void> {
    if (!this.state.running) return Promise.resolve();
    return new Promise((resolve) => this.waiting.push(resolve));
  }

  dispose(): void {
    this.abandon();
    this.accept({ problems: [], isMissing: true }, false);
  }

  private abandon(): void {
    clearTimeout(this.timer);
    this.current?.abort();
    this.timer = this.current = undefined;
  }

  private accept(findings: Findings | undefined, running: boolean): void {
    this.known = findings;
    this.problems = findings?.problems ?? [];
    this.isMissing = findings?.isMissing ?? false;
    this.update({ run: this.state.run, running, report: findings?.report });
  }

  private update(state: AuditState): void {
    this.state = state;
    this.checker.changed(this);
    if (!state.running) for (const resolve of this.waiting.splice(0)) resolve();
  }
}

/** Whether the findings prove all that `known`, earlier ones on the same content, did. */
function keepsUp({ report }: Findings, known: Findings | undefined): boolean {
  return (known?.report?.summary?.audits ?? []).every(({ lower, upper }, index) => {
    const factor = report?.summary?.audits[index];
    return factor !== undefined && !exceeds(lower, factor.lower) && !exceeds(factor.upper, upper);
  });
}
