import * as vscode from 'vscode';
import { shownAudit } from '../../report/panel/shownAudit';
import { htmlReport } from '../../runtime/htmlReport';
import { saveExport } from '../panel/saveExport';
import { withProgress } from '../ui/progress';
import { nameOf } from '../uris';
import type { Command } from './command';
import { waitForAudit } from './search';
import { clusteringTarget } from './targets';

const encoded = (text: string) => new TextEncoder().encode(text);

/** The panel as one HTML file, once the search has ended. */
export const exportReport: Command = async (context, given) => {
  const uri = await clusteringTarget(context, given);
  const following = context.audits.follow(uri);
  try {
    const file = context.linter.fileAt(uri);
    if (file?.state.running) await waitForAudit(file, `Auditing ${nameOf(uri)}`);
    const state = context.audits.get(uri);
    const name = vscode.workspace.asRelativePath(uri);
    const request = { uri: uri.toString(), name, audit: shownAudit(state?.report, true) };
    const snapshot = await withProgress(`Drawing ${nameOf(uri)}`, ({ signal }) =>
      context.jobs.run('snapshot', request, { signal }),
    );
    if (context.audits.get(uri)?.run !== state?.run) {
      throw new Error(`${nameOf(uri)} has changed in the meantime. Export it again.`);
    }
    await saveExport(uri, 'html', encoded(await htmlReport([snapshot])), '.report');
  } finally {
    following.dispose();
  }
};

/** A table of id and label. While a repair is on offer: of its labels, with the old beside them. */
export const exportLabels: Command = async (context, given) => {
  const uri = await clusteringTarget(context, given);
  const proposal = context.repairs.get(uri);
  const labels = proposal?.isOutdated ? undefined : proposal?.report?.labels;
  const text = await context.jobs.run('labelTable', { uri: uri.toString(), labels });
  await saveExport(uri, 'csv', encoded(text), labels ? '.repaired' : '.labels');
};
