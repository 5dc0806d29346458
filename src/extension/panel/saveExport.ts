import * as vscode from 'vscode';
import { stemOf } from '../fileKinds';
import { writeAtomically } from '../files/writeFile';
import { notify } from '../ui/notify';
import { parentOf } from '../uris';
import type { ExportFormat } from './protocol';

const FILTERS: Readonly<Record<ExportFormat | 'html', string>> = {
  html: 'Web page',
  png: 'PNG image',
  svg: 'SVG image',
  csv: 'CSV table',
  json: 'JSON',
};

/** Only the user says where the bytes go. */
export async function saveExport(
  beside: vscode.Uri,
  format: keyof typeof FILTERS,
  bytes: Uint8Array,
  infix: string,
): Promise<void> {
  const target = await vscode.window.showSaveDialog({
    title: `Export as ${format.toUpperCase()}`,
    defaultUri: vscode.Uri.joinPath(parentOf(beside), `${stemOf(beside)}${infix}.${format}`),
    filters: { [FILTERS[format]]: [format] },
  });
  if (!target) return;
  try {
    // The dialog has asked before naming a file that exists.
    await writeAtomically(target, bytes, { overwrite: true });
  } catch (error) {
    notify('error', `The export failed: ${error instanceof Error ? error.message : String(error)}`);
  }
}
