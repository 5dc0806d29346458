import { NO_DEADLINE } from '../../core/deadline';
import type { Clustering } from '../../formats/model';
import type { AuditSummary, CoalitionReport, FactorReport } from '../../report/audit/model';
import { leadingFactor, verdictUnder } from '../../report/audit/verdict';
import type { Clustered } from '../load';
import { evaluateGroup } from '../panel/evaluateGroup';
import { priceOf } from './priceOf';
import { profileOf } from './profileOf';

/** Of arithmetic, about 0.1 s: the budget may be spent by now. */
const MOST_STEPS = 200_000_000;

/** Adds to a finished audit who each group is, what the leading one stands to gain, and what fairness cost. */
export function describeSummary(
  summary: AuditSummary,
  clustering: Clustering,
  clustered: Clustered,
): AuditSummary {
  const leading = leadingFactor(summary.audits);
  const audits = summary.audits.map((factor) => {
    const { coalition } = factor;
    if (!coalition) return factor;
    const losses =
      factor === leading ? limitingLosses(factor, coalition, summary, clustering) : undefined;
    const profile = profileOf(clustering, coalition.rows);
    return { ...factor, coalition: { ...coalition, ...(losses && { losses }), profile } };
  });
  if (verdictUnder(audits, 'fjr') !== 'passed') return { ...summary, audits };
  const price = priceOf(clustered, summary.k, (label) => clustering.clusters[label].name);
  return { ...summary, audits, price };
}

function limitingLosses(
  { criterion, loss }: FactorReport,
  { rows }: CoalitionReport,
  { threshold, alpha }: AuditSummary,
  clustering: Clustering,
): CoalitionReport['losses'] {
  const {
    instance: { agents },
    labels,
    clusters,
  } = clustering;
  const sizes = clusters.map(() => 0);
  for (const label of labels) if (label >= 0) sizes[label]++;
  const pairs = rows.reduce((total, row) => total + sizes[labels[row]] + rows.length, 0);
  // Besides its coordinates, a distance costs about as much as four more.
  if (pairs * (4 + (agents.kind === 'points' ? agents.dimensions : 0)) > MOST_STEPS)
    return undefined;
  const request = { rows: Int32Array.from(rows), criterion, loss, threshold, alpha };
  const group = evaluateGroup(clustering, request, NO_DEADLINE);
  return (
    group && {
      now: group.before[group.limiting.before],
      together: group.after[group.limiting.after],
    }
  );
}
