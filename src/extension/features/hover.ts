import * as vscode from 'vscode';
import { InputError } from '../../formats/problem';
import { counted } from '../../report/wording/phrases';
import { JobCancelledError } from '../../runtime/workerPool';
import type { LintedFile } from '../linter/lintedFile';
import type { Linter } from '../linter/linter';
import { fromPosition, toRange } from '../locations';
import type { Jobs } from '../services';
import { openUris } from '../ui/tabs';
import { keyOf, nameOf } from '../uris';
import { hoverText } from './hoverText';

/** Each takes a job, and several lines of a hover that cannot be very tall. */
const MOST_CLUSTERINGS = 4;

/** On a label or a member: its cluster, its loss, and what it would gain by leaving. */
export function registerHover(linter: Linter, jobs: Jobs): vscode.Disposable {
  return vscode.languages.registerHoverProvider('*', {
    async provideHover({ uri }, position) {
      const files = clusteringsBehind(uri, linter);
      const parts: string[] = [];
      let range: vscode.Range | undefined;
      for (const file of files.slice(0, MOST_CLUSTERINGS)) {
        const inspection = await inspect(file, uri, position, jobs);
        if (!inspection) continue;
        const isOwn = keyOf(file.uri) === keyOf(uri);
        parts.push(hoverText(inspection, isOwn ? undefined : nameAmong(files, file)));
        range ??= toRange(inspection.location);
      }
      if (!range) return undefined;
      const more = files.length - MOST_CLUSTERINGS;
      if (more > 0)
        parts.push(`${counted(more, 'more clustering')} of this file: open one to see it here.`);
      return new vscode.Hover(
        parts.map((part) => new vscode.MarkdownString(part)),
        range,
      );
    },
  });
}

function inspect(file: LintedFile, document: vscode.Uri, position: vscode.Position, jobs: Jobs) {
  const request = {
    uri: file.uri.toString(),
    documentUri: document.toString(),
    position: fromPosition(position),
    coalitions: (file.state.report?.summary?.audits ?? []).flatMap(
      ({ criterion, loss, coalition }) =>
        coalition ? [{ criterion, loss, rows: coalition.rows }] : [],
    ),
  };
  // Not cancelled when the pointer moves on: that could cost the worker its parsed instance.
  return jobs.run('inspect', request, { priority: 'interactive' }).catch(ignoreExpected);
}

/** The file itself, or the audited clusterings that take labels or data from it, open ones first. */
function clusteringsBehind(uri: vscode.Uri, linter: Linter): LintedFile[] {
  const open = new Set(openUris().map(keyOf));
  const rankOf = (file: LintedFile) => (open.has(keyOf(file.uri)) ? 0 : 1);
  return linter
    .readersOf(uri)
    .filter((file) => !linter.get(uri) || keyOf(file.uri) === keyOf(uri))
    .filter((file) => linter.get(file.uri)?.report?.summary)
    .sort((a, b) => rankOf(a) - rankOf(b) || a.uri.path.localeCompare(b.uri.path));
}

function nameAmong(files: readonly LintedFile[], { uri }: LintedFile): string {
  const isShared = files.filter((other) => nameOf(other.uri) === nameOf(uri)).length > 1;
  return isShared ? vscode.workspace.asRelativePath(uri) : nameOf(uri);
}

/** Bad input already shows in Problems. */
function ignoreExpected(error: unknown): undefined {
  if (error instanceof InputError || error instanceof JobCancelledError) return undefined;
  throw error;
}
