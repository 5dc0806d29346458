import { isDoubt } from '../../formats/problem';
import { CRITERION_NAMES, gainText } from '../wording/factorText';
import { priceAmountText } from '../wording/priceText';
import { timesText } from './groupText';
import type { AuditReport, Findings } from './model';
import { verdictUnder, worstViolation, type Violation } from './verdict';
import { groupText, toleratedText, verdictText, type Tone } from './verdictText';

/** The verdict in one line. */
export interface StatusText {
  readonly tone: Tone | 'doubt' | 'error';
  /** Two or three words, for the status bar. */
  readonly label: string;
  readonly sentence: string;
}

const AUDITING: StatusText = {
  tone: 'searching',
  label: 'Auditing',
  sentence: 'Auditing fairness…',
};

const UNDECIDED: StatusText = {
  tone: 'undecided',
  label: 'Undecided',
  sentence: 'Undecided: fairness is neither proven nor refuted',
};

export function statusText(report: AuditReport | undefined, isSearching: boolean): StatusText {
  if (!report?.summary) {
    if (isSearching) return AUDITING;
    if (report?.verdict !== 'invalid') return UNDECIDED;
    return { tone: 'error', label: 'Not audited', sentence: 'Not audited because of an error' };
  }
  const text = findingsText(report.summary, isSearching);
  if (!report.problems.some(isDoubt)) return text;
  return {
    tone: 'doubt',
    label: `Check the reading (${text.label})`,
    sentence: `The data may be misread. As read: ${text.sentence}`,
  };
}

function findingsText(findings: Findings, isSearching: boolean): StatusText {
  const { audits, alpha, price } = findings;
  const { tone } = verdictText(findings, isSearching);
  const [fjr, core] = [worstViolation(audits, 'fjr'), worstViolation(audits, 'core')];
  const label = ({ criterion, exact, lower }: Violation) =>
    `${CRITERION_NAMES[criterion]} ${exact ? '' : '≥ '}${gainText(lower, alpha)}`;
  if (fjr) {
    const gain = `a group would be ${timesText(fjr, alpha)} better off on its own`;
    return {
      tone,
      label: label(fjr),
      sentence: `FJR ${tone === 'slight' ? 'barely ' : ''}violated: ${gain}`,
    };
  }
  const missed = core && `not in the core (${label(core).replace('Core ', '')})`;
  if (verdictUnder(audits, 'fjr') !== 'passed') {
    if (missed) return { tone, label: 'FJR undecided', sentence: `FJR undecided; ${missed}` };
    return isSearching ? AUDITING : UNDECIDED;
  }
  const amount = price && priceAmountText(price);
  const priced = amount ? `; inertia ${amount}` : '';
  if (verdictUnder(audits, 'core') === 'passed') {
    const proven = `no ${groupText(findings)} would be ${toleratedText(findings)} on its own`;
    return { tone, label: 'Fair', sentence: `Proven fair: ${proven}${priced}` };
  }
  const sentence = `Meets FJR; ${missed ?? 'the core is undecided'}${priced}`;
  if (tone === 'passed') return { tone, label: 'Fair by FJR', sentence };
  return { tone, label: core ? label(core) : 'Core undecided', sentence };
}
