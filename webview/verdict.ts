import { gainText, LOSS_MEANINGS } from '../src/report/wording/factorText';
import { counted, numberText } from '../src/report/wording/phrases';
import type { Action, Audit, Factor, Findings } from '../src/extension/panel/protocol';
import type { View } from '../src/report/panel/model';
import { leadingFactor } from './state';
import { originText } from './wording';

/** The outcome of an audit, for someone who has not read the paper. */
export interface Verdict {
  readonly tone: 'passed' | 'warning' | 'information' | 'undecided' | 'searching';
  readonly headline: string;
  readonly detail: string;
  /** What to do next, the best step first. */
  readonly actions: readonly Action[];
}

export function verdictOf(audit: Audit, findings: Findings, view: View | undefined): Verdict {
  const factor = leadingFactor(audit);
  const isOpen = audit.final && findings.factors.some(({ exact }) => !exact);
  const more: Action[] = isOpen ? ['searchLonger'] : [];
  if (factor?.verdict === 'violated' && factor.rows) {
    const verdict = violation(factor, factor.rows, findings, view);
    return { ...verdict, actions: [...verdict.actions, ...more] };
  }
  if (audit.verdict === 'passed') return pass(findings);
  const group = `group of ${numberText(findings.threshold)} or more`;
  return audit.final
    ? {
        tone: 'undecided',
        headline: 'Undecided',
        detail: `The search ended before every ${group} could be ruled out. This is not a pass.`,
        actions: more,
      }
    : {
        tone: 'searching',
        headline: 'Searching…',
        detail: `Looking for a ${group} that would be better off as a cluster of its own.`,
        actions: [],
      };
}

function violation(factor: Factor, rows: Int32Array, findings: Findings, view?: View): Verdict {
  const { n, threshold, alpha, factors } = findings;
  const points = counted(rows.length, 'point');
  const origin = view ? ` from ${originText(view, rows)}` : '';
  const gain =
    factor.lower === Infinity ? 'infinitely' : `at least ${gainText(factor.lower, alpha)}`;
  const detail =
    `This group${origin} could form its own cluster, as ` +
    `${numberText(threshold)} of ${numberText(n)} are enough. ` +
    `Each member would be ${gain} better off (${LOSS_MEANINGS[factor.loss]}).`;
  if (factor.criterion === 'fjr') {
    // GreedyCapture needs distances.
    const actions: Action[] = [
      'repair',
      factor.loss === 'arbitrary' ? 'cluster' : 'runGreedyCapture',
    ];
    return { tone: 'warning', headline: `Unfair to ${points}`, detail, actions };
  }
  const fjr = factors.filter(({ criterion }) => criterion === 'fjr');
  const meetsFjr = fjr.length > 0 && fjr.every(({ verdict }) => verdict === 'passed');
  return {
    tone: 'information',
    headline: `${meetsFjr ? 'Fair by FJR, but ' : ''}${points} would gain by leaving`,
    detail: `${detail} That fails the core, a stricter test, which cannot always be passed.`,
    actions: factors.every(({ upper }) => upper < Infinity) ? ['tolerate'] : [],
  };
}

function pass({ threshold, alpha }: Findings): Verdict {
  const gain = alpha === 1 ? 'better off' : `more than ${alpha}× better off`;
  return {
    tone: 'passed',
    headline: alpha === 1 ? 'Proportionally fair' : `Fair within the tolerated ${alpha}×`,
    detail: `Proven: no group of ${numberText(threshold)} or more would all be ${gain} as a cluster of their own.`,
    actions: [],
  };
}
