import type { AuditRequest } from '../../report/audit/model';
import type { ShownAudit } from '../../report/panel/shownAudit';
import type { Snapshot } from '../../report/panel/snapshot';
import type { Job } from '../job';
import { loadCachedClustering } from '../load';
import { describeGroup } from './evaluateGroup';
import { tableOf } from './tableOf';
import { viewOf } from './viewOf';

interface SnapshotRequest extends Pick<AuditRequest, 'uri' | 'overrides'> {
  readonly name: string;
  readonly audit: ShownAudit;
}

/** What the HTML report shows of an audited clustering. */
export const snapshotJob: Job<SnapshotRequest, Snapshot> = async (
  { uri, overrides, name, audit },
  { files, cancellation },
) => {
  if (!audit.findings) return { name, audit };
  const clustering = await loadCachedClustering(uri, files, overrides);
  const { audits, threshold, alpha } = audit.findings;
  const evaluations = audits.flatMap(({ criterion, loss, coalition }) => {
    if (!coalition) return [];
    const request = { criterion, loss, rows: coalition.rows, threshold, alpha };
    return describeGroup(clustering, request, cancellation) ?? [];
  });
  // A stamp that never varies keeps the report the same from run to run.
  const view = { ...viewOf(clustering, cancellation), tableStamp: name };
  return { name, audit, view, table: tableOf(clustering, cancellation), evaluations };
};
