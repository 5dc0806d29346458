import * as vscode from 'vscode';
import { keysOf, type Fix, type FixTarget } from '../../formats/problem';
import { writeObject } from '../../formats/write/writeObject';
import { CLUSTERING_SUFFIX, INSTANCE_SUFFIX, isNamedInstance, stemOf } from '../fileKinds';
import { applyEdits, filesForEditing } from '../files/applyEdits';
import { folderBeside, writeUnderFreeName } from '../files/writeFile';
import { nameOf } from '../uris';
import type { Command, CommandContext } from './command';

/** Takes the audited file and a problem's `fix` or `confirmation`. Returns the file that has the keys. */
export const applyFix: Command = (context, _audited, fix) => {
  if (!isAddressed(fix)) throw new Error('There is no fix to apply.');
  return writeFix(context, fix);
};

type AddressedFix = Fix & { readonly target: FixTarget };

export function isAddressed(fix: unknown): fix is AddressedFix {
  const { keys, target } = (fix ?? {}) as Partial<Fix>;
  return keys instanceof Object && typeof target?.uri === 'string';
}

/** One edit that can be undone. The file may be out of view, so it is saved unless it had changes. */
export async function writeFix(context: CommandContext, fix: AddressedFix): Promise<vscode.Uri> {
  const { uri, within, isNew } = fix.target;
  if (isNew) return createFile(vscode.Uri.parse(uri), fix);
  const document = await vscode.workspace.openTextDocument(vscode.Uri.parse(uri));
  const { version, isDirty, isUntitled } = document;
  const edits = await context.jobs.run(
    'setKeys',
    { uri, keys: keysOf(fix), within },
    { priority: 'interactive', files: filesForEditing(context.files, document) },
  );
  if (!(await applyEdits(document, version, edits))) {
    throw new Error(`${nameOf(document.uri)} has changed in the meantime, so it was not fixed.`);
  }
  if (!isDirty && !isUntitled) await document.save();
  return document.uri;
}

async function createFile(wanted: vscode.Uri, fix: Fix): Promise<vscode.Uri> {
  const suffix = isNamedInstance(wanted) ? INSTANCE_SUFFIX : CLUSTERING_SUFFIX;
  const name = { stem: stemOf(wanted), suffix };
  const uri = await writeUnderFreeName(folderBeside(wanted), name, writeObject(keysOf(fix)));
  await vscode.commands.executeCommand('vscode.open', uri, { preview: false });
  return uri;
}
