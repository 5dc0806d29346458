import * as vscode from 'vscode';
import type { Severity } from '../../formats/problem';
import type { AuditReport, AuditSummary, FairnessProblem } from '../../report/audit/model';
import type { AuditState } from '../services';
import { nameOf } from '../uris';
import type { Audit, Findings } from './protocol';

/** The Problems view has the rest. */
const MOST_PROBLEMS = 5;

export function auditOf({ report, running }: AuditState): Audit {
  return {
    verdict: report?.verdict ?? 'undecided',
    final: !running || report?.final === true,
    findings: report?.summary && findingsOf(report.summary),
    problems: listedProblems(report).map(({ message, severity, location }) => ({
      message,
      isGrave: isGrave(severity),
      place: `${nameOf(vscode.Uri.parse(location.uri))}:${location.start.line}`,
    })),
  };
}

/** Problems with the input, the grave ones first. Violations have the rest of the page. */
export function listedProblems(report: AuditReport | undefined): FairnessProblem[] {
  return (report?.problems ?? [])
    .filter(({ factor }) => !factor)
    .sort((a, b) => Number(isGrave(b.severity)) - Number(isGrave(a.severity)))
    .slice(0, MOST_PROBLEMS);
}

function isGrave(severity: Severity): boolean {
  return severity === 'error' || severity === 'warning';
}

function findingsOf({ n, k, threshold, alpha, delta, joinedBy, audits }: AuditSummary): Findings {
  const factors = audits.map(({ coalition, ...factor }) => ({
    ...factor,
    rows: coalition && new Int32Array(coalition.rows),
  }));
  return { n, k, threshold, alpha, delta, joinedBy, factors };
}
