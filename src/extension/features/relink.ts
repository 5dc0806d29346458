import * as vscode from 'vscode';
import { InputError } from '../../formats/problem';
import type { RelinkRequest } from '../../jobs/editor/relinkJob';
import { afterRenames } from '../../jobs/editor/renames';
import { counted } from '../../report/wording/phrases';
import { editAndSave } from '../files/applyEdits';
import type { Linter } from '../linter/linter';
import type { Services } from '../services';
import { notify } from '../ui/notify';
import { nameOf } from '../uris';

type Tools = Pick<Services, 'jobs' | 'files' | 'log'>;
type Renamed = vscode.FileRenameEvent['files'];

/** After a rename or a move in the Explorer, offers to update the paths that it broke. */
export function registerRelink(linter: Linter, tools: Tools): vscode.Disposable {
  // Taken beforehand, since the linter forgets a file that is gone.
  const involved = new Map<string, string[]>();
  return vscode.Disposable.from(
    vscode.workspace.onWillRenameFiles(({ files }) => {
      for (const { oldUri } of files) involved.set(oldUri.toString(), mayName(oldUri, linter));
    }),
    vscode.workspace.onDidRenameFiles(({ files }) => {
      const candidates = files.flatMap(({ oldUri }) => involved.get(oldUri.toString()) ?? []);
      for (const { oldUri } of files) involved.delete(oldUri.toString());
      offer(files, [...new Set(candidates)], tools).catch((error: unknown) => {
        tools.log.error('Could not look for paths to update.', error);
      });
    }),
  );
}

/** The linted files that depend on `uri`, and the JSON files through which they do. */
function mayName(uri: vscode.Uri, linter: Linter): string[] {
  return linter
    .affectedBy({ type: 'deleted', uri })
    .flatMap((file) => [
      file.uri.toString(),
      ...linter.filesReadBy(file).filter((read) => /\.jsonc?$/i.test(read)),
    ]);
}

async function offer(renamed: Renamed, candidates: readonly string[], tools: Tools) {
  const renames = renamed.map(({ oldUri, newUri }) => ({
    from: oldUri.toString(),
    to: newUri.toString(),
  }));
  const broken: RelinkRequest[] = [];
  for (const formerUri of candidates) {
    const request = { uri: afterRenames(formerUri, renames), formerUri, renames };
    const edits = await tools.jobs.run('relink', request).catch(noneIfUnreadable);
    if (edits.length > 0) broken.push(request);
  }
  if (broken.length === 0) return;
  const [from, to] = [renamed[0].oldUri, renamed[0].newUri].map((uri) =>
    vscode.workspace.asRelativePath(uri),
  );
  const what = renamed.length === 1 ? `${from} is now ${to}` : `${renamed.length} items were moved`;
  const where =
    broken.length === 1 ? nameOf(vscode.Uri.parse(broken[0].uri)) : counted(broken.length, 'file');
  notify('information', `${what}. Update the paths in ${where}?`, {
    'Update Paths': () => update(broken, tools),
  });
}

async function update(requests: readonly RelinkRequest[], tools: Tools) {
  for (const request of requests) {
    const uri = vscode.Uri.parse(request.uri);
    await editAndSave(uri, tools.files, (files) =>
      tools.jobs.run('relink', request, { priority: 'interactive', files }),
    ).catch((error: unknown) => {
      const cause = error instanceof Error ? error.message : String(error);
      notify('error', `The paths in ${nameOf(uri)} were not updated. ${cause}`);
    });
  }
}

/** Bad input already shows in Problems. */
function noneIfUnreadable(error: unknown): [] {
  if (error instanceof InputError) return [];
  throw error;
}
