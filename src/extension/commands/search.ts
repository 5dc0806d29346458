import * as vscode from 'vscode';
import { InputError } from '../../formats/problem';
import { verdictText } from '../features/verdictText';
import { isNamedInstance } from '../fileKinds';
import type { LintedFile } from '../linter/lintedFile';
import { budgetSeconds } from '../settings';
import { commandAction, notify } from '../ui/notify';
import { withProgress } from '../ui/progress';
import { isVisible } from '../ui/tabs';
import { nameOf } from '../uris';
import type { Command, CommandContext } from './command';
import { clusteringTarget } from './targets';

/** Each request searches this many times longer than the last: 10 s, a minute, six minutes. */
const GROWTH = 6;

export function longerThan(seconds: number): number {
  return Number((GROWTH * seconds).toPrecision(3));
}

export const searchLonger: Command = async (context, given) => {
  const file = await openForAudit(context, await clusteringTarget(context, given));
  const last = Math.max(file.effort?.budgetSeconds ?? 0, budgetSeconds(file.uri));
  return searchAndTell(file, longerThan(last));
};

/** One file's search, or without a file every search. */
export const stopSearching: Command = ({ linter }, given) => {
  const files = given instanceof vscode.Uri ? [linter.fileAt(given)] : linter.files;
  for (const file of files) file?.stop();
};

/** Shows the file, which is linted from then on whatever its name. */
export async function openForAudit(context: CommandContext, uri: vscode.Uri): Promise<LintedFile> {
  if (!isVisible(uri)) await vscode.commands.executeCommand('vscode.open', uri);
  return context.openFiles.add(uri);
}

/** Cancelling the notification stops the search, which keeps what it has proven. */
export function waitForAudit(file: LintedFile, title: string): Promise<void> {
  return withProgress(title, ({ signal }) => {
    signal.addEventListener('abort', () => file.stop());
    return file.settled();
  });
}

export async function searchAndTell(file: LintedFile, seconds: number) {
  const name = nameOf(file.uri);
  void file.search({ budgetSeconds: seconds, priority: 'foreground', isRequested: true });
  await waitForAudit(file, `Auditing ${name} for up to ${seconds} s`);

  const error = file.problems.find(({ severity }) => severity === 'error');
  if (error) throw new InputError([error]);
  if (file.isMissing) {
    notify('warning', `${name} was closed or deleted before its audit ended.`);
  } else if (isNamedInstance(file.uri)) {
    notify('information', `${name} is a valid instance. Audit a clustering of it for fairness.`);
  } else {
    notify('information', `${name}: ${verdictText(file.state).sentence}.`, {
      'Show Panel': commandAction('fairClustering.showPanel', file.uri),
    });
  }
  return file.state.report;
}
