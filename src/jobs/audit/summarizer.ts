import { verdictOf, type Factor, type Loss } from '../../core/factor';
import type { Objectives } from '../../core/objectives';
import { entitlementThreshold } from '../../core/threshold';
import type { Clustering } from '../../formats/model';
import { questionFingerprint } from '../fingerprint';
import type { Clustered } from '../load';
import type { AuditSummary, FactorReport, Method } from '../../report/audit/model';
import type { AuditSettings } from './auditSettings';

export interface Findings {
  readonly factors: readonly Factor[];
  readonly objectives?: Objectives;
}

/** What holds before any distance is computed. */
export function nothingKnown({ agents }: Clustered, settings: AuditSettings): Findings {
  const losses: readonly Loss[] = agents.kind === 'losses' ? ['arbitrary'] : settings.losses;
  const factors = settings.criteria.flatMap((criterion) =>
    losses.map((loss) => ({ criterion, loss, lower: 1, upper: Infinity, exact: false })),
  );
  return { factors };
}

/** Puts the core's findings in the terms of the user's files. */
export function summarizer(
  { instance, labels, clusters, joinedBy, anchor }: Clustering,
  clustered: Clustered,
  { k, alpha, delta, require }: AuditSettings,
  method: Method,
): (findings: Findings) => AuditSummary {
  const instanceRows = clustered.rows;
  const n = instanceRows.length;
  const threshold = entitlementThreshold(n, k, delta);
  const { uri: instanceUri, reading } = instance;
  const options = { alpha, delta, require, method };
  const fingerprint = questionFingerprint(clustered, threshold);
  const facts = {
    n,
    k,
    threshold,
    fingerprint,
    ...options,
    instanceUri,
    reading,
    joinedBy,
    anchor,
  };

  function factorReport({ criterion, loss, lower, upper, exact, coalition }: Factor): FactorReport {
    const verdict = verdictOf({ lower, upper }, alpha);
    const report = { criterion, loss, lower, upper, exact, verdict };
    if (!coalition) return report;
    const rows = coalition.map((member) => instanceRows[member]);
    const ids = rows.map((row) => instance.ids[row]);
    const left = [...new Set(rows.map((row) => labels[row]))].sort((a, b) => a - b);
    return {
      ...report,
      coalition: { rows, ids, clusters: left.map((label) => clusters[label].name) },
    };
  }

  return ({ factors, objectives }) => ({ ...facts, audits: factors.map(factorReport), objectives });
}
