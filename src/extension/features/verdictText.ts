import { CRITERIA, type Criterion } from '../../core/factor';
import type { AuditSummary, FactorReport } from '../../report/audit/model';
import { CRITERION_NAMES, lowerBoundText } from '../../report/wording/factorText';
import { counted } from '../../report/wording/phrases';
import type { AuditState } from '../services';

export interface VerdictText {
  /** A codicon's name. */
  readonly icon: string;
  /** Two or three words, for the status bar. */
  readonly label: string;
  readonly sentence: string;
}

const SPINNER = 'loading~spin';

export function verdictText({ running, report }: AuditState): VerdictText {
  const summary = report?.summary;
  if (summary && report.verdict === 'violated') {
    const text = violationText(summary);
    return running ? { ...text, icon: SPINNER } : text;
  }
  if (running) return { icon: SPINNER, label: 'Auditing', sentence: 'Auditing fairness…' };
  if (summary && report.verdict === 'passed') {
    const gain = summary.alpha > 1 ? `more than ${summary.alpha}× better off` : 'better off';
    const sentence = `Proven fair: no group of ${summary.threshold} or more would be ${gain} on its own`;
    return { icon: 'pass', label: 'Fair', sentence };
  }
  if (report?.verdict === 'invalid') {
    return { icon: 'error', label: 'Not audited', sentence: 'Not audited because of an error' };
  }
  const sentence = 'Undecided: fairness is neither proven nor refuted';
  return { icon: 'question', label: 'Undecided', sentence };
}

function violationText(summary: AuditSummary): VerdictText {
  const [{ criterion, lower, exact, coalition }] = CRITERIA.flatMap((one) =>
    violations(summary, one),
  );
  const factor = lowerBoundText(lower, summary.alpha);
  const who = counted(coalition?.rows.length ?? summary.threshold, 'point');
  const gain = `${who} would be ${lower === Infinity ? 'infinitely' : `${exact ? '' : 'at least '}${factor}×`} better off on their own`;
  const label = `${CRITERION_NAMES[criterion]} ${exact ? '' : '≥ '}${factor}×`;
  if (criterion === 'fjr') return { icon: 'warning', label, sentence: `FJR violated: ${gain}` };
  const isFjr = summary.audits.every((one) => one.criterion !== 'fjr' || one.verdict === 'passed');
  const fjr = isFjr ? 'Meets FJR' : 'FJR undecided';
  return { icon: 'info', label, sentence: `${fjr}, not in the core: ${gain}` };
}

/** The greatest first. */
function violations({ audits }: AuditSummary, criterion: Criterion): FactorReport[] {
  return audits
    .filter((factor) => factor.criterion === criterion && factor.verdict === 'violated')
    .sort((a, b) => b.lower - a.lower);
}
