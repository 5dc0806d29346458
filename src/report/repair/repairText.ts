import type { Objectives } from '../../core/objectives';
import { changeText } from '../wording/costText';
import { counted, numberText } from '../wording/phrases';
import type { FactorBounds, RepairReport } from './model';

export type RepairSummary = Pick<
  RepairReport,
  'ending' | 'n' | 'alpha' | 'moved' | 'before' | 'after'
>;

/** What a repair achieved, or has achieved so far, in a headline and a sentence or two. */
export function repairText(repair: RepairSummary): { headline: string; detail: string } {
  return repair.moved.length === 0 ? unchangedText(repair) : changedText(repair);
}

function goalText(alpha: number): string {
  return alpha === 1 ? 'meet FJR' : `be within ${alpha}× of FJR`;
}

function unchangedText({ alpha, after, ending }: RepairSummary) {
  const stop = ending === 'cancelled' ? 'was stopped' : 'ended';
  switch (after.verdict) {
    case 'passed':
      return {
        headline: 'Nothing to repair',
        detail: `The clustering is already proven to ${goalText(alpha)}, and stays as it is.`,
      };
    case 'undecided':
      return {
        headline: 'Undecided',
        detail: `The search ${stop} before it had found an FJR violation or ruled one out, so nothing was moved.`,
      };
    case 'violated':
      return {
        headline: 'Not repaired',
        detail: `The search ${stop} before any clustering was proven fairer, so nothing was moved and the violation stands.`,
      };
  }
}

function changedText({ n, alpha, moved, before, after }: RepairSummary) {
  const change = costChange('withinCluster', { before, after });
  const moves = `${numberText(moved.length)} of ${counted(n, 'point')}`;
  const price = `It moves ${moves}${change ? ` (within-cluster distance ${change})` : ''}.`;
  switch (after.verdict) {
    case 'passed':
      return {
        headline: `Fair after moving ${counted(moved.length, 'point')}`,
        detail: `The result is proven to ${goalText(alpha)}. ${price}`,
      };
    case 'undecided':
      return {
        headline: 'The goal is not proven',
        detail: `No FJR violation is known in the best clustering found, but it is not proven to ${goalText(alpha)}. ${price}`,
      };
    case 'violated': {
      const hasTwoLosses = after.factors.filter(({ criterion }) => criterion === 'fjr').length > 1;
      const caveat = hasTwoLosses ? ' One clustering may not be able to satisfy both losses.' : '';
      return {
        headline: 'Fairer, but the goal is not reached',
        detail: `The best clustering found still has an FJR violation.${caveat} ${price}`,
      };
    }
  }
}

/** "+4.2%", if both costs are known. */
export function costChange(
  objective: keyof Objectives,
  { before, after }: Pick<RepairSummary, 'before' | 'after'>,
): string | undefined {
  if (!before.objectives || !after.objectives) return undefined;
  return changeText(before.objectives[objective], after.objectives[objective]);
}

/** Each factor of the result, with the same factor of the input. */
export function factorPairs({
  before,
  after,
}: RepairSummary): { before: FactorBounds; after: FactorBounds }[] {
  return after.factors.flatMap((factor) =>
    before.factors
      .filter(({ criterion, loss }) => criterion === factor.criterion && loss === factor.loss)
      .map((earlier) => ({ before: earlier, after: factor })),
  );
}
