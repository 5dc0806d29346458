import * as vscode from 'vscode';
import { CRITERIA, type Criterion } from '../../core/factor';
import type { AuditSummary } from '../../report/audit/model';
import { upperBoundText } from '../../report/wording/factorText';
import { applyEdits, filesForEditing } from '../files/applyEdits';
import { notify } from '../ui/notify';
import { nameOf } from '../uris';
import type { Command } from './command';
import { waitForAudit } from './search';
import { clusteringTarget } from './targets';

/** The least round alpha under which the criterion is proven to be met, if there is one. */
export function alphaToTolerate(
  { audits }: AuditSummary,
  criterion: Criterion,
): number | undefined {
  const bounds = audits
    .filter((factor) => factor.criterion === criterion)
    .map(({ upper }) => upper);
  const alpha = Number(upperBoundText(Math.max(1, ...bounds)));
  return alpha > 1 ? alpha : undefined;
}

/** Writes `alpha` into the clustering, as one edit that can be undone. */
export const tolerate: Command = async (context, given, factor) => {
  const uri = await clusteringTarget(context, given);
  const document = await vscode.workspace.openTextDocument(uri);
  const file = context.linter.fileAt(uri);
  // A change since the fix was offered has dropped the factors, and new ones are on their way.
  if (file && !file.state.report) await waitForAudit(file, `Auditing ${nameOf(uri)}`);
  const { version } = document;
  const summary = context.audits.get(uri)?.report?.summary;
  const alpha = summary && alphaToTolerate(summary, criterionOf(factor));
  if (alpha === undefined) {
    notify('warning', `No finite factor above 1 is proven for ${nameOf(uri)} at present.`);
    return;
  }
  const request = { uri: uri.toString(), keys: { alpha } };
  const edits = await context.jobs.run('setKeys', request, {
    priority: 'interactive',
    files: filesForEditing(context.files, document),
  });
  if (!(await applyEdits(document, version, edits))) {
    notify('warning', `${nameOf(uri)} has changed in the meantime, so alpha was not set.`);
  }
};

function criterionOf(factor: unknown): Criterion {
  const named = factor instanceof Object && 'criterion' in factor && factor.criterion;
  return CRITERIA.find((criterion) => criterion === named) ?? 'fjr';
}
