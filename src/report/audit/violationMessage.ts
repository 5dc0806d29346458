import { TOLERANCE } from '../../core/factor';
import type { Clustering } from '../../formats/model';
import type { AuditSummary, FactorReport } from './model';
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
  const { ids } = violation.coalition;
  return [
    `${claimText(violation, summary, clustering)}, where ${gainText(violation, summary.alpha)}.`,
    ...factorSentences(violation, summary),
    ...(clustering.instance.hasOwnIds ? [`Members: ${listed(ids, MOST_NAMES)}.`] : []),
  ].join(' ');
}

/** For a core violation by the very group that the FJR warning has described. */
export function sameGroupMessage(violation: Violation, summary: AuditSummary): string {
  const gain = gainText(violation, summary.alpha);
  return [
    `The group in the FJR warning violates the core too: compared with its own loss now, ${gain}.`,
    ...factorSentences(violation, summary),
  ].join(' ');
}

function factorSentences(violation: Violation, { audits, alpha }: AuditSummary): string[] {
  const { criterion, loss } = violation;
  const tolerated = alpha > 1 ? `; ${alpha} is tolerated` : '';
  const others = audits.filter((other) => other.criterion === criterion && other.loss !== loss);
  return [
    `${CRITERION_NAMES[criterion]} factor ${intervalText(violation, alpha)}${tolerated}.`,
    ...others.map((other) => `By ${LOSS_MEANINGS[other.loss]}: ${intervalText(other, alpha)}.`),
  ];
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
  return `${each} would be ${much} better off (${LOSS_MEANINGS[loss]})`;
}
