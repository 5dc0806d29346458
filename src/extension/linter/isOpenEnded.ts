import type { AuditSummary } from '../../jobs/report';

/** Whether a longer search could tell more. */
export function isOpenEnded(summary: AuditSummary | undefined): boolean {
  return summary?.audits.some(({ exact }) => !exact) ?? false;
}
