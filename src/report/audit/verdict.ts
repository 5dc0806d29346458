import type { Criterion, Verdict } from '../../core/factor';

export interface Judged {
  readonly criterion: Criterion;
  readonly verdict: Verdict;
}

/** The factors that count in the verdict. The core implies FJR, so requiring it leaves none out. */
export function requiredFactors<Factor extends Judged>(
  factors: readonly Factor[],
  required: Criterion = 'core',
): Factor[] {
  return factors.filter(({ criterion }) => required === 'core' || criterion === 'fjr');
}

export function overallVerdict(factors: readonly Judged[], required?: Criterion): Verdict {
  const verdicts = requiredFactors(factors, required).map(({ verdict }) => verdict);
  if (verdicts.includes('violated')) return 'violated';
  return verdicts.includes('undecided') ? 'undecided' : 'passed';
}
