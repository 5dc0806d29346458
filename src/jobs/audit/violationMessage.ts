import { TOLERANCE } from '../../core/factor';
import type { Clustering } from '../../formats/model';
import type { AuditSummary, FactorReport } from '../report';
import {
  CRITERION_NAMES,
  intervalText,
  LOSS_MEANINGS,
  lowerBoundText,
} from '../wording/factorText';
import { counted, listed, numberText } from '../wording/phrases';

const MOST_NAMES = 5;

export type Violation = FactorReport & Required<Pick<FactorReport, 'coalition'>>;

/** Who would leave and what they would gain, then what is proven under each loss. */
export function violationMessage(
  violation: Violation,
  summary: AuditSummary,
  clustering: Clustering,
): string {
  const { criterion, coalition } = violation;
  const { alpha } = summary;
  const tolerated = alpha > 1 ? `; ${alpha} is tolerated` : '';
  const otherLosses = summary.audits
    .filter((other) => other.criterion === criterion && other.loss !== violation.loss)
    .map((other) => `By ${LOSS_MEANINGS[other.loss]}: ${intervalText(other, alpha)}.`);
  return [
    `${claimText(violation, summary, clustering)}, ${gainText(violation, alpha)}.`,
    `${CRITERION_NAMES[criterion]} factor ${intervalText(violation, alpha)}${tolerated}.`,
    ...otherLosses,
    ...(clustering.instance.hasOwnIds ? [`Members: ${listed(coalition.ids, MOST_NAMES)}.`] : []),
  ].join(' ');
}

function claimText(
  { coalition: { rows } }: Violation,
  summary: AuditSummary,
  { labels, clusters }: Clustering,
): string {
  const names = [...new Set(rows.map((row) => labels[row]))].map((label) => clusters[label].name);
  if (names.every((name) => Number.isFinite(Number(name)))) {
    names.sort((a, b) => Number(a) - Number(b));
  }
  const origin = `${names.length === 1 ? 'cluster' : 'clusters'} ${listed(names, MOST_NAMES)}`;
  const [are, their] = rows.length === 1 ? ['is', 'its'] : ['are', 'their'];
  const who = `${counted(rows.length, 'point')} from ${origin}`;
  return `${who} ${are} enough for a cluster of ${their} own (${shareText(summary, rows.length)})`;
}

/** "150 / 5", with the result when it is not plainly the coalition's size. */
function shareText({ n, k, delta, threshold }: AuditSummary, size: number): string {
  const quotient = `${delta === 1 ? '' : `${delta} × `}${numberText(n)} / ${numberText(k)}`;
  if (threshold - (delta * n) / k > TOLERANCE) {
    return `${quotient}, rounded up to ${numberText(threshold)}`;
  }
  return size === threshold ? quotient : `${quotient} = ${numberText(threshold)}`;
}

function gainText({ coalition, lower, loss }: Violation, alpha: number): string {
  const each = coalition.rows.length === 1 ? 'it' : 'each';
  const much = lower === Infinity ? 'infinitely' : `at least ${lowerBoundText(lower, alpha)}×`;
  return `where ${each} would be ${much} better off (${LOSS_MEANINGS[loss]})`;
}
