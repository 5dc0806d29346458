import * as vscode from 'vscode';
import { InputError } from '../../formats/problem';
import { JobCancelledError } from '../../runtime/workerPool';
import type { LintedFile } from '../linter/lintedFile';
import type { Linter } from '../linter/linter';
import { fromPosition, toRange } from '../locations';
import type { Jobs } from '../services';
import { keyOf, nameOf } from '../uris';
import { hoverText } from './hoverText';

/** On a label or a member: its cluster, its loss, and what it would gain by leaving. */
export function registerHover(linter: Linter, jobs: Jobs): vscode.Disposable {
  return vscode.languages.registerHoverProvider('*', {
    async provideHover(document, position) {
      const file = clusteringBehind(document.uri, linter);
      const summary = file?.state.report?.summary;
      if (!summary) return undefined;

      const request = {
        uri: file.uri.toString(),
        documentUri: document.uri.toString(),
        position: fromPosition(position),
        coalitions: summary.audits.flatMap(({ criterion, loss, coalition }) =>
          coalition ? [{ criterion, loss, rows: coalition.rows }] : [],
        ),
      };
      // Not cancelled when the pointer moves on: that could cost the worker its parsed instance.
      const inspection = await jobs
        .run('inspect', request, { priority: 'interactive' })
        .catch(ignoreExpected);
      if (!inspection) return undefined;
      const source = keyOf(file.uri) === keyOf(document.uri) ? undefined : nameOf(file.uri);
      const text = new vscode.MarkdownString(hoverText(inspection, source));
      return new vscode.Hover(text, toRange(inspection.location));
    },
  });
}

/** The file itself, or the only clustering that takes its labels or its data from it. */
function clusteringBehind(uri: vscode.Uri, linter: Linter): LintedFile | undefined {
  if (linter.get(uri)) return linter.fileAt(uri);
  const readers = linter.readersOf(uri).filter((reader) => linter.get(reader.uri));
  return readers.length === 1 ? readers[0] : undefined;
}

/** Bad input already shows in Problems. */
function ignoreExpected(error: unknown): undefined {
  if (error instanceof InputError || error instanceof JobCancelledError) return undefined;
  throw error;
}
