import type { AuditSummary } from '../../report/audit/model';

/** Whether a longer search could tell more. */
export function isOpenEnded(summary: AuditSummary | undefined): boolean {
  return summary?.audits.some(({ exact }) => !exact) ?? false;
}
