import * as vscode from 'vscode';
import { WorkerPool } from '../runtime/workerPool';
import { registerCommands } from './commands/registerCommands';
import { registerCodeLens } from './features/codeLens';
import { registerContextKeys } from './features/contextKeys';
import { registerHover } from './features/hover';
import { registerQuickFixes } from './features/quickFixes';
import { registerRelink } from './features/relink';
import { registerStatusItem } from './features/statusItem';
import { DiskWatcher } from './files/diskWatcher';
import { EditorFiles } from './files/editorFiles';
import { Linter } from './linter/linter';
import { OpenFiles } from './linter/openFiles';
import { registerTriggers } from './linter/triggers';
import { WorkspaceFiles } from './linter/workspaceFiles';
import { registerPanel } from './panel/registerPanel';
import { Repairs } from './repair/repairs';
import type { Jobs, Services } from './services';

/** Only wires things up. No worker starts until there is a file for it. */
export function activate(context: vscode.ExtensionContext): void {
  const { extensionUri, globalStorageUri, subscriptions } = context;
  // As a file: URI, which the storage's own is not on every platform.
  const examplesUri = vscode.Uri.joinPath(vscode.Uri.file(globalStorageUri.fsPath), 'examples');

  const log = vscode.window.createOutputChannel('Fair Clustering', { log: true });
  const files = new EditorFiles(examplesUri);
  const pool = new WorkerPool(context.asAbsolutePath('dist/worker.js'));
  const jobs: Jobs = {
    run: (name, request, options) => pool.run(name, request, { files, ...options }),
  };
  const watcher = new DiskWatcher();
  const linter = new Linter({ jobs, log }, files, watcher);
  const openFiles = new OpenFiles(linter);
  const workspaceFiles = new WorkspaceFiles(linter, watcher, log);
  const repairs = new Repairs(jobs, linter, log);
  const services: Services = { jobs, audits: linter, repairs, files, log };

  subscriptions.push(
    registerTriggers(linter, watcher),
    registerCommands({ ...services, linter, openFiles, workspaceFiles, extensionUri, examplesUri }),
    registerCodeLens(linter),
    registerContextKeys(linter),
    registerHover(linter, jobs),
    registerQuickFixes(linter),
    registerRelink(linter, services),
    registerStatusItem(linter),
    repairs,
    openFiles,
    workspaceFiles,
    linter,
    watcher,
    pool,
    log,
  );
  registerPanel(context, services);
}
