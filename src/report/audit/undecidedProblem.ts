import type { AuditSummary, FairnessProblem } from './model';
import { intervalText, LOSS_MEANINGS } from '../wording/factorText';
import { requiredFactors } from './verdict';

/** Why a search ended. `finished` leaves a factor open only under the paper's method. */
export type Ending = 'finished' | 'cancelled' | { readonly budgetSeconds: number };

/** One note for the required factors that are still open; none when all are decided. */
export function undecidedProblems(summary: AuditSummary, ending: Ending): FairnessProblem[] {
  const open = requiredFactors(summary.audits, summary.require).filter(
    ({ verdict }) => verdict === 'undecided',
  );
  if (open.length === 0) return [];
  // The status item and the panel have the other bounds.
  const [factor] = open;
  const { criterion, loss } = factor;
  const name = criterion === 'fjr' ? 'FJR' : 'core';
  const bounds = `the ${name} factor is ${intervalText(factor, summary.alpha)} (${LOSS_MEANINGS[loss]})`;
  return [
    {
      code: 'undecided',
      severity: 'information',
      message: `Undecided, so not a pass: ${bounds}. ${explain(ending, summary)}`,
      location: summary.anchor,
      factor: { criterion, loss },
    },
  ];
}

function explain(ending: Ending, { method }: AuditSummary): string {
  if (ending === 'cancelled') return 'The search was stopped.';
  if (ending !== 'finished') {
    return `The ${ending.budgetSeconds} s budget ran out; a longer search may decide it.`;
  }
  return method === 'paper'
    ? "The paper's method only estimates it; the default search can decide it."
    : 'A longer search may decide it.';
}
