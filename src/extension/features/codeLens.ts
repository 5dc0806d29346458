import * as vscode from 'vscode';
import { isDoubt } from '../../formats/problem';
import { remediesOf } from '../../report/panel/shownAudit';
import { isOpenEnded } from '../linter/isOpenEnded';
import { toRange } from '../locations';
import type { Audits, AuditState } from '../services';
import { inertText } from '../ui/inertText';
import { isVisible } from '../ui/tabs';
import { verdictCommand } from './verdictCommand';
import { verdictText } from './verdictText';

const TOP = new vscode.Range(0, 0, 0, 0);

/** The verdict, above a clustering's labels. */
export function registerCodeLens(audits: Audits): vscode.Disposable {
  const changed = new vscode.EventEmitter<void>();
  // While an edit is being audited the lens stays where it was, so that the text does not jump.
  const places = new WeakMap<vscode.TextDocument, vscode.Range>();
  const provider: vscode.CodeLensProvider = {
    onDidChangeCodeLenses: changed.event,
    provideCodeLenses(document) {
      const state = audits.get(document.uri);
      if (!state) return [];
      const anchor = state.report?.summary?.anchor;
      const range = anchor ? toRange(anchor) : (places.get(document) ?? TOP);
      places.set(document, range);
      return commandsFor(document.uri, state).map((command) => new vscode.CodeLens(range, command));
    },
  };
  return vscode.Disposable.from(
    changed,
    vscode.languages.registerCodeLensProvider(['json', 'jsonc'], provider),
    audits.onDidChange((uri) => {
      if (isVisible(uri)) changed.fire();
    }),
  );
}

function commandsFor(uri: vscode.Uri, state: AuditState): vscode.Command[] {
  const { icon, sentence } = verdictText(state);
  const commands = [verdictCommand(uri, state, `$(${icon})\u00a0${sentence}`)];
  const doubt = state.report?.problems.find(isDoubt);
  for (const fix of doubt ? remediesOf(doubt) : []) {
    const command = 'fairClustering.applyFix';
    commands.push({
      title: inertText(fix.title),
      tooltip: doubt?.message,
      command,
      arguments: [uri, fix],
    });
  }
  const action = (title: string, name: string) =>
    commands.push({ title, command: `fairClustering.${name}`, arguments: [uri] });
  if (state.running) {
    if (state.report) action('Stop Searching', 'stopSearching');
  } else if (!state.report || isOpenEnded(state.report.summary)) {
    action('Search Longer', 'searchLonger');
  }
  return commands;
}
