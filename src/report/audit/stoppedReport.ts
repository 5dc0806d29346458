import type { AuditReport } from './model';
import { undecidedProblems } from './undecidedProblem';

/** Makes the last progress of an audit that could not finish its final report. */
export function stoppedReport(report: AuditReport): AuditReport {
  const undecided = report.summary ? undecidedProblems(report.summary, 'cancelled') : [];
  return { ...report, final: true, problems: [...report.problems, ...undecided] };
}
