import {
  CRITERIA,
  DISTANCE_LOSSES,
  exceeds,
  gainOf,
  type Criterion,
  type DistanceLoss,
  type Factor,
} from '../factor';
import { measureGroup } from '../groupDistances';
import { allRows, sum, valuesAt } from '../rows';
import type { Task } from '../task';
import { sitesOfKinds, type Population } from './population';

/** One factor, and the value that it must first be decided against. */
export interface Question {
  readonly criterion: Criterion;
  readonly loss: DistanceLoss;
  readonly alpha: number;
}

export interface Bounds {
  lower: number;
  upper: number;
  coalition?: readonly number[];
}

/** The same gain, summed in two orders, differs by less than this. */
const ROUNDING = 1e-11;

export function isClosed({ lower, upper }: Bounds): boolean {
  return upper <= lower * (1 + ROUNDING);
}

type ByFactor<T> = Record<DistanceLoss, Record<Criterion, T>>;

/** What is proven about the four factors. A lower bound moves only on a gain measured here. */
export class Ledger {
  /** Rises whenever a bound moves. */
  revision = 0;
  private readonly bounds: ByFactor<Bounds> = {
    average: { fjr: { lower: 1, upper: Infinity }, core: { lower: 1, upper: Infinity } },
    maximum: { fjr: { lower: 1, upper: Infinity }, core: { lower: 1, upper: Infinity } },
  };

  /** `current` holds each kind's loss in its cluster. */
  constructor(
    readonly population: Population,
    readonly current: Record<DistanceLoss, Float64Array>,
  ) {}

  boundsOf(criterion: Criterion, loss: DistanceLoss): Readonly<Bounds> {
    return this.bounds[loss][criterion];
  }

  factor(criterion: Criterion, loss: DistanceLoss): Factor {
    const { lower, upper, coalition } = this.boundsOf(criterion, loss);
    const exact = isClosed({ lower, upper });
    return {
      criterion,
      loss,
      lower,
      upper: exact ? lower : upper,
      exact,
      ...(coalition && { coalition }),
    };
  }

  /** Measures the group with `counts` agents of each kind, as a witness for all four factors. */
  *consider(counts: Float64Array): Task<void> {
    const { places, rows, threshold } = this.population;
    const kinds = allRows(counts.length).filter((kind) => counts[kind] > 0);
    const weights = valuesAt(counts, kinds);
    if (sum(weights) < threshold) return;
    const sites = sitesOfKinds(this.population, kinds);
    const { losses } = yield* measureGroup(places.distances, sites, weights);
    let coalition: number[] | undefined;
    for (const loss of DISTANCE_LOSSES) {
      const before = valuesAt(this.current[loss], kinds);
      for (const criterion of CRITERIA) {
        const bounds = this.bounds[loss][criterion];
        const gain = gainOf(criterion, before, losses[loss]);
        if (gain <= bounds.lower || !exceeds(gain, 1)) continue;
        coalition ??= [...kinds]
          .flatMap((kind) => rows[kind].slice(0, counts[kind]))
          .sort((a, b) => a - b);
        Object.assign(bounds, { lower: gain, coalition });
        this.revision++;
      }
    }
  }

  /** Records a proof that no coalition gains more than `upper`. The core bounds FJR too. */
  limit(criterion: Criterion, loss: DistanceLoss, upper: number): void {
    const bounds = this.bounds[loss][criterion];
    if (!exceeds(upper, 1)) upper = 1;
    if (upper >= bounds.upper) return;
    bounds.upper = upper;
    this.revision++;
    if (criterion === 'core') this.limit('fjr', loss, upper);
  }
}
