import { deadlineAfter, hasExpired } from '../../core/deadline';
import { repairWith } from '../../core/repair/repair';
import type { RepairReport, RepairRequest } from '../../report/repair/model';
import { auditSettings } from '../audit/auditSettings';
import { provenFactors } from '../audit/proof';
import { clusteringFingerprint } from '../fingerprint';
import type { Job } from '../job';
import { loadCachedClustering, withoutNoise } from '../load';
import { repairReporter } from './repairReporter';

/** Searches for fairer clusterings close to a file's. `writeRepair` puts one in writing. */
export const repairJob: Job<RepairRequest, RepairReport, RepairReport> = async (
  request,
  { files, cancellation, crew, report },
) => {
  const { seed, maxHarm } = request;
  const deadline = deadlineAfter(request.budgetSeconds, cancellation);
  const clustering = await loadCachedClustering(request.uri, files, request.overrides);
  const { k, alpha, delta, losses, require = 'fjr' } = auditSettings(clustering, request);
  const clustered = withoutNoise(clustering);
  const { agents, labels, rows } = clustered;
  const fingerprint = await clusteringFingerprint(clustering, files);
  const reportOf = repairReporter(clustering, rows, { require, alpha, maxHarm, fingerprint });
  const goal = { k, require, alpha, delta, losses, maxHarm };
  const proven = provenFactors(request.proof, clustered, goal);
  const result = repairWith({ crew, proven }, agents, labels, {
    ...goal,
    seed,
    deadline,
    onProgress: (best) => report(reportOf(best)),
  });
  return reportOf(result, hasExpired(cancellation) ? 'cancelled' : 'finished');
};
