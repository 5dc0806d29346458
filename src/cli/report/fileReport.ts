import type { AuditReport } from '../../report/audit/model';
import { shownAudit } from '../../report/panel/shownAudit';
import type { Snapshot } from '../../report/panel/snapshot';
import { shownPath } from '../files/paths';

export interface FileReport extends Pick<AuditReport, 'uri' | 'summary' | 'problems'> {
  /** As the user wrote it. */
  readonly path: string;
  readonly verdict: AuditReport['verdict'] | 'failed';
  /** For an HTML report. */
  readonly snapshot?: Snapshot;
}

/** How a file's report names `uri`, which is that file or one it depends on. */
export function pathIn(report: FileReport, uri: string): string {
  return uri === report.uri ? report.path : shownPath(uri);
}

/** A file that could not be drawn still shows what became of it. */
export function snapshotOf(report: FileReport): Snapshot {
  const verdict = report.verdict === 'failed' ? 'invalid' : report.verdict;
  return report.snapshot ?? { name: report.path, audit: shownAudit({ ...report, verdict }, true) };
}
