import type { Space } from '../agents';
import { checkpoint, type Control } from '../deadline';
import { TOLERANCE } from '../factor';
import { permutation, sampleRows, seededRandom, type Random } from '../random';
import { distancesOf, type Distances } from '../space/distances';
import { withFiniteDistances } from '../space/finiteDistances';
import { entitlementThreshold } from '../threshold';
import { spreadCentres, type SeededControl } from './kMeansSeeding';

/** A round of swaps is quadratic, so more agents than this are represented by a sample. */
const MAX_SEARCHED_AGENTS = 5000;

/** Up to this size the best of several starts is kept, which matches or beats PAM's greedy one. */
const MAX_RESTARTED_AGENTS = 1000;
const STARTS = 5;

/** k-medoids by FasterPAM (Schubert and Rousseeuw, 2021), from k-means++ style starts. */
export function kMedoids(space: Space, k: number, options: SeededControl = {}): Int32Array {
  entitlementThreshold(space.size, k);
  const random = seededRandom(options.seed);
  const distances = distancesOf(withFiniteDistances(space).space);
  const rows = sampleRows(space.size, Math.max(MAX_SEARCHED_AGENTS, 2 * k), random);
  const searched = distances.select(rows);
  const starts = space.size <= MAX_RESTARTED_AGENTS ? STARTS : 1;
  const results = Array.from({ length: starts }, (_, start) =>
    searchMedoids(searched, k, random, {
      deadline: options.deadline,
      onProgress: (share) => options.onProgress?.((start + share) / starts),
    }),
  );
  const best = results.reduce((a, b) => (b.cost < a.cost ? b : a));
  const medoids = best.medoids.map((medoid) => rows[medoid]).sort((a, b) => a - b);
  return new Medoids(distances, medoids, { deadline: options.deadline }).nearest;
}

function searchMedoids(distances: Distances, k: number, random: Random, control: Control): Medoids {
  const { size } = distances;
  const costsOf = (centre: number, out: Float64Array) => {
    checkpoint(control, 0);
    distances.row(centre, out);
  };
  const state = new Medoids(distances, spreadCentres(size, k, costsOf, random), control);
  const order = permutation(size, random);
  for (let tried = 0, sinceSwap = 0; sinceSwap < size; tried++) {
    checkpoint(control, tried / (tried + size));
    sinceSwap = state.trySwap(order[tried % size]) ? 1 : sinceSwap + 1;
  }
  return state;
}

/** Medoids, with each agent's two nearest: enough to price all swaps of a candidate in one pass. */
class Medoids {
  readonly nearest: Int32Array;
  private readonly second: Int32Array;
  private readonly toNearest: Float64Array;
  private readonly toSecond: Float64Array;
  private readonly row: Float64Array;
  private readonly removalCosts: Float64Array;

  constructor(
    private readonly distances: Distances,
    readonly medoids: number[],
    control: Control,
  ) {
    const { size } = distances;
    this.nearest = new Int32Array(size);
    this.second = new Int32Array(size);
    this.toNearest = new Float64Array(size);
    this.toSecond = new Float64Array(size);
    this.row = new Float64Array(size);
    this.removalCosts = new Float64Array(medoids.length);
    for (let i = 0; i < size; i++) {
      if (i % 1024 === 0) checkpoint(control, 0);
      this.rank(i);
    }
  }

  get cost(): number {
    return this.toNearest.reduce((sum, distance) => sum + distance, 0);
  }

  /** Puts `candidate` in place of the medoid that is missed least, if that lowers the cost. */
  trySwap(candidate: number): boolean {
    const { row, toNearest, toSecond, nearest, removalCosts } = this;
    this.distances.row(candidate, row);
    removalCosts.fill(0);
    let saved = 0;
    for (let i = 0; i < row.length; i++) {
      if (row[i] < toNearest[i]) saved += toNearest[i] - row[i];
      else removalCosts[nearest[i]] += Math.min(row[i], toSecond[i]) - toNearest[i];
    }
    const slot = removalCosts.reduce(
      (best, cost, at) => (cost < removalCosts[best] ? at : best),
      0,
    );
    if (removalCosts[slot] >= saved * (1 - TOLERANCE)) return false;
    this.medoids[slot] = candidate;
    for (let i = 0; i < row.length; i++) {
      if (nearest[i] === slot || this.second[i] === slot) this.rank(i);
      else this.offer(i, slot, row[i]);
    }
    return true;
  }

  private rank(i: number): void {
    this.toNearest[i] = this.toSecond[i] = Infinity;
    this.medoids.forEach((medoid, slot) => this.offer(i, slot, this.distances.between(i, medoid)));
  }

  private offer(i: number, slot: number, distance: number): void {
    if (distance < this.toNearest[i]) {
      this.second[i] = this.nearest[i];
      this.toSecond[i] = this.toNearest[i];
      this.nearest[i] = slot;
      this.toNearest[i] = distance;
    } else if (distance < this.toSecond[i]) {
      this.second[i] = slot;
      this.toSecond[i] = distance;
    }
  }
}
