import { posix } from 'node:path';
import * as vscode from 'vscode';
import type { AuditReport, AuditSummary, FairnessProblem } from '../../jobs/report';
import type { AuditState } from '../services';
import type { Audit, Findings } from './protocol';

/** The Problems view has the rest. */
const MOST_PROBLEMS = 5;

export function auditOf({ report, running }: AuditState): Audit {
  return {
    verdict: report?.verdict ?? 'undecided',
    final: !running || report?.final === true,
    findings: report?.summary && findingsOf(report.summary),
    problems: listedProblems(report).map(({ message, location }) => ({
      message,
      place: `${posix.basename(vscode.Uri.parse(location.uri).path)}:${location.start.line}`,
    })),
  };
}

/** Problems with the input. Violations have the rest of the page to themselves. */
export function listedProblems(report: AuditReport | undefined): FairnessProblem[] {
  const problems = report?.problems ?? [];
  return problems
    .filter(({ factor, code }) => !factor && code !== 'undecided')
    .slice(0, MOST_PROBLEMS);
}

function findingsOf({ n, k, threshold, alpha, delta, joinedBy, audits }: AuditSummary): Findings {
  const factors = audits.map(({ coalition, ...factor }) => ({
    ...factor,
    rows: coalition && new Int32Array(coalition.rows),
  }));
  return { n, k, threshold, alpha, delta, joinedBy, factors };
}
