import { DISTANCE_LOSSES, improvement, type DistanceLoss } from '../factor';
import { placeOfGreatest } from '../rows';
import { selectLeast } from '../kernels/selection';
import type { Task } from '../task';
import type { Ledger } from './ledger';

/**
 * Nobody is better off than with their nearest agents. That caps what each kind can gain, which
 * bounds the factors and rules kinds out without any table. One row of distances gives one
 * kind's cap exactly, and by the triangle inequality a cap for all near it.
 */
export class Screening {
  /** By kind, a lower bound on its loss in any group that is large enough. */
  readonly leastLoss: Record<DistanceLoss, Float64Array>;
  private readonly measured: Uint8Array;
  private readonly row: Float64Array;

  constructor(private readonly ledger: Ledger) {
    const count = ledger.population.sites.length;
    this.leastLoss = { average: new Float64Array(count), maximum: new Float64Array(count) };
    this.measured = new Uint8Array(count);
    this.row = new Float64Array(count);
  }

  greatestGain(kind: number, loss: DistanceLoss): number {
    return improvement(this.ledger.current[loss][kind], this.leastLoss[loss][kind]);
  }

  isMeasured(kind: number): boolean {
    return this.measured[kind] === 1;
  }

  /** Measures up to `rows` kinds, the most promising first, while one might gain more than `factor`. */
  *sharpen(loss: DistanceLoss, factor: number, rows: number): Task<void> {
    const { places, sites, weights, threshold } = this.ledger.population;
    const promise = (kind: number) => (this.measured[kind] ? 0 : this.greatestGain(kind, loss));
    for (; rows > 0; rows--) {
      const kind = placeOfGreatest(sites.length, promise);
      if (promise(kind) <= factor) break;
      this.measure(kind);
      yield sites.length * (places.distances.cost + 20);
    }
    // Every member of a coalition gains at least the factor, so `threshold` caps must reach it.
    const negated = this.row.map((_, kind) => -this.greatestGain(kind, loss));
    this.ledger.limit('core', loss, -selectLeast(negated, weights, sites.length, threshold).rim);
  }

  private measure(kind: number): void {
    const { places, sites, weights, threshold } = this.ledger.population;
    const { row } = this;
    places.distances.gather(sites[kind], sites, sites.length, row);
    const { rim, total } = selectLeast(row, weights, sites.length, threshold);
    const own = { average: total / threshold, maximum: rim };
    for (const loss of DISTANCE_LOSSES) {
      const least = this.leastLoss[loss];
      const reach = own[loss];
      for (let other = 0; other < row.length; other++) {
        least[other] = places.distances.raisedReach(least[other], reach, row[other]);
      }
      least[kind] = reach;
    }
    this.measured[kind] = 1;
  }
}
