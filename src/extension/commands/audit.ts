import * as vscode from 'vscode';
import { InputError } from '../../formats/problem';
import type { AuditReport } from '../../report/audit/model';
import { intervalText, LOSS_MEANINGS } from '../../report/wording/factorText';
import { counted, listed, numberText } from '../../report/wording/phrases';
import type { LintedFile } from '../linter/lintedFile';
import { auditDefaults, budgetSeconds } from '../settings';
import { commandAction, notify } from '../ui/notify';
import { withProgress } from '../ui/progress';
import { focusedUris, isVisible } from '../ui/tabs';
import { nameOf } from '../uris';
import type { Command } from './command';
import { openForAudit, searchAndTell } from './search';
import { clusteringTarget } from './targets';

const VERDICT_WORDS: Readonly<Record<AuditReport['verdict'], string>> = {
  passed: 'proven fair',
  violated: 'with a violation',
  undecided: 'undecided',
  invalid: 'with an error',
};

/** Audits any file as a clustering, whatever its name. */
export const audit: Command = async (context, given) => {
  const active = focusedUris().find(
    (uri) => uri.scheme === 'untitled' || /\.jsonc?$/i.test(uri.path),
  );
  const uri = await clusteringTarget(context, given instanceof vscode.Uri ? given : active);
  return searchAndTell(await openForAudit(context, uri), budgetSeconds(uri));
};

/** Gives every file the whole budget, which those out of view do not get by themselves. */
export const auditWorkspace: Command = async ({ linter, workspaceFiles }) => {
  await workspaceFiles.refresh();
  const { files } = linter;
  await withProgress('Auditing the workspace', async ({ signal, report }) => {
    signal.addEventListener('abort', () => files.forEach((file) => file.stop()));
    let done = 0;
    await Promise.all(
      files.map(async (file) => {
        const priority = isVisible(file.uri) ? 'foreground' : 'background';
        void file.search({ budgetSeconds: budgetSeconds(file.uri), priority, isRequested: true });
        await file.settled();
        report(++done / files.length, `${numberText(done)} of ${counted(files.length, 'file')}`);
      }),
    );
  });
  tellTotals(linter.clusterings);
};

function tellTotals(clusterings: readonly LintedFile[]): void {
  if (clusterings.length === 0) {
    notify('information', 'No clustering files were found in the workspace.', {
      'Create Instance': commandAction('fairClustering.createInstance'),
      'Open Example': commandAction('fairClustering.openExample'),
    });
    return;
  }
  const verdicts = clusterings.map(({ state }) => state.report?.verdict ?? 'undecided');
  const totals = Object.entries(VERDICT_WORDS).flatMap(([verdict, words]) => {
    const count = verdicts.filter((one) => one === verdict).length;
    return count > 0 ? [`${numberText(count)} ${words}`] : [];
  });
  notify('information', `Audited ${counted(verdicts.length, 'clustering')}: ${listed(totals)}.`, {
    'Show Problems': commandAction('workbench.actions.view.problems'),
  });
}

/** The paper's estimate. It is only told, since the linter's own search proves more. */
export const runAuditFjr: Command = async (context, given) => {
  const uri = await clusteringTarget(context, given);
  const request = {
    uri: uri.toString(),
    method: 'paper',
    budgetSeconds: Infinity,
    defaults: auditDefaults(uri),
  } as const;
  const report = await withProgress(`Running AuditFJR on ${nameOf(uri)}`, ({ signal }) =>
    context.jobs.run('audit', request, { signal }),
  );
  if (!report.summary) throw new InputError(report.problems);
  const factors = report.summary.audits.map(
    (factor) => `${intervalText(factor)} (${LOSS_MEANINGS[factor.loss]})`,
  );
  notify('information', `AuditFJR on ${nameOf(uri)}: FJR factor ${factors.join('; ')}.`);
  return report;
};
