import { allRows, sum, valuesAt } from '../rows';
import { asLongAs, type Task } from '../task';
import { coarseArena, exactArena } from './arena';
import { ArenaSearch, type Question } from './arenaSearch';
import { tryBall } from './ballWitnesses';
import type { Ledger } from './ledger';
import type { Screening } from './screening';

/** The most items in an arena; its table then takes 50 MB, and each factor has one. */
const MAX_ARENA_SIZE = 2500;
const FIRST_ARENA_SIZE = 400;
const FIRST_ROWS = 100;
const BALLS_PER_ROUND = 3;

/**
 * Narrows one factor until it is exact or nothing more can be learnt. Each round screens more
 * kinds, tries a few balls and searches a finer arena over the kinds that are still in question.
 */
export function* searchFactor(
  ledger: Ledger,
  screening: Screening,
  question: Question,
  maxArenaSize = MAX_ARENA_SIZE,
): Task<void> {
  const { population } = ledger;
  const { criterion, loss } = question;
  const bounds = ledger.boundsOf(criterion, loss);
  const current = ledger.current[loss];
  const triedCentres = new Set<number>();
  let kinds = allRows(current.length);
  for (let effort = 1; ; effort *= 2) {
    yield* screening.sharpen(loss, bounds.lower, FIRST_ROWS * effort);
    const centres = kinds
      .filter((kind) => screening.isMeasured(kind) && !triedCentres.has(kind))
      .sort((a, b) => screening.greatestGain(b, loss) - screening.greatestGain(a, loss) || a - b);
    for (const centre of centres.subarray(0, BALLS_PER_ROUND)) {
      triedCentres.add(centre);
      yield* tryBall(ledger, centre, criterion, loss);
    }

    kinds = kinds.filter((kind) => screening.greatestGain(kind, loss) > bounds.lower);
    if (sum(valuesAt(population.weights, kinds)) < population.threshold) {
      ledger.limit(criterion, loss, bounds.lower);
      return;
    }
    const size = Math.min(maxArenaSize, FIRST_ARENA_SIZE * effort);
    if (kinds.length <= Math.min(maxArenaSize, 2 * size)) {
      const arena = yield* exactArena(population, current, kinds);
      yield* new ArenaSearch(ledger, screening, question, arena).narrow();
      return;
    }
    const steps = 1e8 * effort;
    const byPairs = (kinds.length ** 2 / 2) * (population.places.distances.cost + 2) < 2 * steps;
    const arena = yield* coarseArena(population, current, kinds, { size, byPairs });
    const search = new ArenaSearch(ledger, screening, question, arena);
    const { lower } = bounds;
    const ended = yield* asLongAs(search.narrow(), (spent) => spent < steps);
    const survivors = yield* search.survivors();
    const isSpent = ended && byPairs && size === maxArenaSize && bounds.lower === lower;
    if (isSpent && survivors.length === kinds.length) return;
    kinds = survivors;
  }
}
