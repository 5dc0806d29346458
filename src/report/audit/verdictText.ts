import type { Verdict } from '../../core/factor';
import { factorText, lowerBoundText } from '../wording/factorText';
import { counted, numberText } from '../wording/phrases';
import { priceText } from '../wording/priceText';
import { originText, stakesText, timesText } from './groupText';
import type { Findings } from './model';
import { verdictUnder, worstViolation, type Violation } from './verdict';

/** `slight`, `warning` and `severe` are violations of FJR; `information` is one of the core. */
export type Tone =
  'passed' | 'slight' | 'warning' | 'severe' | 'information' | 'undecided' | 'searching';

/** The outcome of an audit, for someone who has not read the paper. */
export interface VerdictText {
  readonly tone: Tone;
  readonly headline: string;
  readonly detail: string;
  /** Which group shows a violation. It is one witness, and no count of who is affected. */
  readonly proof?: string;
  /** FJR is the verdict, and the core a second line. */
  readonly core?: { readonly verdict: Verdict; readonly text: string };
}

/** Where the wording changes: a convention, since how much matters depends on the use. */
const SLIGHT_BELOW = 1.05;
const SEVERE_FROM = 2;

export function verdictText(findings: Findings, isSearching: boolean): VerdictText {
  const { audits, require } = findings;
  const fjr = verdictUnder(audits, 'fjr');
  if (!fjr) return coreAlone(findings, isSearching);
  const violation = worstViolation(audits, 'fjr');
  if (violation) return unfair(violation, findings);
  const core = coreLine(findings, isSearching);
  if (fjr !== 'passed')
    return {
      ...undecided('FJR', findings, isSearching),
      ...(core?.verdict === 'violated' && { core }),
    };
  if (core?.verdict === 'passed') return fair(findings);
  if (require === 'core') {
    const text = coreAlone(findings, isSearching);
    return { ...text, detail: `${text.detail} FJR is met, but the core is required.` };
  }
  return { ...fairByFjr(findings), core };
}

/** A violation is slight only if it is proven to be. */
export function gravityOf({ audits }: Findings): 'slight' | 'warning' | 'severe' {
  const fjr = audits.filter(({ criterion }) => criterion === 'fjr');
  if (fjr.some(({ lower }) => lower >= SEVERE_FROM)) return 'severe';
  return fjr.every(({ upper }) => upper < SLIGHT_BELOW) ? 'slight' : 'warning';
}

function unfair(violation: Violation, findings: Findings): VerdictText {
  const tone = gravityOf(findings);
  const word = { slight: 'Barely unfair', warning: 'Unfair', severe: 'Very unfair' }[tone];
  return {
    tone,
    headline: `${word}: ${gainClause(violation, findings)}`,
    ...witnessText(violation, findings),
  };
}

/** A small factor is easier to judge as a percentage. */
function gainClause(violation: Violation, { alpha }: Findings): string {
  const { lower, exact } = violation;
  if (lower >= SEVERE_FROM) return `a group could be ${timesText(violation, alpha)} better off`;
  const percent = Number((100 * (Number(lowerBoundText(lower, alpha)) - 1)).toFixed(8));
  const amount = `${exact ? '' : 'at least '}${percent.toFixed(8).replace(/\.?0+$/, '')}%`;
  return `a group could be ${amount} better off`;
}

function witnessText(violation: Violation, findings: Findings) {
  const { criterion, coalition } = violation;
  const who = `${counted(coalition.rows.length, 'point')} from ${originText(coalition.clusters)}`;
  const factor = `${criterion === 'fjr' ? 'FJR' : 'core'} factor of ${timesText(violation, findings.alpha)}`;
  const claim = violation.lower === Infinity ? 'it' : `the ${factor}`;
  return {
    detail: stakesText(violation, findings),
    proof: `One group of ${who} proves ${claim}. Others may be affected too.`,
  };
}

function coreLine({ audits, alpha }: Findings, isSearching: boolean): VerdictText['core'] {
  const verdict = verdictUnder(audits, 'core');
  const violation = worstViolation(audits, 'core');
  const text = violation
    ? `Not in the core (${factorText(violation, alpha)}), a stricter test that cannot always be met.`
    : `The core, a stricter test, is ${isSearching ? 'still being searched' : 'undecided'}.`;
  return verdict && { verdict, text };
}

function coreAlone(findings: Findings, isSearching: boolean): VerdictText {
  const violation = worstViolation(findings.audits, 'core');
  if (violation) {
    const headline = `Not in the core: ${gainClause(violation, findings)}`;
    return { tone: 'information', headline, ...witnessText(violation, findings) };
  }
  const isMet = verdictUnder(findings.audits, 'core') === 'passed';
  return isMet ? fair(findings) : undecided('The core', findings, isSearching);
}

function fair(findings: Findings): VerdictText {
  const { alpha } = findings;
  return {
    tone: 'passed',
    headline: alpha === 1 ? 'Proportionally fair' : `Fair within the tolerated ${alpha}×`,
    detail: provenText('as a cluster of their own', findings),
  };
}

function fairByFjr(findings: Findings): VerdictText {
  const { alpha } = findings;
  return {
    tone: 'passed',
    headline: alpha === 1 ? 'Fair by FJR' : `Fair by FJR, within the tolerated ${alpha}×`,
    detail: provenText('on their own than the best off of them is now', findings),
  };
}

function provenText(than: string, findings: Findings): string {
  const proven = `Proven: no ${groupText(findings)} would all be ${toleratedText(findings)} ${than}.`;
  return findings.price ? `${proven} ${priceText(findings.price)}` : proven;
}

function undecided(name: string, findings: Findings, isSearching: boolean): VerdictText {
  const group = groupText(findings);
  return isSearching
    ? {
        tone: 'searching',
        headline: 'Searching…',
        detail: `Looking for a ${group} that would be better off as a cluster of its own.`,
      }
    : {
        tone: 'undecided',
        headline: `${name} is undecided`,
        detail: `The search ended before every ${group} could be ruled out. This is not a pass.`,
      };
}

export function groupText({ threshold }: Findings): string {
  return `group of ${numberText(threshold)} or more`;
}

export function toleratedText({ alpha }: Findings): string {
  return alpha === 1 ? 'better off' : `more than ${alpha}× better off`;
}
