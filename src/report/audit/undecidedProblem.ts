import type { AuditSummary, FactorReport, FairnessProblem } from './model';
import { CRITERION_NAMES, intervalText, LOSS_MEANINGS } from '../wording/factorText';
import { requiredFactors } from './verdict';

/** Why a search ended. `finished` leaves a factor open only under the paper's method. */
export type Ending = 'finished' | 'cancelled' | { readonly budgetSeconds: number };

/** One note for the required factors that are still open; none when all are decided. */
export function undecidedProblems(summary: AuditSummary, ending: Ending): FairnessProblem[] {
  const open = requiredFactors(summary.audits, summary.require).filter(
    ({ verdict }) => verdict === 'undecided',
  );
  if (open.length === 0) return [];
  const [{ criterion, loss }] = open;
  const bounds = open.some(({ lower, upper }) => lower > 1 || upper < Infinity)
    ? open.map((factor) => boundsText(factor, summary.alpha))
    : ['No bound was computed.'];
  const [cause, advice] = explain(ending, summary);
  return [
    {
      code: 'undecided',
      severity: 'information',
      message: [`${cause}, so this is not a pass.`, ...bounds, advice].join(' '),
      location: summary.anchor,
      factor: { criterion, loss },
    },
  ];
}

function boundsText(factor: FactorReport, alpha: number): string {
  const name = `${CRITERION_NAMES[factor.criterion]} factor`;
  return `${name} ${intervalText(factor, alpha)} (${LOSS_MEANINGS[factor.loss]}).`;
}

function explain(ending: Ending, { method }: AuditSummary): [cause: string, advice: string] {
  const question = 'fairness was proven or refuted';
  if (ending === 'cancelled') {
    return [`The search was stopped before ${question}`, 'Audit again to decide it.'];
  }
  if (ending !== 'finished') {
    const cause = `The ${ending.budgetSeconds} s budget ran out before ${question}`;
    return [cause, 'A longer search may decide it.'];
  }
  return method === 'paper'
    ? ["The paper's method only estimates the factor", 'The default search can decide it.']
    : [`The search ended before ${question}`, 'A longer search may decide it.'];
}
