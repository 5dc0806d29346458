import * as vscode from 'vscode';
import { focusedClustering } from '../features/focusedClustering';
import { isNamedInstance, isNamedTable, SKIPPED_FOLDERS, TABLE_EXTENSIONS } from '../fileKinds';
import { inertText } from '../ui/inertText';
import { withProgress } from '../ui/progress';
import { answered, pick } from '../ui/prompts';
import { focusedUris } from '../ui/tabs';
import { keyOf, nameOf, parentOf } from '../uris';
import type { CommandContext } from './command';

// The file that a command works on: the one it was given, else the active one, else a picked one.

const MOST_TABLES_LISTED = 200;

export async function clusteringTarget({ linter }: CommandContext, given: unknown) {
  if (given instanceof vscode.Uri) return given;
  const candidates = linter.clusterings.map(({ uri }) => uri);
  return focusedClustering(linter)?.uri ?? pickFile('Select a clustering', candidates);
}

/** An instance, or what leads to one: a clustering or a data file. */
export async function instanceTarget(context: CommandContext, given: unknown) {
  const uri = await instanceOrData(context, given);
  return isNamedTable(uri) ? pickReading(context, uri) : uri;
}

/** A bare table is read unscaled, with every number a feature, which a file beside it may well deny. */
async function pickReading({ jobs }: CommandContext, data: vscode.Uri): Promise<vscode.Uri> {
  const found = await withProgress(`Reading ${nameOf(data)}`, ({ signal }) =>
    jobs.run('instancesBeside', { uri: data.toString() }, { signal, priority: 'interactive' }),
  );
  if (found.length === 0) return data;
  const items = [
    ...found.map(({ uri, reading }) => ({
      ...itemOf(vscode.Uri.parse(uri)),
      detail: inertText(reading),
    })),
    { ...itemOf(data), detail: 'The table alone: unscaled, over all its columns of numbers' },
  ];
  const placeHolder = inertText(`How is ${nameOf(data)} to be read?`);
  return (await pick(items, { placeHolder })).uri;
}

async function instanceOrData({ linter }: CommandContext, given: unknown) {
  if (given instanceof vscode.Uri) return given;
  const active = focusedUris().find((uri) => linter.fileAt(uri) ?? isNamedTable(uri));
  if (active) return active;
  const instances = linter.files.flatMap(({ uri, state }) => {
    const used = state.report?.summary?.instanceUri;
    return isNamedInstance(uri) ? uri : used ? vscode.Uri.parse(used) : [];
  });
  return pickFile('Select an instance or a data file', instances, await findTables());
}

export async function dataTarget({ linter }: CommandContext, given: unknown) {
  if (given instanceof vscode.Uri) return given;
  const mayBeData = (uri: vscode.Uri) =>
    isNamedTable(uri) || /\.(json|txt|dat)(\.gz)?$/i.test(uri.path);
  const active = focusedUris().find((uri) => mayBeData(uri) && !linter.fileAt(uri));
  return active ?? pickFile('Select a data file', await findTables());
}

function findTables(): Thenable<vscode.Uri[]> {
  const glob = `**/*.{${TABLE_EXTENSIONS.join(',')}}`;
  return vscode.workspace.findFiles(glob, SKIPPED_FOLDERS, MOST_TABLES_LISTED);
}

async function pickFile(placeHolder: string, ...groups: vscode.Uri[][]): Promise<vscode.Uri> {
  const listed = groups.flatMap((uris) => uris.toSorted(byPath));
  const items = [...new Map(listed.map((uri) => [keyOf(uri), itemOf(uri)])).values()];
  const browse = { label: '$(folder-opened) Browse…', alwaysShow: true, uri: undefined };
  const { uri } = await pick([...items, browse], { placeHolder, matchOnDescription: true });
  if (uri) return uri;
  const [browsed] = await answered(vscode.window.showOpenDialog({ title: placeHolder }));
  return browsed;
}

function byPath(a: vscode.Uri, b: vscode.Uri): number {
  return a.path < b.path ? -1 : 1;
}

function itemOf(uri: vscode.Uri) {
  const path = vscode.workspace.asRelativePath(uri);
  const folder = path === nameOf(uri) ? '' : vscode.workspace.asRelativePath(parentOf(uri));
  return { label: inertText(nameOf(uri)), description: inertText(folder), uri };
}
