import type { Proposal, RepairReport } from '../../src/report/repair/model';
import { repairText } from '../../src/report/repair/repairText';
import { counted } from '../../src/report/wording/phrases';
import type { Verdict } from '../verdict';

/** Takes the verdict's place while a repair is searched for or on offer. */
export function repairBanner({ report, isOutdated }: Proposal): Verdict {
  if (isOutdated) {
    return {
      tone: 'information',
      headline: 'This repair is out of date',
      detail: 'The clustering or its data has changed since the repair began.',
      actions: ['repair', 'discardRepair'],
    };
  }
  if (!report?.ending) {
    const detail = progressText(report);
    return { tone: 'searching', headline: 'Repairing…', detail, actions: ['stopRepair'] };
  }
  const text = repairText(report);
  const isReached = [report, ...report.ladder].some(({ after }) => after.verdict === 'passed');
  return {
    ...text,
    headline: report.moved.length > 0 ? `Preview: ${lowerFirst(text.headline)}` : text.headline,
    actions: [
      ...(report.moved.length > 0 ? (['applyRepair'] as const) : []),
      ...(isReached ? [] : (['repairLonger'] as const)),
      'discardRepair',
    ],
  };
}

function progressText(best: RepairReport | undefined): string {
  if (!best) return 'Checking your clustering first.';
  if (best.moved.length === 0) return 'Looking for a fair clustering that is close to yours.';
  const standing = best.after.verdict === 'passed' ? 'is fair' : 'is fairer than yours';
  return `The best so far moves ${counted(best.moved.length, 'point')} and ${standing}. Stop to take it.`;
}

function lowerFirst(text: string): string {
  return text[0].toLowerCase() + text.slice(1);
}
