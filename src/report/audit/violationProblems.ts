import type { Criterion } from '../../core/factor';
import type { Clustering } from '../../formats/model';
import type { AuditSummary, FairnessProblem } from './model';
import { lowerBoundText } from '../wording/factorText';
import { sameGroupMessage, violationMessage, type Violation } from './violationMessage';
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
  const fjr = worstViolation(summary, 'fjr');
  const core = worstViolation(summary, 'core');
  const problemOf = (
    violation: Violation,
    message = violationMessage(violation, summary, clustering),
  ): FairnessProblem => ({
    ...RULES[violation.criterion],
    message,
    ...violationPlaces(violation.coalition.rows, clustering),
    factor: { criterion: violation.criterion, loss: violation.loss },
  });
  if (!fjr) return core ? [problemOf(core)] : [];
  // Every FJR violation is a core violation too, which is news only if it shows a greater gain.
  if (!core || !showsMore(core, fjr, summary.alpha)) return [problemOf(fjr)];
  const isSameGroup = core.coalition.rows.join() === fjr.coalition.rows.join();
  return [
    problemOf(fjr),
    problemOf(core, isSameGroup ? sameGroupMessage(core, summary) : undefined),
  ];
}

function worstViolation({ audits }: AuditSummary, criterion: Criterion): Violation | undefined {
  const violations = audits.filter(
    (factor): factor is Violation =>
      factor.criterion === criterion &&
      factor.verdict === 'violated' &&
      factor.coalition !== undefined,
  );
  const greatest = Math.max(...violations.map(({ lower }) => lower));
  return violations.find(({ lower }) => lower === greatest);
}

function showsMore(core: Violation, fjr: Violation, alpha: number): boolean {
  return (
    core.lower > fjr.lower && lowerBoundText(core.lower, alpha) !== lowerBoundText(fjr.lower, alpha)
  );
}
