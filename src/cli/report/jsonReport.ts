import type { Location } from '../../formats/problem';
import type { AuditSummary } from '../../jobs/report';
import { pathIn, type FileReport } from './fileReport';
import { jsonText } from './jsonText';

const REPORT_VERSION = 1;

export function jsonReport(reports: readonly FileReport[]): string {
  return jsonText({ version: REPORT_VERSION, files: reports.map(fileEntry) });
}

export function jsonUsageReport(message: string): string {
  const problems = [{ code: 'usage', severity: 'error', message }];
  return jsonText({ version: REPORT_VERSION, files: [], problems });
}

function fileEntry(report: FileReport) {
  const { path, verdict, summary, problems } = report;
  const place = ({ uri, start }: Location) => ({ path: pathIn(report, uri), ...start });
  return {
    path,
    verdict,
    ...(summary ? findings(summary, report) : { audits: [] }),
    problems: problems.map(({ code, severity, message, location }) => ({
      code,
      severity,
      message,
      ...place(location),
    })),
  };
}

function findings(summary: AuditSummary, report: FileReport) {
  const { n, k, threshold, alpha, delta, method, joinedBy, audits, objectives } = summary;
  const { source, columns, ignoredColumns, metric, scale } = summary.reading;
  const instance = pathIn(report, summary.instanceUri);
  return {
    ...{ n, k, threshold, alpha, delta, method },
    ...{ instance, source, columns, ignoredColumns, metric, scale, joinedBy },
    ...{ audits, objectives },
    notComputed: objectives || source === 'losses' ? undefined : ['objectives'],
  };
}
