import * as vscode from 'vscode';
import {
  remediesOf,
  shownAudit,
  shownProblems,
  type FactorKey,
} from '../../report/panel/shownAudit';
import type { Fix } from '../../formats/problem';
import type { RepairChoices } from '../repair/repairs';
import type { Services } from '../services';
import { Answerer } from './answerer';
import type { Action, ToHost, ToPage } from './protocol';
import { saveExport } from './saveExport';
import { SelectionLink } from './selectionLink';

const OPEN_NOTHING: readonly Action[] = ['audit', 'searchLonger', 'exportReport', 'exportLabels'];

/** The next key that the user presses is meant for the panel. */
const GO_ON_IN_PANEL: readonly Action[] = ['repair', 'repairLonger'];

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
    const { report, running } = state;
    if (!report && running) return;
    this.post({ type: 'audit', audit: shownAudit(report, !running || report?.final === true) });
  }

  sendRepair(): void {
    this.post({ type: 'repair', proposal: this.services.repairs.get(this.uri) });
  }

  async act(message: Exclude<ToHost, { type: 'ready' | 'stop' }>): Promise<void> {
    switch (message.type) {
      case 'action':
        if (message.action === 'stopRepair') this.services.repairs.stop(this.uri);
        else if (message.action === 'discardRepair') this.services.repairs.discard(this.uri);
        else if (message.action === 'requireFjr') await this.requireFjr();
        else await this.run(message.action, message.factor);
        return;
      case 'chooseRung':
        this.services.repairs.choose(this.uri, message.rung);
        return;
      case 'limitHarm':
        return this.run('repair', { maxHarm: message.maxHarm });
      case 'dropGroup':
        this.answerer.drop('group');
        return;
      case 'revealRow':
        return this.selection.revealRow(message.row);
      case 'revealProblem': {
        const problem = this.problemAt(message.index);
        return problem && this.selection.revealProblem(problem.location);
      }
      case 'remedy': {
        // By its title too, since the problems may have changed while the click was on its way.
        const problem = this.problemAt(message.index);
        const fix = problem && remediesOf(problem).find(({ title }) => title === message.title);
        return fix && this.apply(fix);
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

  private problemAt(index: number) {
    return shownProblems(this.services.audits.get(this.uri)?.report).at(index);
  }

  private requireFjr(): Promise<void> {
    const target = { uri: this.uri.toString() };
    return this.apply({ title: 'Require only FJR', keys: { require: 'fjr' }, target });
  }

  private async apply(fix: Fix): Promise<void> {
    await vscode.commands.executeCommand('fairClustering.applyFix', this.uri, fix);
  }

  private async run(action: Action, argument?: FactorKey | RepairChoices): Promise<void> {
    // A command opens its result in the active column, where it would cover the panel.
    if (!OPEN_NOTHING.includes(action)) {
      await this.selection.revealFile({ preserveFocus: GO_ON_IN_PANEL.includes(action) });
    }
    if (action === 'openFile') return;
    await vscode.commands.executeCommand(`fairClustering.${action}`, this.uri, argument);
  }
}
