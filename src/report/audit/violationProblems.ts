import type { Clustering } from '../../formats/model';
import type { AuditSummary, FactorReport, FairnessProblem } from './model';
import { lowerBoundText } from '../wording/factorText';
import { worstViolation, type Violation } from './verdict';
import { coreTooMessage, violationMessage } from './violationMessage';
import { violationPlaces } from './violationPlaces';

const RULES = {
  fjr: { code: 'fjr-violation', severity: 'warning' },
  core: { code: 'core-violation', severity: 'information' },
} as const;

/** At most one problem for each criterion, led by the loss under which the gain is greatest. */
export function violationProblems(
  summary: AuditSummary,
  clustering: Clustering,
): FairnessProblem[] {
  const fjr = worstViolation(summary.audits, 'fjr');
  const core = worstViolation(summary.audits, 'core');
  const problemOf = (
    violation: Violation<FactorReport>,
    message = violationMessage(violation, summary.alpha, clustering.instance.hasOwnIds),
  ): FairnessProblem => ({
    ...RULES[violation.criterion],
    message,
    ...violationPlaces(violation.coalition.rows, clustering),
    factor: { criterion: violation.criterion, loss: violation.loss },
  });
  if (!fjr) return core ? [problemOf(core)] : [];
  // Every FJR violation is a core violation too, which is news only if it shows a greater gain.
  if (!core || !showsMore(core, fjr, summary.alpha)) return [problemOf(fjr)];
  const note = problemOf(core, coreTooMessage(core, summary.alpha));
  return [problemOf(fjr), { ...note, related: undefined }];
}

function showsMore(core: Violation, fjr: Violation, alpha: number): boolean {
  return (
    core.lower > fjr.lower && lowerBoundText(core.lower, alpha) !== lowerBoundText(fjr.lower, alpha)
  );
}
