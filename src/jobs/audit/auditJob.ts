import { auditWith, type AuditOptions } from '../../core/audit/audit';
import { paperAudit } from '../../core/audit/paperAudit';
import { deadlineAfter, hasExpired } from '../../core/deadline';
import { InputError } from '../../formats/problem';
import { DependencyRecorder } from '../dependencyRecorder';
import { describeSummary } from '../describe/describeSummary';
import type { Job, JobContext } from '../job';
import { loadCachedClustering, withoutNoise } from '../load';
import { withSpaceChecked } from '../space/checkSpace';
import type { AuditReport, AuditRequest } from '../../report/audit/model';
import { auditSettings } from './auditSettings';
import { provenFactors } from './proof';
import { nothingKnown, summarizer, type Findings } from './summarizer';
import { undecidedProblems, type Ending } from '../../report/audit/undecidedProblem';
import { overallVerdict } from '../../report/audit/verdict';
import { violationProblems } from '../../report/audit/violationProblems';

/** Audits one clustering file. Bad input is a report too, with the verdict `invalid`. */
export const auditJob: Job<AuditRequest, AuditReport, AuditReport> = async (request, context) => {
  const files = new DependencyRecorder(context.files);
  try {
    return await auditFile(request, files, context);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { problems } = error;
    return {
      uri: request.uri,
      verdict: 'invalid',
      final: true,
      problems,
      dependencies: files.dependencies,
    };
  }
};

async function auditFile(
  request: AuditRequest,
  files: DependencyRecorder,
  { cancellation, crew, report }: JobContext<AuditReport>,
): Promise<AuditReport> {
  const { uri, budgetSeconds, method = 'search' } = request;
  const deadline = deadlineAfter(budgetSeconds, cancellation);
  const read = await loadCachedClustering(uri, files, request.overrides);
  const settings = auditSettings(read, request);
  const clustering = withSpaceChecked(read, budgetSeconds, deadline);
  const clustered = withoutNoise(clustering);
  const summarize = summarizer(clustering, clustered, settings, method);

  function reportOf(findings: Findings, ending?: Ending): AuditReport {
    const bare = summarize(findings);
    const isWanted = ending !== undefined && ending !== 'cancelled';
    const summary = isWanted ? describeSummary(bare, clustering, clustered) : bare;
    const problems = [
      ...violationProblems(summary, clustering),
      ...clustering.notes,
      ...(ending ? undecidedProblems(summary, ending) : []),
    ];
    const final = ending !== undefined;
    return {
      uri,
      verdict: overallVerdict(summary.audits, summary.require),
      final,
      summary,
      problems,
      dependencies: files.dependencies,
    };
  }

  report(reportOf(nothingKnown(clustered, settings)));
  const { agents, labels } = clustered;
  const options: AuditOptions = {
    ...settings,
    deadline,
    onProgress: (partial) => report(reportOf(partial)),
  };
  const proven = provenFactors(request.proof, clustered, settings);
  const findings =
    method === 'paper'
      ? paperAudit(agents, labels, options)
      : auditWith(
          { crew, proven, requiresFjr: settings.require === 'fjr' },
          agents,
          labels,
          options,
        );
  if (hasExpired(cancellation)) return reportOf(findings, 'cancelled');
  return reportOf(findings, hasExpired(deadline) ? { budgetSeconds } : 'finished');
}
