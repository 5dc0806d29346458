import { improvement } from '../../factor';
import { Panel, type Nearby } from '../../kernels/panel';
import { selectLeast } from '../../kernels/selection';
import { allRows, rowsWhere, sum, valuesAt } from '../../rows';
import type { Distances } from '../../space/distances';
import type { Task } from '../../task';
import { STEPS_PER_DISTANCE, type Candidates } from '../candidates';
import { JUST_ABOVE } from '../deviation';

// These only steer. Tuned on k-means labels of 4,000 to 54,000 points in 2 to 16 dimensions.
/** Neighbours within this share of a measured least loss are guessed to have about the same. */
const CLOSE = 0.5;
/** That guess is off by at most this share of their distance. */
const GUESSED_SLOPE = 0.4;
/** What leavers cost the rest is guessed this many times over, as a late guess loosens the bound. */
const OVERSTATEMENT = 2;
/** The guesses allow for leavers once those come to this share of a coalition. */
const REPLACED_FROM = 0.003;
/** Companions are first looked for within this many times the guessed rim. */
const REACH = 1.15;
/** The rows are cut down to those who stay once this share has left. */
const STALE_SHARE = 0.1;

export interface PeelingRequest {
  readonly candidates: Candidates;
  /** No limit is put below this. */
  readonly level: number;
  /** The limits may be about this much, relatively, above what peeling can prove. */
  readonly slack: number;
  /** Rows of distances after which to stop. */
  readonly maxRows: number;
}

export interface Peeled {
  /** By candidate, the most that a coalition of the candidates which holds it can gain. */
  readonly limits: Float64Array;
  readonly isComplete: boolean;
}

/**
 * Bounds gains under the average loss. Nobody is better off than with their nearest. Whoever gains no more than some level even then
 * leaves, which makes the others' nearest farther; when nobody can leave, the level rises. The first
 * member of a coalition to leave had all the rest to choose from, so the coalition gains no more than
 * the level at which any of its members left. This holds for any distances.
 *
 * With a triangle inequality (every metric for points, cosine through its root), one candidate's
 * least loss, less the distance, bounds its neighbours' too, so one row lets many leave.
 */
export function peel(distances: Distances, request: PeelingRequest): Task<Peeled> {
  return new Peeling(distances, request).run();
}

/** Those who had not left when the list was made. Each is known by its position. */
interface Stayers {
  readonly candidates: Int32Array;
  readonly sites: Int32Array;
  readonly panel: Panel;
  readonly present: Float64Array;
  /** 0 for those who have left since. */
  readonly weights: Float64Array;
  /** Guesses at the least loss, and at the rim over it. They choose whom to measure, and no more. */
  readonly guesses: Float64Array;
  readonly rimRatios: Float64Array;
}

class Peeling {
  private stayers: Stayers;
  private agents: number;
  private leftSinceListing = 0;
  /** Agents whose leaving the guesses do not yet allow for. */
  private unreplaced = 0;
  private level: number;
  private rows = 0;
  private lastRim = Infinity;
  private readonly limits: Float64Array;
  private readonly nearby: Nearby;

  constructor(
    private readonly distances: Distances,
    private readonly request: PeelingRequest,
  ) {
    const { sites, weights, present } = request.candidates;
    const count = sites.length;
    const staying = weights.slice();
    this.stayers = {
      candidates: allRows(count),
      sites,
      panel: new Panel(distances, sites, staying),
      present,
      weights: staying,
      guesses: new Float64Array(count).fill(Infinity),
      rimRatios: new Float64Array(count).fill(1),
    };
    this.agents = sum(weights);
    this.level = request.level;
    this.limits = new Float64Array(count).fill(Infinity);
    const [nearbyDistances, values] = [new Float64Array(count), new Float64Array(count)];
    this.nearby = { count, positions: new Int32Array(count), distances: nearbyDistances, values };
  }

  *run(): Task<Peeled> {
    const { limits } = this;
    const { slack, maxRows } = this.request;
    while (this.canDeviate && this.level < Infinity) {
      if (this.rows >= maxRows) return { limits, isComplete: false };
      const least = this.leastGuessedLimit();
      yield 3 * this.stayers.sites.length;
      if (least * (1 + slack) > this.level) this.level = least * (1 + slack) ** 1.5;
      // Those with the most to spare go first, since they take the most neighbours along.
      const upTo = Math.min(this.level / (1 + slack), Math.sqrt(least) * Math.sqrt(this.level));
      yield* this.measureThoseUpTo(Math.max(least, upTo));
    }
    return { limits: limits.map((limit) => Math.min(limit, this.level)), isComplete: true };
  }

  private get canDeviate(): boolean {
    return this.agents >= this.request.candidates.threshold;
  }

  private leastGuessedLimit(): number {
    const { present, weights, guesses } = this.stayers;
    let least = Infinity;
    for (let position = 0; position < present.length; position++) {
      if (weights[position] === 0) continue;
      least = Math.min(least, improvement(present[position], guesses[position]));
    }
    return least;
  }

