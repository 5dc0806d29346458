import * as vscode from 'vscode';
import type { Services } from '../services';
import { Answerer } from './answerer';
import { auditOf, listedProblems } from './auditOf';
import type { Action, FactorKey, ToHost, ToPage } from './protocol';
import { saveExport } from './saveExport';
import { SelectionLink } from './selectionLink';

/** The panel's work on one clustering. All of it ends when the panel turns to another. */
export class Session implements vscode.Disposable {
  private readonly answerer: Answerer;
  private readonly selection: SelectionLink;
  private readonly following: vscode.Disposable;
  private sentRun?: number;

  constructor(
    readonly uri: vscode.Uri,
    private readonly services: Services,
    tab: vscode.WebviewPanel,
    private readonly post: (message: ToPage) => void,
  ) {
    this.answerer = new Answerer(uri.toString(), services, post);
    this.selection = new SelectionLink(uri, services, tab, (row) => post({ type: 'cursor', row }));
    this.following = services.audits.follow(uri);
  }

  /** Tells a page that knows nothing yet. */
  restart(): void {
    this.sentRun = undefined;
    this.sendAudit();
    this.sendRepair();
    this.selection.followCursor(vscode.window.activeTextEditor);
  }

  sendAudit(): void {
    const state = this.services.audits.get(this.uri);
    if (!state) return;
    if (state.run !== this.sentRun) this.post({ type: 'started' });
    this.sentRun = state.run;
    if (state.report || !state.running) this.post({ type: 'audit', audit: auditOf(state) });
  }

  sendRepair(): void {
    this.post({ type: 'repair', proposal: this.services.repairs.get(this.uri) });
  }

  async act(message: Exclude<ToHost, { type: 'ready' | 'stop' }>): Promise<void> {
    switch (message.type) {
      case 'action':
        if (message.action === 'stopRepair') this.services.repairs.stop(this.uri);
        else if (message.action === 'discardRepair') this.services.repairs.discard(this.uri);
        else await this.run(message.action, message.factor);
        return;
      case 'dropGroup':
        this.answerer.drop('group');
        return;
      case 'revealRow':
        return this.selection.revealRow(message.row);
      case 'revealProblem': {
        const problem = listedProblems(this.services.audits.get(this.uri)?.report).at(
          message.index,
        );
        return problem && this.selection.revealProblem(problem.location);
      }
      case 'save':
        return saveExport(
          this.uri,
          message.format,
          message.bytes,
          message.format === 'csv' ? '.coalition' : '',
        );
      default:
        return this.answerer.answer(message);
    }
  }

  dispose(): void {
    this.answerer.dispose();
    this.selection.dispose();
    this.following.dispose();
  }

  private async run(action: Action, factor: FactorKey | undefined): Promise<void> {
    // A command opens its result in the active column, where it would cover the panel.
    if (action !== 'audit' && action !== 'searchLonger') await this.selection.revealFile();
    if (action === 'openFile') return;
    await vscode.commands.executeCommand(`fairClustering.${action}`, this.uri, factor);
  }
}
