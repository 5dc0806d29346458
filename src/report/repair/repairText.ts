import { exceeds } from '../../core/factor';
import { worstBounds, type Bounds } from '../../core/repair/assessment';
import { factorText } from '../wording/factorText';
import { counted, numberText } from '../wording/phrases';
import { harmText } from './harmText';
import type { RepairReport, Standing } from './model';

export interface RepairText {
  /** `passed` only if the goal is proven and the harm is not large. */
  readonly tone: 'passed' | 'warning' | 'information' | 'undecided';
  readonly headline: string;
  /** Who pays, or why nothing was moved. */
  readonly detail: string;
  /** What is proven about the result. */
  readonly proof?: string;
}

/** What a repair achieved, or has achieved so far. */
export function repairText(report: RepairReport): RepairText {
  if (report.moved.length === 0) return unchangedText(report);
  const { warning, sentences } = harmText(report);
  const { tone, gain, proof } = outcomeOf(report);
  const moves = `${numberText(report.moved.length)} of ${counted(report.n, 'point')}`;
  return {
    tone: warning ? 'warning' : tone,
    headline: warning
      ? `${gain}, but ${warning}`
      : `${gain} after moving ${counted(report.moved.length, 'point')}`,
    detail: sentences.join(' '),
    proof: `It moves ${moves}. ${proof}`,
  };
}

/** The bounds on the greatest factor under the criterion that is aimed at. */
export function requiredBounds({ require }: RepairReport, { factors }: Standing): Bounds {
  return worstBounds(factors, require);
}

/** The same as text: "1.44×" or "1.20–1.52×". */
export function requiredFactorText(report: RepairReport, standing: Standing): string {
  const bounds = requiredBounds(report, standing);
  return factorText({ ...bounds, exact: !exceeds(bounds.upper, bounds.lower) }, report.alpha);
}

export function factorName({ require }: RepairReport): string {
  return require === 'fjr' ? 'FJR factor' : 'core factor';
}

function goalText({ require, alpha }: RepairReport): string {
  if (require === 'core') return alpha === 1 ? 'be in the core' : `be within ${alpha}× of the core`;
  return alpha === 1 ? 'meet FJR' : `be within ${alpha}× of FJR`;
}

function outcomeOf(report: RepairReport) {
  const { before, after, fileAlpha, rung, ladder } = report;
  const [was, is] = [before, after].map((standing) => requiredFactorText(report, standing));
  if (after.verdict === 'passed') {
    const proof = `The result is proven to ${goalText(report)}; the ${factorName(report)} was ${was}.`;
    return {
      tone: 'passed',
      gain: report.require === 'fjr' || report.alpha > 1 ? 'Fair' : 'In the core',
      proof,
    } as const;
  }
  const change = `The ${factorName(report)} goes from ${was} to ${is}, so the file gets "alpha": ${fileAlpha}.`;
  if (!report.provenFairer) {
    const proof = `${change} No violation is known in the result, but it may be less fair than yours.`;
    return { tone: 'undecided', gain: 'Not proven fairer', proof } as const;
  }
  const gain = `Within ${fileAlpha}×`;
  if (rung !== ladder.length - 1) return { tone: 'information', gain, proof: change } as const;
  if (after.verdict === 'undecided') {
    const proof = `${change} No violation is known in the result, but it is not proven to ${goalText(report)}.`;
    return { tone: 'undecided', gain, proof } as const;
  }
  const proof = `${change} The goal is not reached. ${obstacleText(report)}`.trim();
  return { tone: 'information', gain, proof } as const;
}

/** Why the goal may be out of reach, whatever the budget. */
function obstacleText({ require, maxHarm, before }: RepairReport): string {
  if (maxHarm !== undefined) return `The limit of ${maxHarm}× on harm may not allow it.`;
  if (require === 'core') return 'The core can be empty.';
  const hasTwoLosses = before.factors.filter(({ criterion }) => criterion === 'fjr').length > 1;
  return hasTwoLosses ? 'One clustering may not be able to satisfy both losses.' : '';
}

function unchangedText(report: RepairReport): RepairText {
  const { after, ending, maxHarm, ladder } = report;
  const stop = ending === 'cancelled' ? 'was stopped' : 'ended';
  switch (after.verdict) {
    case 'passed':
      return {
        tone: 'passed',
        headline: 'Nothing to repair',
        detail: `The clustering is already proven to ${goalText(report)}, and stays as it is.`,
      };
    case 'undecided':
      return {
        tone: 'undecided',
        headline: 'Undecided',
        detail: `The search ${stop} before it had found a violation or ruled one out, so nothing was moved.`,
      };
    case 'violated': {
      const limit = maxHarm === undefined ? '' : ` within the limit of ${maxHarm}× on harm`;
      return {
        tone: 'warning',
        headline: 'Not repaired',
        detail: `The search ${stop} before any clustering${limit} was proven fairer, so nothing was moved and the violation stands.`,
        ...(ladder.length > 0 && {
          proof: 'The ladder has one in which no violation is known. You can take it unproven.',
        }),
      };
    }
  }
}
