import * as vscode from 'vscode';
import { keysOf, type Fix, type FixTarget } from '../../formats/problem';
import { writeObject } from '../../formats/write/writeObject';
import { CLUSTERING_SUFFIX, INSTANCE_SUFFIX, isNamedInstance, stemOf } from '../fileKinds';
import { editAndSave } from '../files/applyEdits';
import { folderBeside, writeUnderFreeName } from '../files/writeFile';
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

export async function writeFix(context: CommandContext, fix: AddressedFix): Promise<vscode.Uri> {
  const { uri, within, isNew } = fix.target;
  if (isNew) return createFile(vscode.Uri.parse(uri), fix);
  const file = vscode.Uri.parse(uri);
  const request = { uri, keys: keysOf(fix), within };
  await editAndSave(file, context.files, (files) =>
    context.jobs.run('setKeys', request, { priority: 'interactive', files }),
  );
  return file;
}

async function createFile(wanted: vscode.Uri, fix: Fix): Promise<vscode.Uri> {
  const suffix = isNamedInstance(wanted) ? INSTANCE_SUFFIX : CLUSTERING_SUFFIX;
  const name = { stem: stemOf(wanted), suffix };
  const uri = await writeUnderFreeName(folderBeside(wanted), name, writeObject(keysOf(fix)));
  await vscode.commands.executeCommand('vscode.open', uri, { preview: false });
  return uri;
}
