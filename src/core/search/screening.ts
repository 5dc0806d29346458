import { DISTANCE_LOSSES, improvement, type DistanceLoss } from '../factor';
import { selectLeast } from '../kernels/selection';
import { allRows, rowsWhere } from '../rows';
import type { Task } from '../task';
import type { Ledger } from './ledger';
import { Peeling } from './peeling';

/**
 * Nobody is better off than with their nearest agents. That caps what each kind can gain, which
 * bounds the factors and rules kinds out without any table. One row of distances gives one
 * kind's cap exactly, and by the triangle inequality a cap for all near it.
 */
export class Screening {
  /** By kind, a lower bound on its loss in any group that is large enough. */
  readonly leastLoss: Record<DistanceLoss, Float64Array>;
  /** By kind, the most that a coalition which holds it can gain. */
  readonly caps: Record<DistanceLoss, Float64Array>;
  private readonly measured: Uint8Array;
  private readonly peelings = new Map<DistanceLoss, Task<void>>();
  private readonly row: Float64Array;

  constructor(private readonly ledger: Ledger) {
    const count = ledger.population.sites.length;
    const uncapped = (loss: DistanceLoss) => ledger.current[loss].map((own) => improvement(own, 0));
    this.leastLoss = { average: new Float64Array(count), maximum: new Float64Array(count) };
    this.caps = { average: uncapped('average'), maximum: uncapped('maximum') };
    this.measured = new Uint8Array(count);
    this.row = new Float64Array(count);
  }

  /** Measures up to `rows` kinds, the most promising first, while one might gain more than `factor`. */
  *sharpen(loss: DistanceLoss, factor: number, rows: number): Task<void> {
    const { places, sites } = this.ledger.population;
    for (; rows > 0; rows--) {
      const kind = this.mostPromising(loss, factor);
      if (kind === undefined) break;
      this.measure(kind);
      yield sites.length * (places.distances.cost + 8);
    }
    this.limitFactors(loss);
  }

  /** Lowers the caps by peeling, which reads all pairs. Callers share one run for each loss. */
  *peel(loss: DistanceLoss): Task<void> {
    const run = this.peelings.get(loss) ?? this.runPeeling(loss);
    this.peelings.set(loss, run);
    yield* run;
  }

  private *runPeeling(loss: DistanceLoss): Task<void> {
    const { population, current } = this.ledger;
    const caps = this.caps[loss];
    const level = this.ledger.boundsOf('fjr', loss).lower;
    const kinds = rowsWhere(allRows(caps.length), (kind) => caps[kind] > level);
    const peeled = yield* new Peeling(population, loss, kinds, current[loss]).caps(level);
    kinds.forEach((kind, place) => (caps[kind] = Math.min(caps[kind], peeled[place])));
    this.limitFactors(loss);
  }

  /** A coalition has `threshold` members, and gains no more than the least of their caps. */
  private limitFactors(loss: DistanceLoss): void {
    const { weights, threshold } = this.ledger.population;
    const negated = this.caps[loss].map((cap) => -cap);
    this.ledger.limit('core', loss, -selectLeast(negated, weights, weights.length, threshold).rim);
  }

  private mostPromising(loss: DistanceLoss, factor: number): number | undefined {
    const caps = this.caps[loss];
    let best: number | undefined;
    for (let kind = 0; kind < caps.length; kind++) {
      if (caps[kind] > factor && this.measured[kind] === 0) {
        best = kind;
        factor = caps[kind];
      }
    }
    return best;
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
        const bound = places.distances.raisedReach(least[other], reach, row[other]);
        if (bound > least[other]) this.raise(other, loss, bound);
      }
      this.raise(kind, loss, reach);
    }
    this.measured[kind] = 1;
  }

  private raise(kind: number, loss: DistanceLoss, leastLoss: number): void {
    const caps = this.caps[loss];
    this.leastLoss[loss][kind] = leastLoss;
    caps[kind] = Math.min(caps[kind], improvement(this.ledger.current[loss][kind], leastLoss));
  }
}
