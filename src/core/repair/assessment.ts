import { exceeds, type Factor } from '../factor';
import type { Objectives } from '../objectives';

/** What is proven about one clustering. */
export interface Assessment {
  readonly factors: readonly Factor[];
  /** Absent under arbitrary losses, or if time ran out first. */
  readonly objectives?: Objectives;
}

/** The greatest lower or upper bound among the factors of a criterion. */
export function worstBound(
  { factors }: Assessment,
  criterion: Factor['criterion'],
  bound: 'lower' | 'upper',
): number {
  const bounds = factors.filter((f) => f.criterion === criterion).map((factor) => factor[bound]);
  return Math.max(1, ...bounds);
}

/** All that two audits of the same clustering prove. `later` covers every factor of `earlier`. */
export function combine(earlier: Assessment, later: Assessment): Assessment {
  const factors = later.factors.map((factor) => {
    const { criterion, loss } = factor;
    const known = earlier.factors.find((f) => f.criterion === criterion && f.loss === loss);
    if (!known || factor.exact) return factor;
    const witnessed = known.lower > factor.lower ? known : factor;
    const upper = Math.max(witnessed.lower, Math.min(known.upper, factor.upper));
    return { ...witnessed, upper, exact: !exceeds(upper, witnessed.lower) };
  });
  return { factors, objectives: later.objectives ?? earlier.objectives };
}
