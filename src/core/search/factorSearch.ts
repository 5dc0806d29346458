import { allRows, rowsWhere, sum, valuesAt } from '../rows';
import { asLongAs, counting, type Task } from '../task';
import { coarseArena, exactArena } from './arena';
import { ArenaSearch } from './arenaSearch';
import { findLeads } from './leads';
import type { Bounds, Ledger, Question } from './ledger';
import type { Screening } from './screening';
import { WitnessSearch } from './witnesses';

/** The most items in an arena; its table then takes 50 MB, and each factor has one. */
const MAX_ARENA_SIZE = 2500;

/** Coarser cells than this blur too much to tell anything. */
const KINDS_PER_CELL = 50;

/** What the first round spends on each stage. Each later round doubles it. */
const FIRST_ROUND = { rows: 100, leads: 100, witnesses: 3, arenaSize: 400, steps: 5e7 };

/**
 * Narrows one factor until it is exact or nothing more can be learnt. Each round screens more
 * kinds, looks for witnesses, and searches a finer arena over the kinds still in question.
 */
export class FactorSearch {
  private readonly bounds: Readonly<Bounds>;
  private readonly current: Float64Array;
  /** All who could be in a coalition that beats the best one known. */
  private kinds: Int32Array;
  private readonly explored: Uint8Array;

  constructor(
    private readonly ledger: Ledger,
    private readonly screening: Screening,
    private readonly question: Question,
    private readonly maxArenaSize = MAX_ARENA_SIZE,
  ) {
    this.bounds = ledger.boundsOf(question.criterion, question.loss);
    this.current = ledger.current[question.loss];
    this.kinds = allRows(this.current.length);
    this.explored = new Uint8Array(this.current.length);
  }

  *run(): Task<void> {
    const { ledger, screening, question, bounds } = this;
    const { population } = ledger;
    for (let effort = 1; ; effort *= 2) {
      const wanted = Math.max(FIRST_ROUND.arenaSize * effort, this.kinds.length / KINDS_PER_CELL);
      const size = Math.min(this.maxArenaSize, Math.ceil(wanted));
      const steps = FIRST_ROUND.steps * effort;
      const fitsExactly = () => this.kinds.length <= Math.min(this.maxArenaSize, 2 * size);
      const canReadAllPairs = () =>
        this.kinds.length ** 2 * (population.places.distances.cost + 2) < 16 * steps;

      yield* screening.sharpen(question.loss, bounds.lower, FIRST_ROUND.rows * effort);
      yield* this.seekWitnesses(effort, steps / 4);
      if (!this.dropCapped()) return;
      yield* population.places.keepDistances();
      if (!fitsExactly() && canReadAllPairs()) yield* screening.peel(question.loss);
      if (!this.dropCapped()) return;
      if (fitsExactly()) {
        const arena = yield* exactArena(population, this.current, this.kinds);
        yield* new ArenaSearch(ledger, screening, question, arena).narrow();
        return;
      }
      const byPairs = canReadAllPairs();
      const canLearnMore = yield* this.searchCoarsely({ size, byPairs }, steps + 30 * size ** 2);
      if (!canLearnMore && byPairs && size === this.maxArenaSize) return;
    }
  }

  /** Follows the best leads, other than those within a group that an earlier one ended in. */
  private *seekWitnesses(effort: number, steps: number): Task<void> {
    const { ledger, question, explored } = this;
    let attempts = FIRST_ROUND.witnesses * effort;
    for (const lead of yield* findLeads(ledger, question, this.kinds, FIRST_ROUND.leads * effort)) {
      if (attempts === 0 || steps <= 0 || lead.promise <= this.bounds.lower) return;
      if (explored[lead.centre]) continue;
      explored[lead.centre] = 1;
      const { result: members, spent } = yield* counting(
        new WitnessSearch(ledger, question, lead).run(),
      );
      for (const kind of members) explored[kind] = 1;
      steps -= spent;
      attempts--;
    }
  }

  /** False if too few are left, which settles the factor. */
  private dropCapped(): boolean {
    const { criterion, loss } = this.question;
    const { weights, threshold } = this.ledger.population;
    const { lower } = this.bounds;
    const caps = this.screening.caps[loss];
    this.kinds = rowsWhere(this.kinds, (kind) => caps[kind] > lower);
    if (sum(valuesAt(weights, this.kinds)) >= threshold) return true;
    this.ledger.limit(criterion, loss, lower);
    return false;
  }

  /** False if the same arena again would tell nothing new. */
  private *searchCoarsely(shape: { size: number; byPairs: boolean }, steps: number): Task<boolean> {
    const { ledger, kinds } = this;
    const { lower } = this.bounds;
    const arena = yield* coarseArena(ledger.population, this.current, kinds, shape);
    const search = new ArenaSearch(ledger, this.screening, this.question, arena);
    const ended = yield* asLongAs(search.narrow(), (spent) => spent < steps);
    this.kinds = yield* search.survivors();
    return !ended || this.bounds.lower > lower || this.kinds.length < kinds.length;
  }
}
