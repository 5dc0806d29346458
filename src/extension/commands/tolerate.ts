import * as vscode from 'vscode';
import { CRITERIA, type Criterion } from '../../core/factor';
import type { AuditSummary } from '../../report/audit/model';
import { lowerBoundText, upperBoundText } from '../../report/wording/factorText';
import { applyEdits, filesForEditing } from '../files/applyEdits';
import { notify } from '../ui/notify';
import { pick } from '../ui/prompts';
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

/** Writes `alpha` into the clustering, as one edit that can be undone. `shown` was offered as it. */
export const tolerate: Command = async (context, given, factor, shown) => {
  const uri = await clusteringTarget(context, given);
  const document = await vscode.workspace.openTextDocument(uri);
  const file = context.linter.fileAt(uri);
  // A change since the fix was offered has dropped the factors, and new ones are on their way.
  if (file && !file.state.report) await waitForAudit(file, `Auditing ${nameOf(uri)}`);
  const { version } = document;
  const summary = context.audits.get(uri)?.report?.summary;
  const proven = summary && alphaToTolerate(summary, criterionOf(factor));
  if (!summary || proven === undefined) {
    notify('warning', `No finite factor above 1 is proven for ${nameOf(uri)} at present.`);
    return;
  }
  const alpha = shown === proven ? proven : await chooseAlpha(summary, factor, proven);
  const request = { uri: uri.toString(), keys: { alpha } };
  const edits = await context.jobs.run('setKeys', request, {
    priority: 'interactive',
    files: filesForEditing(context.files, document),
  });
  if (!(await applyEdits(document, version, edits))) {
    notify('warning', `${nameOf(uri)} has changed in the meantime, so alpha was not set.`);
  } else if (alpha !== shown) {
    notify('information', `Set alpha to ${alpha} in ${nameOf(uri)}. Save the file to keep it.`);
  }
};

/** Asks, if a pass takes more than the gain that the user was looking at. */
async function chooseAlpha({ audits }: AuditSummary, factor: unknown, proven: number) {
  const ofCriterion = audits.filter(({ criterion }) => criterion === criterionOf(factor));
  const worst = Math.max(...ofCriterion.map(({ lower }) => lower));
  const seen = ofCriterion.find(({ loss }) => loss === fieldOf(factor, 'loss'))?.lower ?? worst;
  if (Number(upperBoundText(seen)) >= proven) return proven;

  const found = Number(upperBoundText(worst));
  const choices = [
    { alpha: proven, detail: 'Proven to be enough for every group, under each loss.' },
    ...(found > 1 && found < proven
      ? [
          {
            alpha: found,
            detail: 'Enough for the groups found so far. The audit may then be undecided.',
          },
        ]
      : []),
  ].map((choice) => ({ ...choice, label: `Set alpha to ${choice.alpha}` }));
  const placeHolder = `This group gains ${lowerBoundText(seen)}×, but another may gain up to ${proven}×`;
  const options = { title: 'Tolerate', placeHolder };
  return (await pick(choices, options)).alpha;
}

function fieldOf(factor: unknown, name: 'criterion' | 'loss'): unknown {
  return factor instanceof Object ? Reflect.get(factor, name) : undefined;
}

function criterionOf(factor: unknown): Criterion {
  return CRITERIA.find((criterion) => criterion === fieldOf(factor, 'criterion')) ?? 'fjr';
}