  private *measureThoseUpTo(limit: number): Task<void> {
    for (let position = 0; position < this.stayers.sites.length; position++) {
      const { present, weights, guesses, sites } = this.stayers;
      if (weights[position] === 0) continue;
      if (improvement(present[position], guesses[position]) > limit) continue;
      this.measure(position);
      yield sites.length * STEPS_PER_DISTANCE + 8 * this.nearby.count;
      if (!this.canDeviate || ++this.rows >= this.request.maxRows) return;
      if (this.leftSinceListing > STALE_SHARE * sites.length) position = this.relist(position);
    }
  }

  private measure(position: number): void {
    const { present, guesses, rimRatios } = this.stayers;
    const { threshold } = this.request.candidates;
    const guessedRim = Math.min(guesses[position] * rimRatios[position], this.lastRim * REACH);
    let nearest = this.nearestWithin(position, REACH * guessedRim);
    if (nearest.rim === Infinity) nearest = this.nearestWithin(position, Infinity);
    const leastLoss = nearest.total / threshold;
    const agentsBefore = this.agents;
    this.lastRim = nearest.rim;
    guesses[position] = leastLoss;
    if (improvement(present[position], leastLoss) <= this.level * JUST_ABOVE)
      this.dismiss(position);
    if (leastLoss === Infinity) return;
    const spare = leastLoss - present[position] / this.level;
    this.informNeighbours(
      leastLoss,
      nearest.rim / leastLoss || 1,
      Math.max(CLOSE * leastLoss, spare),
    );
    this.unreplaced += agentsBefore - this.agents;
    if (this.unreplaced > REPLACED_FROM * threshold) this.replaceLeavers();
  }

  private nearestWithin(position: number, reach: number) {
    const { nearby } = this;
    const { panel, sites } = this.stayers;
    panel.within(sites[position], Math.min(reach, Number.MAX_VALUE), nearby);
    const { count, distances, values: weights } = nearby;
    return selectLeast(distances, weights, count, this.request.candidates.threshold);
  }

  /** Lets go those within `radius` of the one measured who cannot gain more than the level. */
  private informNeighbours(leastLoss: number, rimRatio: number, radius: number): void {
    const { present, weights, guesses, rimRatios } = this.stayers;
    const { count, positions, distances } = this.nearby;
    const { reachAfterShift } = this.distances;
    const level = this.level * JUST_ABOVE;
    for (let i = 0; i < count; i++) {
      const distance = distances[i];
      if (distance > radius) continue;
      const position = positions[i];
      if (weights[position] === 0) continue;
      const guess = leastLoss + GUESSED_SLOPE * distance;
      if (guess < guesses[position]) {
        guesses[position] = guess;
        rimRatios[position] = rimRatio;
      }
      guesses[position] = Math.max(guesses[position], leastLoss - GUESSED_SLOPE * distance);
      if (present[position] > level * (leastLoss - distance)) continue;
      const bound = reachAfterShift(leastLoss, distance);
      if (improvement(present[position], bound) <= level) this.dismiss(position);
    }
  }

  private dismiss(position: number): void {
    const { candidates, weights, panel } = this.stayers;
    this.limits[candidates[position]] = this.level;
    this.agents -= weights[position];
    panel.setValue(position, 0);
    this.leftSinceListing++;
  }

  /** Guesses that the latest leavers stood at the one measured, and are replaced from the rim. */
  private replaceLeavers(): void {
    const { guesses, rimRatios } = this.stayers;
    const { count, positions, distances } = this.nearby;
    const share = (OVERSTATEMENT * this.unreplaced) / this.request.candidates.threshold;
    this.unreplaced = 0;
    for (let i = 0; i < count; i++) {
      const position = positions[i];
      const saved = guesses[position] * rimRatios[position] - distances[i];
      // Its positive part, without a branch to mispredict.
      guesses[position] += (share * (saved + Math.abs(saved))) / 2;
    }
  }

  /** Returns the new position of the last stayer up to `position`. */
  private relist(position: number): number {
    const { candidates, sites, present, weights, guesses, rimRatios } = this.stayers;
    const kept = rowsWhere(allRows(sites.length), (stayer) => weights[stayer] > 0);
    const keptSites = kept.map((stayer) => sites[stayer]);
    const keptWeights = valuesAt(weights, kept);
    this.stayers = {
      candidates: kept.map((stayer) => candidates[stayer]),
      sites: keptSites,
      panel: new Panel(this.distances, keptSites, keptWeights),
      present: valuesAt(present, kept),
      weights: keptWeights,
      guesses: valuesAt(guesses, kept),
      rimRatios: valuesAt(rimRatios, kept),
    };
    this.leftSinceListing = 0;
    return kept.findLastIndex((stayer) => stayer <= position);
  }
}
