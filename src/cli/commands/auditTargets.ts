import type { Severity } from '../../formats/problem';
import { startOf, type JobCode } from '../../report/codes';
import type { AuditReport, AuditRequest } from '../../report/audit/model';
import { CRITERION_NAMES, intervalText } from '../../report/wording/factorText';
import { shownAudit } from '../../report/panel/shownAudit';
import { JobCancelledError, JobFailedError } from '../../runtime/workerPool';
import type { CLI_CODES } from '../codes';
import type { Target } from '../files/findTargets';
import { labelledTable } from '../files/labelledTable';
import type { FileReport } from '../report/fileReport';
import type { Runtime } from '../runtime';

/** What is asked of every file. */
export interface Inquiry extends Omit<AuditRequest, 'uri'> {
  /** The files are tables, with the labels in this column. */
  readonly labelColumn?: string;
  /** Reports are to have a snapshot. */
  readonly isDrawn?: boolean;
}

/** Starts every audit. Whatever happens to one file, it gets a report and the others go on. */
export function auditTargets(
  targets: readonly Target[],
  inquiry: Inquiry,
  runtime: Runtime,
): Promise<FileReport>[] {
  let done = 0;
  const show = (text: string) =>
    runtime.progress.show(targets.length > 1 ? `[${done}/${targets.length}] ${text}` : text);
  show('Reading');
  return targets.map(async (target) => {
    const onProgress = (report: AuditReport) => show(progressText(target, report));
    const report = await auditTarget(target, inquiry, runtime, onProgress).catch((error: unknown) =>
      unfinishedReport(target, error),
    );
    done++;
    return report;
  });
}

async function auditTarget(
  target: Target,
  { labelColumn, isDrawn, ...request }: Inquiry,
  runtime: Runtime,
  onProgress: (report: AuditReport) => void,
): Promise<FileReport> {
  if (target.isEmpty) {
    const message = `Found no clustering in ${target.path}. A folder is searched for *.clustering.json.`;
    return reportWith(target, 'invalid', 'no-clustering-found', message);
  }
  const table = labelColumn === undefined ? undefined : labelledTable(target.uri, labelColumn);
  const uri = table?.uri ?? target.uri;
  const options = { priority: 'background', ...(table && { files: table.files }) } as const;
  const report = await runtime.run('audit', { ...request, uri }, { ...options, onProgress });
  const { verdict, summary, problems } = report;
  const found = table
    ? {
        verdict,
        summary: summary && { ...summary, instanceUri: target.uri },
        problems: table.relocate(problems),
      }
    : { verdict, summary, problems };
  if (!isDrawn) return { ...target, ...found };
  const drawing = {
    uri,
    overrides: request.overrides,
    name: target.path,
    audit: shownAudit(found, true),
  };
  // No signal, since after Ctrl-C what is proven so far is still wanted.
  const snapshot = await runtime.run('snapshot', drawing, { ...options, signal: undefined });
  return { ...target, ...found, snapshot };
}

function unfinishedReport(target: Target, error: unknown): FileReport {
  if (error instanceof JobCancelledError) {
    const message = 'Interrupted before this file was read, so nothing is known about it.';
    return reportWith(target, 'undecided', 'undecided', message);
  }
  if (error instanceof JobFailedError) {
    return reportWith(target, 'failed', 'internal-error', `The audit failed. ${error.message}`);
  }
  throw error;
}

function reportWith(
  { path, uri }: Target,
  verdict: FileReport['verdict'],
  code: JobCode | keyof typeof CLI_CODES,
  message: string,
): FileReport {
  const severity: Severity = verdict === 'undecided' ? 'information' : 'error';
  return { path, uri, verdict, problems: [{ code, severity, message, location: startOf(uri) }] };
}

function progressText({ path }: Target, { summary }: AuditReport): string {
  const open = summary?.audits.find(({ exact }) => !exact);
  if (!open) return `Auditing ${path}`;
  const name = `${CRITERION_NAMES[open.criterion]} factor (${open.loss})`;
  return `Auditing ${path}: ${name} ${intervalText(open)}`;
}
