import { factorText, LOSS_MEANINGS } from '../wording/factorText';
import { counted, listed } from '../wording/phrases';
import { originText } from './groupText';
import type { FactorReport } from './model';
import type { Violation } from './verdict';

const MOST_IDS = 3;

/** The finding and its factor, then the group that proves it. */
export function violationMessage(
  violation: Violation<FactorReport>,
  alpha: number,
  hasOwnIds: boolean,
): string {
  const {
    criterion,
    loss,
    coalition: { ids, clusters },
  } = violation;
  const members = hasOwnIds ? ` (${listed(ids, MOST_IDS)})` : '';
  const who = `${counted(ids.length, 'point')}${members} from ${originText(clusters)}`;
  const finding = criterion === 'fjr' ? 'Unfair' : 'Not in the core';
  const where = ids.length === 1 ? 'alone' : 'together';
  return `${finding} by ${amountText(violation, alpha)}: ${who} would be better off ${where} (${LOSS_MEANINGS[loss]}).`;
}

/** Beside an FJR warning, which has said what a violation is. */
export function coreTooMessage(violation: Violation, alpha: number): string {
  return `Not in the core either, a stricter test, by ${amountText(violation, alpha)}.`;
}

function amountText(violation: Violation, alpha: number): string {
  return factorText(violation, alpha) + (alpha > 1 ? `, where ${alpha}× is tolerated` : '');
}
