import { randomUUID } from 'node:crypto';
import * as vscode from 'vscode';
import { saveFile } from '../../runtime/disk/saveFile';
import { parentOf } from '../uris';
import { typeOf } from './typeOf';
import { unsavedDocument } from './unsavedDocument';

const { fs } = vscode.workspace;

/** Writes the file whole or not at all. Without `overwrite`, fails if the name is taken. */
export async function writeAtomically(
  uri: vscode.Uri,
  content: Uint8Array,
  options: { readonly overwrite: boolean },
): Promise<void> {
  if (uri.scheme === 'file') return saveFile(uri.fsPath, content, options);
  const draft = vscode.Uri.joinPath(parentOf(uri), `.${randomUUID()}.tmp`);
  try {
    await fs.writeFile(draft, content);
    await fs.rename(draft, uri, options);
  } finally {
    if ((await typeOf(draft)) !== undefined) await fs.delete(draft);
  }
}

/** Where the files that are made from `source` go. */
export function folderBeside(source: vscode.Uri): vscode.Uri {
  if (source.scheme === 'untitled')
    throw new Error('Save the file first: the result goes beside it.');
  return parentOf(source);
}

/**
 * Saves `text` as STEM + SUFFIX in `folder`, or as STEM-2 + SUFFIX and so on, replacing nothing.
 * A file that already holds the text is used as it is.
 */
export async function writeUnderFreeName(
  folder: vscode.Uri,
  { stem, suffix }: { readonly stem: string; readonly suffix: string },
  text: string,
): Promise<vscode.Uri> {
  const content = Buffer.from(text);
  for (let copy = 1; ; copy++) {
    const uri = vscode.Uri.joinPath(folder, `${stem}${copy > 1 ? `-${copy}` : ''}${suffix}`);
    if ((await typeOf(uri)) === undefined) {
      await writeAtomically(uri, content, { overwrite: false });
      return uri;
    }
    if (await holds(uri, content)) return uri;
  }
}

async function holds(uri: vscode.Uri, content: Buffer): Promise<boolean> {
  const { type, size } = await fs.stat(uri);
  const mayMatch = type === vscode.FileType.File && size === content.length;
  return mayMatch && !unsavedDocument(uri) && content.equals(await fs.readFile(uri));
}
