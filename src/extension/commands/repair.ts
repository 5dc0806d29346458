import * as vscode from 'vscode';
import { repairText } from '../../report/repair/repairText';
import { CLUSTERING_SUFFIX, stemOf } from '../fileKinds';
import { applyEdits, filesForEditing } from '../files/applyEdits';
import { folderBeside, writeUnderFreeName } from '../files/writeFile';
import { isRecord } from '../panel/protocol';
import { auditDefaults, budgetSeconds } from '../settings';
import { commandAction, notify, type Actions } from '../ui/notify';
import { withProgress } from '../ui/progress';
import { nameOf, parentOf } from '../uris';
import type { Command, CommandContext } from './command';
import { settleDoubts } from './doubts';
import { longerThan, openForAudit } from './search';
import { clusteringTarget } from './targets';

export const repair: Command = async (context, given, choices) => {
  const uri = await settleDoubts(context, await clusteringTarget(context, given), 'Repair');
  return propose(context, uri, budgetSeconds(uri), maxHarmIn(choices));
};

export const repairLonger: Command = async (context, given) => {
  const uri = await clusteringTarget(context, given);
  const last = context.repairs.get(uri);
  return propose(
    context,
    uri,
    longerThan(last?.budgetSeconds ?? budgetSeconds(uri)),
    last?.maxHarm,
  );
};

/** Menus and the panel pass other things in this place. */
function maxHarmIn(choices: unknown): number | undefined {
  const maxHarm = isRecord(choices) ? choices.maxHarm : undefined;
  if (maxHarm === undefined || (typeof maxHarm === 'number' && maxHarm >= 1)) return maxHarm;
  throw new RangeError('maxHarm must be a number of 1 or more.');
}

/** Searches while the panel previews the best so far. Nothing is written before `applyRepair`. */
async function propose(
  context: CommandContext,
  uri: vscode.Uri,
  seconds: number,
  maxHarm?: number,
) {
  await openForAudit(context, uri);
  await vscode.commands.executeCommand('fairClustering.showPanel', uri);
  const request = { budgetSeconds: seconds, maxHarm, defaults: auditDefaults(uri) };
  const report = await withProgress(`Repairing ${nameOf(uri)} for up to ${seconds} s`, (task) =>
    context.repairs.search(uri, request, task.signal),
  );
  if (report?.moved.length === 0 && report.after.verdict === 'passed') {
    context.repairs.discard(uri);
    notify('information', `${nameOf(uri)}: ${repairText(report).detail}`);
  }
  return report;
}

/** Edits the labels as one step to undo, or writes a new file. Returns the file that has them. */
export const applyRepair: Command = async (context, given) => {
  const uri = await clusteringTarget(context, given);
  const report = context.repairs.get(uri)?.report;
  if (!report || report.moved.length === 0) {
    notify('warning', `There is no repair of ${nameOf(uri)} to apply.`, repairAgain(uri));
    return undefined;
  }
  // The editor gives extensions no document for a binary or a very large file.
  const document = await vscode.workspace.openTextDocument(uri).then(undefined, () => undefined);
  const version = document?.version ?? 0;
  const name = { stem: `${stemOf(uri)}.repaired`, suffix: CLUSTERING_SUFFIX };
  const beside = vscode.Uri.joinPath(parentOf(uri), name.stem + name.suffix);
  const { text, edits } = await context.jobs.run(
    'writeRepair',
    {
      uri: uri.toString(),
      labels: report.labels,
      fingerprint: report.fingerprint,
      require: report.require,
      fileAlpha: report.fileAlpha,
      outputUri: document?.isUntitled ? undefined : beside.toString(),
    },
    {
      priority: 'interactive',
      ...(document && { files: filesForEditing(context.files, document) }),
    },
  );
  if (document && edits) {
    if (!(await applyEdits(document, version, edits))) {
      notify('warning', `${nameOf(uri)} has changed, so nothing was applied.`, repairAgain(uri));
      return undefined;
    }
    context.repairs.discard(uri);
    const message = `The repair is applied. ${nameOf(uri)} is not saved yet, and Undo takes it back.`;
    notify('information', message, { Save: () => document.save() });
    return uri;
  }
  const output = await writeUnderFreeName(folderBeside(uri), name, text);
  context.repairs.discard(uri);
  await vscode.commands.executeCommand('vscode.open', output, { preview: false });
  notify('information', `The repair is in ${nameOf(output)}. The original labels are untouched.`);
  return output;
};

function repairAgain(uri: vscode.Uri): Actions {
  return { Repair: commandAction('fairClustering.repair', uri) };
}
