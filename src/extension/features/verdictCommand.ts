import type * as vscode from 'vscode';
import type { AuditState } from '../services';

/** What a click on a verdict does: show the clustering, or the error that keeps it from showing. */
export function verdictCommand(uri: vscode.Uri, state: AuditState, title: string): vscode.Command {
  return state.report?.verdict === 'invalid'
    ? { title, command: 'workbench.actions.view.problems', tooltip: 'Show the error' }
    : { title, command: 'fairClustering.showPanel', arguments: [uri], tooltip: 'Show the panel' };
}
