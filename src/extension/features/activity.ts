import * as vscode from 'vscode';
import type { Audits } from '../services';

const INTERVAL_MS = 50;

/** Calls `update` soon, and after audits or tabs change, but once for a burst of changes. */
export function onActivity(audits: Audits, update: () => void): vscode.Disposable {
  let timer: NodeJS.Timeout | undefined;
  const schedule = () => {
    timer ??= setTimeout(() => {
      timer = undefined;
      update();
    }, INTERVAL_MS);
  };
  schedule();
  return vscode.Disposable.from(
    audits.onDidChange(schedule),
    vscode.window.tabGroups.onDidChangeTabs(schedule),
    vscode.window.tabGroups.onDidChangeTabGroups(schedule),
    new vscode.Disposable(() => clearTimeout(timer)),
  );
}
