import { improvement } from '../factor';
import { selectLeast } from '../kernels/selection';
import { allRows, placeOfGreatest, rowsWhere, sum, valuesAt } from '../rows';
import type { Task } from '../task';
import type { Lead } from './leads';
import type { Ledger, Question } from './ledger';
import { sitesOfKinds } from './population';

/** A group is looked for among this many thresholds' worth of the centre's nearest. */
const POOL_THRESHOLDS = 3;
/** And among those whose loss is at least this share of the lead's floor. */
const FLOOR_LEEWAY = 0.8;
const ROUNDS = 8;
const MAX_SAMPLED_MEMBERS = 100;
const FLOORS_TRIED = 10;

/**
 * Looks for a good coalition near one kind, and proves nothing. It starts from a ball, estimates
 * what each neighbour's loss in the group would be, takes those best served, and repeats.
 */
export class WitnessSearch {
  private readonly kinds: Int32Array;
  private readonly sites: Int32Array;
  private readonly weights: Float64Array;
  private readonly current: Float64Array;
  private readonly toCentre: Float64Array;

  constructor(
    private readonly ledger: Ledger,
    private readonly question: Question,
    { centre, floor }: Lead,
  ) {
    const { population } = ledger;
    const { places, sites, weights, threshold } = population;
    const current = ledger.current[question.loss];
    const row = new Float64Array(sites.length);
    places.distances.gather(sites[centre], sites, sites.length, row);
    for (let kind = 0; kind < row.length; kind++) {
      if (current[kind] < FLOOR_LEEWAY * floor) row[kind] = Infinity;
    }
    const { rim } = selectLeast(row, weights, row.length, POOL_THRESHOLDS * threshold);
    this.kinds = rowsWhere(
      allRows(row.length),
      (kind) => row[kind] <= rim && row[kind] < Infinity && current[kind] > 0,
    );
    this.sites = sitesOfKinds(population, this.kinds);
    this.weights = valuesAt(weights, this.kinds);
    this.current = valuesAt(current, this.kinds);
    this.toCentre = valuesAt(row, this.kinds);
  }

  /** Offers the ledger what it finds, and returns the kinds in it. */
  *run(): Task<Int32Array> {
    if (sum(this.weights) < this.ledger.population.threshold) return this.kinds;
    let counts = this.bestServed(this.toCentre);
    yield* this.offer(counts);
    let estimates: Float64Array | undefined;
    for (let round = 0; round < ROUNDS; round++) {
      const latest = yield* this.estimateLosses(counts);
      // Half steps, since whole ones swing from one side of the best group to the other.
      estimates = estimates?.map((earlier, place) => (earlier + latest[place]) / 2) ?? latest;
      counts = this.bestServed(estimates);
    }
    yield* this.offer(counts);
    return rowsWhere(this.kinds, (_, place) => counts[place] > 0);
  }

  private offer(counts: Float64Array): Task<void> {
    const byKind = new Float64Array(this.ledger.population.weights.length);
    this.kinds.forEach((kind, place) => (byKind[kind] = counts[place]));
    return this.ledger.consider(byKind);
  }

  /** From a sample of the members. A high power mean stands in for the maximum, which is too jumpy. */
  private *estimateLosses(counts: Float64Array): Task<Float64Array> {
    const { places, threshold } = this.ledger.population;
    const { sites } = this;
    const isAverage = this.question.loss === 'average';
    const unit = selectLeast(this.toCentre, this.weights, sites.length, threshold).rim || 1;
    const agentsPerSample = Math.max(1, threshold / MAX_SAMPLED_MEMBERS);
    const totals = new Float64Array(sites.length);
    const row = new Float64Array(sites.length);
    for (let member = 0, owed = 0; member < sites.length; member++) {
      owed += counts[member];
      if (owed < agentsPerSample) continue;
      places.distances.gather(sites[member], sites, sites.length, row);
      addPowers(totals, row, { unit, weight: owed / threshold, squarings: isAverage ? 0 : 3 });
      owed = 0;
      yield sites.length * (places.distances.cost + 4);
    }
    return totals.map((total) => unit * (isAverage ? total : total ** (1 / 8)));
  }

  private bestServed(losses: Float64Array): Float64Array {
    const { current, weights } = this;
    const { threshold } = this.ledger.population;
    if (this.question.criterion === 'core') {
      return this.cheapest(losses.map((loss, place) => -improvement(current[place], loss)));
    }
    // FJR is held down by the least present loss, so all below some floor are barred.
    const negated = current.map((loss) => -loss);
    const spare = sum(weights) - threshold;
    const options = Array.from({ length: FLOORS_TRIED }, (_, i) => {
      const above = threshold + Math.floor((spare * (i + 1)) / FLOORS_TRIED);
      const floor = -selectLeast(negated, weights, weights.length, above).rim;
      const costs = losses.map((loss, place) => (current[place] < floor ? Infinity : loss));
      return {
        costs,
        gain: improvement(floor, selectLeast(costs, weights, costs.length, threshold).rim),
      };
    });
    return this.cheapest(options[placeOfGreatest(options.length, (i) => options[i].gain)].costs);
  }

  private cheapest(costs: Float64Array): Float64Array {
    const { weights } = this;
    const { threshold } = this.ledger.population;
    const { rim } = selectLeast(costs, weights, costs.length, threshold);
    const counts = weights.map((weight, place) => (costs[place] < rim ? weight : 0));
    for (
      let place = 0, missing = threshold - sum(counts);
      missing > 0 && place < costs.length;
      place++
    ) {
      if (costs[place] !== rim) continue;
      counts[place] = Math.min(weights[place], missing);
      missing -= counts[place];
    }
    return counts;
  }
}

function addPowers(
  totals: Float64Array,
  row: Float64Array,
  { unit, weight, squarings }: { unit: number; weight: number; squarings: number },
): void {
  const perUnit = 1 / unit;
  for (let place = 0; place < totals.length; place++) {
    let power = row[place] * perUnit;
    for (let i = 0; i < squarings; i++) power *= power;
    totals[place] += weight * power;
  }
}
