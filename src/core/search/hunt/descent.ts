import type { Criterion, DistanceLoss } from '../../factor';
import { addPowerTile, type Source } from '../../kernels/pairPowers';
import { MAX_COLUMNS } from '../../kernels/pairSums';
import { Panel } from '../../kernels/panel';
import { selectLeast } from '../../kernels/selection';
import { addMultiple, positionOfGreatest, sum } from '../../rows';
import type { Distances } from '../../space/distances';
import type { Task } from '../../task';
import { STEPS_PER_DISTANCE, type Candidates, type Group } from '../candidates';
import { evenSample, sampleOfGroup } from './evenSample';

/** A term this many powers of e below the greatest is left out of a sum. */
const NEGLIGIBLE_EXPONENT = 10;

export interface Objective {
  readonly criterion: Criterion;
  readonly loss: DistanceLoss;
}

export interface Move {
  /** The worst member is stood in for by a power mean with the exponent 2 to the `sharpness`. */
  readonly sharpness: number;
  /** The share of the group that may be swapped. */
  readonly turnover: number;
  /** Members whose distances stand in for those of all. */
  readonly sampled: number;
}

/**
 * Improves a group within a pool by swaps, and proves nothing. A gain is set by its worst member, so
 * most swaps leave it as it is. A power mean in its place gives every candidate a price: how much
 * worse the group is for holding it. The dearest members go and the cheapest outsiders come.
 */
export class Descent {
  /** The group's gain before the last move, by the samples. */
  estimate = 0;
  /** The pool, in tiles that the kernels can hold. */
  private readonly panels: Panel[] = [];
  private readonly row: Float64Array;
  /** By candidate: turns a loss into a strain, of which the gain is the inverse. */
  private readonly perLoss: Float64Array;
  /** By candidate, its strain in the group, as last estimated. */
  private strains: Float64Array;

  constructor(
    distances: Distances,
    private readonly objective: Objective,
    private readonly pool: Candidates,
    /** By candidate of the pool, how many of its agents are in the group. */
    public amounts: Float64Array,
  ) {
    for (let left = 0; left < pool.sites.length; left += MAX_COLUMNS) {
      this.panels.push(new Panel(distances, pool.sites.subarray(left, left + MAX_COLUMNS)));
    }
    this.row = new Float64Array(pool.sites.length);
    this.perLoss = pool.present.map((loss) => (objective.criterion === 'core' ? 1 / loss : 1));
    this.strains = new Float64Array(amounts.length).fill(1);
  }

  static fromCheapest(
    distances: Distances,
    objective: Objective,
    pool: Candidates,
    prices: Float64Array,
  ): Descent {
    return new Descent(distances, objective, pool, cheapest(prices, pool.weights, pool.threshold));
  }

  *move(move: Move): Task<void> {
    const prices = yield* this.prices(move);
    const { weights, threshold } = this.pool;
    const staying = threshold - Math.ceil(move.turnover * threshold);
    const kept = cheapest(prices, this.amounts, staying);
    const others = weights.map((weight, i) => weight - kept[i]);
    this.amounts = cheapest(prices, others, threshold - staying).map((own, i) => own + kept[i]);
    yield 40 * weights.length;
  }

  /** Under the maximum loss the strained members matter most, so they are drawn most often. */
  private sampleFor({ sharpness, sampled }: Move): Group {
    const { amounts, strains } = this;
    const plain = sampleOfGroup(amounts, sampled);
    const isWhole = plain.members.every((member, i) => plain.counts[i] === amounts[member]);
    if (this.objective.loss === 'average' || isWhole) return plain;
    const odds = relativePowers(strains, amounts, sharpness - 1).map((power) => power + 0.1);
    const { members, counts } = evenSample(
      amounts.map((amount, i) => amount && amount * odds[i]),
      sampled,
    );
    return { members, counts: counts.map((count, i) => count / odds[members[i]]) };
  }

  *prices(move: Move): Task<Float64Array> {
    const sample = this.sampleFor(move);
    const { amounts, objective, pool } = this;
    const prices = yield* objective.loss === 'average'
      ? this.averagePrices(move, sample)
      : this.maximumPrices(move, sample);
    this.estimate = 1 / greatestAmong(this.strains, amounts);
    if (objective.criterion === 'fjr') {
      // The least present loss holds the gain down too.
      const smallness = pool.present.map((loss) => 1 / loss);
      this.estimate /= greatestAmong(smallness, amounts);
      relativePowers(smallness, amounts, move.sharpness).forEach((own, i) => (prices[i] += own));
    }
    return prices.map((price) => (Number.isNaN(price) ? Infinity : price));
  }

