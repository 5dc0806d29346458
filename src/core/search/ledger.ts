import type { Dispatcher } from '../crew';
import { exceeds, gainOf, type Criterion, type DistanceLoss } from '../factor';
import { measureLosses } from '../groupDistances';
import { sum } from '../rows';
import type { Task } from '../task';
import { selectCandidates, type Candidates, type Group } from './candidates';
import type { Population } from './population';

/** The same gain, summed in two orders, differs by less than this. */
const ROUNDING = 1e-11;

export function isClosed({ lower, upper }: { lower: number; upper: number }): boolean {
  return upper <= lower * (1 + ROUNDING);
}

export interface Witness {
  /** Ascending. */
  readonly rows: readonly number[];
  readonly gains: Readonly<Record<Criterion, number>>;
}

/** What is proven about one factor. Its lower bound moves only on a gain measured here. */
export class Ledger {
  /** Rises whenever a bound moves. */
  revision = 0;
  /** The best gain measured, even if it is within the tolerance of 1 and so no violation. */
  reached = 1;
  private best?: Witness;
  private proven = Infinity;

  constructor(
    readonly criterion: Criterion,
    readonly loss: DistanceLoss,
    /** By bundle. */
    readonly everyone: Candidates,
    private readonly population: Population,
    private readonly dispatcher: Dispatcher,
  ) {}

  get witness(): Witness | undefined {
    return this.best;
  }

  get lower(): number {
    return this.best?.gains[this.criterion] ?? 1;
  }

  get upper(): number {
    return this.proven;
  }

  /** Measures a group of bundles from the definition, and returns its gain. */
  *consider(group: Group): Task<number> {
    if (sum(group.counts) < this.everyone.threshold) return 0;
    const { sites, present } = selectCandidates(this.everyone, group.members);
    const request = { sites, weights: group.counts, loss: this.loss };
    const { result: after } = yield* this.dispatcher.one(measureLosses, request);
    const gains = { fjr: gainOf('fjr', present, after), core: gainOf('core', present, after) };
    const gain = gains[this.criterion];
    if (gain > this.reached) {
      this.reached = gain;
      if (exceeds(gain, 1)) this.best = { rows: this.population.rowsOf(group), gains };
      this.revision++;
    }
    return gain;
  }

  /** Records a proof that no coalition gains more than `upper`. */
  limit(upper: number): void {
    if (!exceeds(upper, 1)) upper = 1;
    if (upper >= this.proven) return;
    this.proven = upper;
    this.revision++;
  }
}
