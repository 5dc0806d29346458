import * as vscode from 'vscode';
import { typeOf } from '../files/typeOf';
import { writeAtomically } from '../files/writeFile';
import type { Command } from './command';

const { fs } = vscode.workspace;

/** Opens a copy, since the extension's own folder may be read-only and goes with each update. */
export const openExample: Command = async ({ extensionUri, examplesUri }) => {
  const folder = vscode.Uri.joinPath(examplesUri, 'iris');
  await copyMissing(vscode.Uri.joinPath(extensionUri, 'examples', 'iris'), folder);
  const example = vscode.Uri.joinPath(folder, 'kmeans.clustering.json');
  await vscode.commands.executeCommand('vscode.open', example, { preview: false });
  await vscode.commands.executeCommand('fairClustering.showPanel', example);
  return example;
};

/** What the user has changed in an earlier copy stays. */
async function copyMissing(from: vscode.Uri, to: vscode.Uri): Promise<void> {
  await fs.createDirectory(to);
  for (const [name] of await fs.readDirectory(from)) {
    const copy = vscode.Uri.joinPath(to, name);
    if ((await typeOf(copy)) !== undefined) continue;
    const content = await fs.readFile(vscode.Uri.joinPath(from, name));
    await writeAtomically(copy, content, { overwrite: false });
  }
}
