import * as vscode from 'vscode';
import { InputError } from '../../formats/problem';
import { JobCancelledError } from '../../runtime/workerPool';
import { toLocation } from '../locations';
import { commandAction, notify } from '../ui/notify';
import { nameOf } from '../uris';
import { applyFix } from './applyFix';
import { audit, auditWorkspace, runAuditFjr } from './audit';
import { auditTable } from './auditTable';
import { cluster, runGreedyCapture } from './cluster';
import type { Command, CommandContext } from './command';
import { compare } from './compare';
import { createInstance } from './createInstance';
import { explainRule } from './explainRule';
import { exportLabels, exportReport } from './export';
import { openExample } from './openExample';
import { applyRepair, repair, repairLonger } from './repair';
import { searchLonger, stopSearching } from './search';
import { tolerate } from './tolerate';

/** Each is registered as `fairClustering.NAME`. The panel registers its own. */
const COMMANDS: Readonly<Record<string, Command>> = {
  applyFix,
  applyRepair,
  audit,
  auditTable,
  auditWorkspace,
  cluster,
  compare,
  createInstance,
  explainRule,
  exportLabels,
  exportReport,
  openExample,
  repair,
  repairLonger,
  runAuditFjr,
  runGreedyCapture,
  searchLonger,
  showLog: ({ log }) => log.show(),
  stopSearching,
  tolerate,
};

export function registerCommands(context: CommandContext): vscode.Disposable {
  const registrations = Object.entries(COMMANDS).map(([name, command]) =>
    vscode.commands.registerCommand(`fairClustering.${name}`, async (...args: unknown[]) => {
      try {
        return await command(context, ...args);
      } catch (error) {
        reportFailure(error, context.log);
        return undefined;
      }
    }),
  );
  return vscode.Disposable.from(...registrations);
}

function reportFailure(error: unknown, log: vscode.LogOutputChannel): void {
  if (error instanceof JobCancelledError || error instanceof vscode.CancellationError) return;
  if (error instanceof InputError) {
    const { uri, range } = toLocation(error.problems[0].location);
    const line = range.isEmpty && range.start.line === 0 ? '' : `, line ${range.start.line + 1}`;
    notify('error', `${nameOf(uri)}${line}: ${error.message}`, {
      'Go to Problem': commandAction('vscode.open', uri, { selection: range }),
    });
    return;
  }
  log.error('A command failed.', error);
  const cause = error instanceof Error ? error.message : String(error);
  notify('error', cause, { 'Show Log': () => log.show() });
}
