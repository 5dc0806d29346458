import type { Criterion, Verdict } from '../../core/factor';
import type { Finding } from './model';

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

/** Undefined if the criterion was not checked. */
export function verdictUnder(
  factors: readonly Judged[],
  criterion: Criterion,
): Verdict | undefined {
  const own = factors.filter((factor) => factor.criterion === criterion);
  return own.length > 0 ? overallVerdict(own) : undefined;
}

/** The factor that is spoken of first: a violation, of FJR if there is one, and then the greatest. */
export function leadingFactor<Factor extends Judged & { readonly lower: number }>(
  factors: readonly Factor[],
): Factor | undefined {
  const urgency = ({ verdict, criterion }: Factor) =>
    verdict === 'violated' ? (criterion === 'fjr' ? 2 : 1) : 0;
  return factors.toSorted((a, b) => urgency(b) - urgency(a) || b.lower - a.lower || 0).at(0);
}

export type Violation<Factor extends Finding = Finding> = Factor &
  Required<Pick<Factor, 'coalition'>>;

/** Under the loss by which the gain is greatest. */
export function worstViolation<Factor extends Finding>(
  factors: readonly Factor[],
  criterion: Criterion,
): Violation<Factor> | undefined {
  return leadingFactor(
    factors.filter(
      (factor): factor is Violation<Factor> =>
        factor.criterion === criterion && factor.verdict === 'violated' && !!factor.coalition,
    ),
  );
}
