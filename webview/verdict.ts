import type { Action } from '../src/extension/panel/protocol';
import type { Findings } from '../src/report/audit/model';
import { leadingFactor, verdictUnder } from '../src/report/audit/verdict';
import { verdictText, type VerdictText } from '../src/report/audit/verdictText';

/** What the banner says. */
export interface Verdict extends VerdictText {
  /** What to do next, the best step first. */
  readonly actions: readonly Action[];
}

export function verdictOf(findings: Findings, isFinal: boolean): Verdict {
  const isOpen = isFinal && findings.audits.some(({ exact }) => !exact);
  const text = verdictText(findings, !isFinal);
  const isSettled = text.tone === 'passed' && !text.core;
  return {
    ...text,
    actions: [...remedies(findings), ...(isOpen && !isSettled ? ['searchLonger' as const] : [])],
  };
}

function remedies({ audits, require }: Findings): Action[] {
  const leading = leadingFactor(audits);
  if (leading?.verdict !== 'violated') return [];
  // GreedyCapture needs distances.
  if (leading.criterion === 'fjr')
    return ['repair', leading.loss === 'arbitrary' ? 'cluster' : 'runGreedyCapture'];
  if (require === 'fjr' || verdictUnder(audits, 'fjr') !== 'passed') return [];
  const tolerate: Action[] = audits.every(({ upper }) => upper < Infinity) ? ['tolerate'] : [];
  return [require === 'core' ? 'repair' : 'requireFjr', ...tolerate];
}
