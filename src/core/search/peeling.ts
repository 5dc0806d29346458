import { improvement, type DistanceLoss } from '../factor';
import { selectLeast } from '../kernels/selection';
import { allRows, rowsWhere, sum, valuesAt } from '../rows';
import type { Task } from '../task';
import { sitesOfKinds, type Population } from './population';

const BUCKETS = 128;

/** The last bucket starts at this many times the radius of a kind's nearest. */
const SPAN = 2.5;

/** The level rises by at least this ratio, which bounds the number of passes. */
const LEAST_RISE = 1.004;

/** The kinds that have not left. */
interface Present {
  readonly places: Int32Array;
  readonly sites: Int32Array;
  readonly weights: Float64Array;
}

/**
 * Caps what each of `kinds` can gain in a coalition made of them, with no table of distances.
 *
 * The kind that can gain least, even with its nearest, leaves first; that makes the others' nearest
 * farther; and so on. The first member of a coalition to leave had all the rest to choose from,
 * so the coalition gains no more than the level at which any of its members left.
 */
export class Peeling {
  private readonly sites: Int32Array;
  private readonly weights: Float64Array;
  private readonly current: Float64Array;
  /** By kind, the weight at each distance, rounded down to a bucket. */
  private readonly histograms: Int32Array;
  private readonly bucketsPerUnit: Float64Array;
  private readonly row: Float64Array;

  constructor(
    private readonly population: Population,
    private readonly loss: DistanceLoss,
    kinds: Int32Array,
    current: Float64Array,
  ) {
    this.sites = sitesOfKinds(population, kinds);
    this.weights = valuesAt(population.weights, kinds);
    this.current = valuesAt(current, kinds);
    this.histograms = new Int32Array(kinds.length * BUCKETS);
    this.bucketsPerUnit = new Float64Array(kinds.length);
    this.row = new Float64Array(kinds.length);
  }

  /** By place in `kinds`. No cap is put below `level`. */
  *caps(level: number): Task<Float64Array> {
    const { places, threshold } = this.population;
    const caps = new Float64Array(this.sites.length);
    let present = this.groupOf(allRows(caps.length));
    while (sum(present.weights) >= threshold) {
      const rowSteps = present.places.length * (places.distances.cost + 4);
      let least = Infinity;
      for (const place of present.places) {
        let loss = this.leastLoss(place);
        if (loss === undefined) {
          this.count(place, present);
          // Fresh buckets fit any finite radius.
          loss = this.leastLoss(place) ?? Infinity;
          yield rowSteps;
        }
        caps[place] = improvement(this.current[place], loss);
        least = Math.min(least, caps[place]);
      }
      yield present.places.length * BUCKETS;
      if (least > level) level = least * LEAST_RISE;
      const leaving = rowsWhere(present.places, (place) => caps[place] <= level);
      present = this.groupOf(rowsWhere(present.places, (place) => caps[place] > level));
      for (const place of leaving) {
        caps[place] = level;
        this.discount(place, present);
        yield rowSteps;
      }
    }
    for (const place of present.places) caps[place] = level;
    return caps;
  }

  private groupOf(places: Int32Array): Present {
    const sites = places.map((place) => this.sites[place]);
    return { places, sites, weights: valuesAt(this.weights, places) };
  }

  private count(place: number, { sites, weights }: Present): void {
    const { row, histograms } = this;
    const { places, threshold } = this.population;
    places.distances.gather(this.sites[place], sites, sites.length, row);
    const { rim } = selectLeast(row, weights, sites.length, threshold);
    const perUnit = rim === Infinity ? 1 : Math.min(Number.MAX_VALUE, BUCKETS / (SPAN * rim));
    this.bucketsPerUnit[place] = perUnit;
    histograms.fill(0, place * BUCKETS, (place + 1) * BUCKETS);
    for (let other = 0; other < sites.length; other++) {
      histograms[place * BUCKETS + bucketOf(row[other], perUnit)] += weights[other];
    }
  }

  private discount(leaver: number, { places, sites }: Present): void {
    const { row, histograms, bucketsPerUnit } = this;
    const weight = this.weights[leaver];
    this.population.places.distances.gather(this.sites[leaver], sites, sites.length, row);
    for (let i = 0; i < places.length; i++) {
      histograms[places[i] * BUCKETS + bucketOf(row[i], bucketsPerUnit[places[i]])] -= weight;
    }
  }

  /** Undefined if the kind is not counted yet, or its nearest reach the open-ended last bucket. */
  private leastLoss(place: number): number | undefined {
    const { threshold } = this.population;
    let need = threshold;
    let total = 0;
    for (let bucket = 0; bucket < BUCKETS - 1; bucket++) {
      const taken = Math.min(need, this.histograms[place * BUCKETS + bucket]);
      total += taken * bucket;
      need -= taken;
      if (need > 0) continue;
      return (this.loss === 'average' ? total / threshold : bucket) / this.bucketsPerUnit[place];
    }
    return undefined;
  }
}

function bucketOf(distance: number, bucketsPerUnit: number): number {
  return Math.min(distance * bucketsPerUnit, BUCKETS - 1) | 0;
}
