import { keysOf, type Problem } from '../../formats/problem';
import type { AuditSummary, FactorReport } from '../../report/audit/model';
import { shownPath } from '../files/paths';
import { pathIn, type FileReport } from './fileReport';
import { jsonText } from '../../report/wording/jsonText';

const REPORT_VERSION = 1;

export function jsonReport(reports: readonly FileReport[]): string {
  return jsonText({ version: REPORT_VERSION, files: reports.map(fileEntry) });
}

export function jsonUsageReport(message: string): string {
  const problems = [{ code: 'usage', severity: 'error', message }];
  return jsonText({ version: REPORT_VERSION, files: [], problems });
}

export function jsonErrorReport(errors: readonly Problem[]): string {
  const problems = errors.map((error) => problemEntry(error, shownPath));
  return jsonText({ version: REPORT_VERSION, problems });
}

function problemEntry(problem: Problem, pathOf: (uri: string) => string) {
  const { code, severity, message, location, fix } = problem;
  const entry = { code, severity, message, path: pathOf(location.uri), ...location.start };
  if (!fix?.target) return entry;
  const { uri, within } = fix.target;
  return { ...entry, fix: keysOf(fix), fixPath: pathOf(uri), fixWithin: within };
}

function fileEntry(report: FileReport) {
  const { path, verdict, summary, problems } = report;
  return {
    path,
    verdict,
    ...(summary ? findings(summary, report) : { audits: [] }),
    problems: problems.map((problem) => problemEntry(problem, (uri) => pathIn(report, uri))),
  };
}

function findings(summary: AuditSummary, report: FileReport) {
  const { n, k, threshold, alpha, delta, require, method, joinedBy, audits, objectives } = summary;
  const { source, columns, ignoredColumns, metric, scale } = summary.reading;
  const instance = pathIn(report, summary.instanceUri);
  return {
    ...{ n, k, threshold, alpha, delta, require: require ?? 'core', method },
    ...{ instance, source, columns, ignoredColumns, metric, scale, joinedBy },
    ...{ audits: audits.map(auditEntry), objectives, price: summary.price },
    notComputed: objectives || source === 'losses' ? undefined : ['objectives'],
  };
}

function auditEntry({ coalition, ...factor }: FactorReport) {
  if (!coalition) return factor;
  const { profile, ...group } = coalition;
  // The distributions are for drawing.
  const traits = profile?.traits.map((trait) => ({
    ...trait,
    histogram: undefined,
    frequencies: undefined,
  }));
  return {
    ...factor,
    coalition: { ...group, profile: traits, isProfileSampled: profile?.isSampled || undefined },
  };
}
