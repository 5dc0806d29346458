import { CRITERIA, exceeds, type Criterion, type Factor } from '../factor';
import type { Objectives } from '../objectives';

/** What is proven about one clustering. */
export interface Assessment {
  readonly factors: readonly Factor[];
  /** Absent under arbitrary losses, or if time ran out first. */
  readonly objectives?: Objectives;
}

export type Bounds = Pick<Factor, 'lower' | 'upper'>;

/** The bounds on a criterion's greatest factor, over the losses. */
export function worstBounds(
  factors: readonly Omit<Factor, 'coalition'>[],
  criterion: Criterion,
): Bounds {
  const own = factors.filter((factor) => factor.criterion === criterion);
  return {
    lower: Math.max(1, ...own.map(({ lower }) => lower)),
    upper: own.length > 0 ? Math.max(...own.map(({ upper }) => upper)) : Infinity,
  };
}

/** All that two findings about the same clustering prove. */
export function combine(earlier: readonly Factor[], later: readonly Factor[]): Factor[] {
  const factors = new Map<string, Factor>();
  for (const factor of [...earlier, ...later]) {
    const key = `${factor.criterion} ${factor.loss}`;
    const known = factors.get(key) ?? factor;
    const witnessed = factor.lower > known.lower ? factor : known;
    const upper = Math.max(witnessed.lower, Math.min(known.upper, factor.upper));
    const exact = !exceeds(upper, witnessed.lower);
    factors.set(key, { ...witnessed, upper: exact ? witnessed.lower : upper, exact });
  }
  const all = [...factors.values()];
  return CRITERIA.flatMap((criterion) => all.filter((factor) => factor.criterion === criterion));
}
