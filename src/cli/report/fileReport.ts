import type { AuditReport } from '../../report/audit/model';
import { shownPath } from '../files/paths';

export interface FileReport extends Pick<AuditReport, 'uri' | 'summary' | 'problems'> {
  /** As the user wrote it. */
  readonly path: string;
  readonly verdict: AuditReport['verdict'] | 'failed';
}

/** How a file's report names `uri`, which is that file or one it depends on. */
export function pathIn(report: FileReport, uri: string): string {
  return uri === report.uri ? report.path : shownPath(uri);
}
