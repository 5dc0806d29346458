import { deadlineAfter, hasExpired } from '../../core/deadline';
import { verdictOf } from '../../core/factor';
import type { Assessment } from '../../core/repair/assessment';
import { repair, type RepairResult } from '../../core/repair/repair';
import { extendedClusters } from '../../formats/write/relabel';
import { auditSettings } from '../audit/auditSettings';
import { overallVerdict } from '../../report/audit/verdict';
import { clusteringFingerprint } from '../fingerprint';
import type { Job } from '../job';
import { loadCachedClustering, withoutNoise } from '../load';
import type { RepairReport, RepairRequest, Standing } from '../../report/repair/model';

/** Searches for a fair clustering close to a file's. `writeRepair` puts the result in writing. */
export const repairJob: Job<RepairRequest, RepairReport, RepairReport> = async (
  request,
  { files, cancellation, report },
) => {
  const deadline = deadlineAfter(request.budgetSeconds, cancellation);
  const clustering = await loadCachedClustering(request.uri, files, request.overrides);
  const settings = auditSettings(clustering, request);
  const { agents, labels, rows } = withoutNoise(clustering);
  const { alpha } = settings;
  const fingerprint = await clusteringFingerprint(clustering, files);

  function reportOf(result: RepairResult): RepairReport {
    const repaired = clustering.labels.slice();
    for (const agent of result.moved) repaired[rows[agent]] = result.labels[agent];
    return {
      n: agents.size,
      alpha,
      labels: repaired,
      clusterNames: extendedClusters(clustering, repaired).map(({ name }) => name),
      moved: Int32Array.from(result.moved, (agent) => rows[agent]),
      before: standingOf(result.before, alpha),
      after: standingOf(result.after, alpha),
      fingerprint,
      notes: clustering.notes,
    };
  }

  const result = repair(agents, labels, {
    ...settings,
    seed: request.seed,
    deadline,
    onProgress: (best) => report(reportOf(best)),
  });
  return { ...reportOf(result), ending: hasExpired(cancellation) ? 'cancelled' : 'finished' };
};

function standingOf({ factors, objectives }: Assessment, alpha: number): Standing {
  const bounds = factors.map(({ criterion, loss, lower, upper, exact }) => {
    return { criterion, loss, lower, upper, exact, verdict: verdictOf({ lower, upper }, alpha) };
  });
  return { verdict: overallVerdict(bounds, 'fjr'), factors: bounds, objectives };
}
