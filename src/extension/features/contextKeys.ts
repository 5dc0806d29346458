import * as vscode from 'vscode';
import { isNamedClustering } from '../fileKinds';
import type { Linter } from '../linter/linter';
import { onActivity } from './activity';

/** Feeds the `when` clauses of the manifest. */
export function registerContextKeys(linter: Linter): vscode.Disposable {
  const sent = new Map<string, string>();
  const set = (key: string, value: unknown) => {
    const json = JSON.stringify(value);
    if (sent.get(key) === json) return;
    sent.set(key, json);
    void vscode.commands.executeCommand('setContext', `fairClustering.${key}`, value);
  };
  return onActivity(linter, () => {
    set('searching', linter.runningCount > 0);
    const otherwiseNamed = linter.clusterings.filter(({ uri }) => !isNamedClustering(uri));
    set(
      'clusterings',
      otherwiseNamed.map(({ uri }) => uri.fsPath),
    );
  });
}
