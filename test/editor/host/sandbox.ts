import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import * as vscode from 'vscode';
import { eventually } from '../harness/eventually';
import { type Files, writeFiles } from '../harness/files';

type Place = string | vscode.Uri;

let count = 0;
let name = '';
const changedSettings: [string, vscode.WorkspaceFolder][] = [];

export const folders = () => vscode.workspace.workspaceFolders ?? [];
const home = () => path.join(folders()[0].uri.fsPath, name);

/** Gives each test of the suite a new folder in the workspace, and tidies up after it. */
export function useSandbox() {
  beforeEach(() => eventually(makeWatchedFolder));
  afterEach(async () => {
    for (const document of vscode.workspace.textDocuments.filter(({ isDirty }) => isDirty)) {
      await vscode.window.showTextDocument(document);
      await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
    }
    await vscode.commands.executeCommand('workbench.action.closeAllEditors');
    for (const folder of [home(), pathOf(inSecondFolder('')), pathOf(outside(''))]) {
      rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    }
    for (const [key, folder] of changedSettings.splice(0)) await configure(folder, key, undefined);
  });
}

/** On Linux, VS Code never watches a folder that is made before it has noticed the parent. */
async function makeWatchedFolder() {
  name = `test-${++count}`;
  const watcher = vscode.workspace.createFileSystemWatcher(`**/${name}`);
  let isNoticed = false;
  watcher.onDidCreate(() => (isNoticed = true));
  mkdirSync(home());
  await eventually(() => assert.ok(isNoticed), 3000).finally(() => watcher.dispose());
}

/** Relative paths, for `write` and the others. */
export const inSecondFolder = (file: string) => `../../second/${name}/${file}`;
export const outside = (file: string) => `../../outside-${name}/${file}`;

export const pathOf = (file: string) => path.join(home(), file);
export const uriOf = (file: Place) =>
  typeof file === 'string' ? vscode.Uri.file(pathOf(file)) : file;
export const write = (files: Files) => writeFiles(home(), files);
export const read = (file: string) => readFileSync(pathOf(file), 'utf8');

export async function open(file: Place) {
  return (await vscode.window.showTextDocument(uriOf(file), { preview: false })).document;
}

/** Replaces the text in an editor, without saving. */
export async function type(file: Place, content: unknown) {
  const document = await open(file);
  const edit = new vscode.WorkspaceEdit();
  const text = typeof content === 'string' ? content : JSON.stringify(content);
  edit.replace(document.uri, new vscode.Range(0, 0, document.lineCount, 0), text);
  assert.ok(await vscode.workspace.applyEdit(edit));
  return document;
}

export function run<T>(command: string, ...args: unknown[]) {
  return vscode.commands.executeCommand<T>(`fairClustering.${command}`, ...args);
}

export async function set(key: string, value: unknown, folder = folders()[0]) {
  changedSettings.push([key, folder]);
  await configure(folder, key, value);
}

function configure(folder: vscode.WorkspaceFolder, key: string, value: unknown) {
  const configuration = vscode.workspace.getConfiguration('fairClustering', folder);
  return configuration.update(key, value, vscode.ConfigurationTarget.WorkspaceFolder);
}

export function diagnostics(file: Place) {
  return vscode.languages
    .getDiagnostics(uriOf(file))
    .filter(({ source }) => source === 'Fair Clustering');
}

export function codes(file: Place) {
  return diagnostics(file).map(({ code }) => (typeof code === 'object' ? code.value : code));
}

/** Waits until the file has exactly these diagnostics, and returns them. */
export function expectCodes(file: Place, ...expected: string[]) {
  return eventually(() => {
    assert.deepEqual(codes(file), expected);
    return diagnostics(file);
  });
}

export async function lenses(file: Place) {
  const { uri } = await vscode.workspace.openTextDocument(uriOf(file));
  return vscode.commands.executeCommand<vscode.CodeLens[]>('vscode.executeCodeLensProvider', uri);
}

/** Waits for the verdict that the CodeLens gives. Unlike an absent diagnostic, it proves a pass. */
export function expectVerdict(file: Place, verdict: RegExp) {
  return eventually(async () => {
    const titles = (await lenses(file)).map(({ command }) => command?.title);
    assert.match(titles.join(' | '), verdict);
  });
}

/** For showing that something does not happen: waits until a later change has been linted. */
export async function linterCaughtUp() {
  const sentinel = `sentinel-${++count}.instance.json`;
  write({ [sentinel]: '{' });
  await expectCodes(sentinel, 'incomplete-file');
}