  /** A candidate's own strain, and what it adds to the strained members'. */
  private *averagePrices({ sharpness, sampled }: Move, sample: Group): Task<Float64Array> {
    const { amounts, perLoss } = this;
    const losses = yield* this.meanDistances(sample, () => 1);
    this.strains = losses.map((loss, i) => loss * perLoss[i]);
    const own = relativePowers(this.strains, amounts, sharpness);
    const pressures = amounts.map((amount, i) => amount && amount * own[i]);
    const strained = sampleOfGroup(pressures, sampled);
    const added = yield* this.meanDistances(strained, (member) => 2 ** sharpness / losses[member]);
    return own.map((price, i) => price + added[i]);
  }

  private *meanDistances(from: Group, scaleOf: (member: number) => number): Task<Float64Array> {
    const { row } = this;
    const means = new Float64Array(row.length);
    const total = sum(from.counts);
    for (let i = 0; i < from.members.length; i++) {
      this.measureFrom(from.members[i]);
      addMultiple(means, row, (scaleOf(from.members[i]) * from.counts[i]) / total);
      yield row.length * STEPS_PER_DISTANCE;
    }
    return means;
  }

  /** A power of each pair's strain, summed over the members. */
  private *maximumPrices({ sharpness }: Move, sample: Group): Task<Float64Array> {
    const { amounts, perLoss, row, panels } = this;
    const { sites } = this.pool;
    const strains = new Float64Array(row.length);
    const totals = new Float64Array(row.length);
    // The strain of the member that was worst before is about the greatest: it keeps powers in range.
    const worst = positionOfGreatest(row.length, (i) => (amounts[i] > 0 ? this.strains[i] : -1));
    this.measureFrom(worst);
    const first = row.map((distance, i) => distance * Math.max(perLoss[i], perLoss[worst]));
    const unit = greatestAmong(first, amounts);
    const least = unit * Math.exp(-NEGLIGIBLE_EXPONENT / 2 ** sharpness);
    const powers = { scales: perLoss, amounts, strains, totals };
    const sourceOf = (member: number, weight: number): Source => {
      return { site: sites[member], scale: perLoss[member], weight, strain: 0 };
    };
    const taken = new Set(sample.members);
    let sources = Array.from(sample.members, (member, i) => sourceOf(member, sample.counts[i]));
    while (sources.length > 0) {
      for (const [tile, panel] of panels.entries()) {
        addPowerTile(powers, sources, panel, tile * MAX_COLUMNS, {
          least,
          unit,
          squarings: sharpness,
        });
        yield (sources.length * row.length * (STEPS_PER_DISTANCE + 1)) / panels.length;
      }
      // A sample misses the few members that set the gain, so each one's farthest is added to it.
      sources = sources.flatMap(({ farthest }) => {
        if (farthest === undefined || taken.has(farthest)) return [];
        taken.add(farthest);
        return [sourceOf(farthest, amounts[farthest])];
      });
    }
    this.strains = strains;
    // A pair counts once for each of its ends.
    return relativePowers(totals, amounts, 0).map((price) => 2 * price);
  }

  /** Fills `row`. */
  private measureFrom(candidate: number): void {
    this.panels.forEach((panel, tile) => {
      panel.row(this.pool.sites[candidate], this.row.subarray(tile * MAX_COLUMNS));
    });
  }
}

function raised(value: number, squarings: number): number {
  for (let i = 0; i < squarings; i++) value *= value;
  return value;
}

function greatestAmong(values: Float64Array, amounts: Float64Array): number {
  let most = 0;
  for (let i = 0; i < values.length; i++) if (amounts[i] > 0 && values[i] > most) most = values[i];
  return most;
}

/** Each value, squared so many times, over the mean of that among the members. */
function relativePowers(values: Float64Array, amounts: Float64Array, squarings: number) {
  const unit = greatestAmong(values, amounts);
  const powers = new Float64Array(values.length);
  let total = 0;
  for (let i = 0; i < values.length; i++) {
    powers[i] = values[i] === unit ? 1 : raised(values[i] / unit, squarings);
    if (amounts[i] > 0) total += amounts[i] * powers[i];
  }
  const perMean = sum(amounts) / total;
  for (let i = 0; i < powers.length; i++) powers[i] *= perMean;
  return powers;
}

/** How many of each candidate's `available` agents are among the `need` cheapest. */
function cheapest(prices: Float64Array, available: Float64Array, need: number): Float64Array {
  const taken = new Float64Array(prices.length);
  if (need === 0) return taken;
  const { rim } = selectLeast(prices, available, prices.length, need);
  for (let i = 0; i < prices.length; i++) if (prices[i] < rim) need -= taken[i] = available[i];
  for (let i = 0; need > 0 && i < prices.length; i++) {
    if (prices[i] === rim) need -= taken[i] = Math.min(available[i], need);
  }
  return taken;
}
