import * as vscode from 'vscode';
import { FileAccessError, type FileAccess } from '../../formats/fileAccess';
import { startOf } from '../../report/codes';
import type { AuditReport, FairnessProblem, Proof } from '../../report/audit/model';
import { counted } from '../../report/wording/phrases';
import { JobCancelledError } from '../../runtime/workerPool';
import { isNamedInstance } from '../fileKinds';
import type { Services } from '../services';
import { auditDefaults } from '../settings';
import type { Effort } from './effort';

export interface Findings {
  readonly problems: readonly FairnessProblem[];
  /** Absent for an instance. */
  readonly report?: AuditReport;
  readonly isMissing?: boolean;
}

export interface CheckOptions {
  readonly effort: Effort;
  readonly files: FileAccess;
  readonly signal: AbortSignal;
  readonly proof?: Proof;
  readonly onProgress: (findings: Findings) => void;
}

type Tools = Pick<Services, 'jobs' | 'log'>;

/**
 * Audits a clustering or reads an instance. A fault of ours is a finding too.
 * Undefined if the check was stopped before it had read its files.
 */
export async function check(
  uri: vscode.Uri,
  options: CheckOptions,
  tools: Tools,
): Promise<Findings | undefined> {
  const start = performance.now();
  try {
    const findings = await runCheck(uri, options, tools);
    if (!options.signal.aborted && !findings.isMissing) {
      const outcome = findings.report?.verdict ?? counted(findings.problems.length, 'problem');
      const elapsed = Math.round(performance.now() - start);
      tools.log.info(`${vscode.workspace.asRelativePath(uri)}: ${outcome} after ${elapsed} ms`);
    }
    return findings;
  } catch (error) {
    if (error instanceof JobCancelledError) return undefined;
    tools.log.error(`Could not check ${uri.toString(true)}.`, error);
    return failureOf(uri, error);
  }
}

async function runCheck(
  uri: vscode.Uri,
  { effort: { budgetSeconds, priority }, files, signal, proof, onProgress }: CheckOptions,
  { jobs }: Tools,
): Promise<Findings> {
  const request = { uri: uri.toString() };
  if (await isMissing(request.uri, files)) return { problems: [], isMissing: true };
  if (isNamedInstance(uri)) return jobs.run('checkInstance', request, { files, signal, priority });
  const report = await jobs.run(
    'audit',
    { ...request, budgetSeconds, proof, defaults: auditDefaults(uri) },
    { files, signal, priority, onProgress: (partial) => onProgress(findingsOf(partial)) },
  );
  return findingsOf(report);
}

function findingsOf(report: AuditReport): Findings {
  return { problems: report.problems, report };
}

function isMissing(uri: string, files: FileAccess): Promise<boolean> {
  return files.status(uri).then(
    () => false,
    (error: unknown) => error instanceof FileAccessError && error.failure === 'missing',
  );
}

function failureOf(file: vscode.Uri, error: unknown): Findings {
  const uri = file.toString();
  const cause = error instanceof Error ? error.message : String(error);
  const problem: FairnessProblem = {
    code: 'internal-error',
    severity: 'error',
    message: `This file could not be checked. ${cause}`,
    location: startOf(uri),
  };
  if (isNamedInstance(file)) return { problems: [problem] };
  return findingsOf({
    uri,
    verdict: 'invalid',
    final: true,
    problems: [problem],
    dependencies: [],
  });
}
