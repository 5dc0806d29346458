import { gainOf, TOLERANCE, verdictOf, type DistanceLoss } from '../factor';
import { allRows, greatest, sum, valuesAt } from '../rows';
import { asLongAs, interleave, type Task } from '../task';
import { expand, type Arena } from './arena';
import { averageSolver } from './average/averageSolver';
import { canSplit, split, wholeBand, type Band } from './bands';
import type { Counts, Deviation, DeviationSolver } from './deviation';
import type { Ledger, Question } from './ledger';
import { maximumSolver } from './maximum/maximumSolver';
import type { Screening } from './screening';

const SOLVERS: Record<DistanceLoss, DeviationSolver> = {
  average: averageSolver,
  maximum: maximumSolver,
};

/** A question about a factor is asked this much above it: past rounding, within the tolerance. */
const JUST_ABOVE = 1 + TOLERANCE / 2;

/** A gap this small is closed in one go; stepping through it would repeat the same proof. */
const NARROW_GAP = 0.002;

/** Narrows one factor within an arena, by asking whether a coalition gains more than some value. */
export class ArenaSearch {
  private bands: Band[];
  /** The best gain found by the arena's own distances, which a coarse arena overstates. */
  private bestInArena = 1;
  private readonly leastLoss: Float64Array;
  /** Steps that any single question may take, however little has been spent so far. */
  private readonly patience: number;

  constructor(
    private readonly ledger: Ledger,
    screening: Screening,
    private readonly question: Question,
    private readonly arena: Arena,
  ) {
    const { criterion, loss } = question;
    this.bands = [wholeBand(criterion, arena, ledger.population.threshold, Infinity)];
    this.leastLoss = Float64Array.from(arena.kinds, (kinds) =>
      kinds.reduce((least, kind) => Math.min(least, screening.leastLoss[loss][kind]), Infinity),
    );
    this.patience = 200 * arena.size ** 2 + 100_000;
  }

  /** Ends when the arena has no more to tell. */
  narrow(): Task<void> {
    return interleave([
      { task: this.close(), share: () => (this.isUndecided ? 3 : 1) },
      { task: this.tighten(), share: () => (this.highestBand() ? 2 : 0) },
    ]);
  }

  /** The kinds that may still be in a coalition that beats the best one known. */
  *survivors(): Task<Int32Array> {
    const { lower } = this.bounds;
    const survives = new Uint8Array(this.arena.size);
    for (const band of this.bands.filter(({ upper }) => upper > lower)) {
      const deviation = this.deviation(band, lower);
      const items = deviation ? yield* SOLVERS[this.question.loss].peel(deviation) : [];
      for (const item of items) survives[item] = 1;
    }
    return Int32Array.from(
      this.arena.kinds.flatMap((kinds, item) => (survives[item] ? [...kinds] : [])),
    ).sort();
  }

  private get bounds() {
    return this.ledger.boundsOf(this.question.criterion, this.question.loss);
  }

  private get reached(): number {
    return Math.max(this.bestInArena, this.bounds.lower);
  }

  private get isUndecided(): boolean {
    return verdictOf(this.bounds, this.question.alpha) === 'undecided';
  }

  private upperOf(band: Band): number {
    return Math.min(band.upper, this.bounds.upper);
  }

  private highestBand(): Band | undefined {
    const highest = this.bands.reduce((a, b) => (b.upper > a.upper ? b : a));
    return this.upperOf(highest) > this.reached ? highest : undefined;
  }

  /** Asks the question that settles the matter: first the verdict, then the exact value. */
  private *close(): Task<void> {
    for (let band = this.highestBand(); band; band = this.highestBand()) {
      const { alpha } = this.question;
      const asksVerdict = this.reached < alpha && alpha < this.upperOf(band);
      const asked = band;
      yield* this.ask(band, asksVerdict ? alpha : this.reached, (spent) => {
        return spent < this.patience || !this.isTooWide(asked);
      });
    }
  }

  /** Brings the upper bound down in steps, so that there is one to show if closing takes too long. */
  private *tighten(): Task<void> {
    let stride = 0.5;
    let total = 0;
    for (let band = this.highestBand(); band; band = this.highestBand()) {
      const { reached } = this;
      const upper = this.upperOf(band);
      const gap = upper / reached;
      const goal = gap < 1 + NARROW_GAP ? reached : upper / gap ** stride;
      const limit = Math.max(this.patience, 2 * total);
      const isTooWide = this.isTooWide(band);
      let steps = 0;
      yield* this.ask(band, upper === Infinity ? 4 * reached : goal, (spent) => {
        steps = spent;
        return spent < (isTooWide ? this.patience : limit);
      });
      total += steps;
      if (steps >= limit) stride /= 2;
      else if (steps > total / 2 && steps > this.patience) stride = Math.min(stride, 0.25);
      else if (steps < total / 8) stride = Math.min(0.5, stride * 1.5);
    }
  }

  /** Whether the relaxation gives away a good part of the band's gap. */
  private isTooWide(band: Band): boolean {
    return canSplit(band) && (band.cap / band.floor) ** 3 >= this.upperOf(band) / this.reached;
  }

  /** Does a coalition of the band gain more than `factor`? Gives up when the answer is moot. */
  private *ask(band: Band, factor: number, proceed: (spent: number) => boolean): Task<void> {
    const deviation = this.deviation(band, factor);
    yield 10 * this.arena.size;
    const isLive = () =>
      this.bands.includes(band) && this.reached <= factor && factor < this.upperOf(band);
    const answer = deviation
      ? yield* asLongAs(
          SOLVERS[this.question.loss].find(deviation),
          (spent) => isLive() && proceed(spent),
        )
      : { result: undefined };
    if (!answer) {
      if (isLive() && this.isTooWide(band)) this.split(band);
    } else if (!answer.result) {
      band.upper = Math.min(band.upper, factor);
      const { criterion, loss } = this.question;
      this.ledger.limit(criterion, loss, greatest(this.bands.map(({ upper }) => upper)));
    } else {
      const gain = this.gainInArena(answer.result);
      if (gain > this.reached)
        yield* this.ledger.consider(expand(this.ledger.population, this.arena, answer.result));
      this.bestInArena = Math.max(this.bestInArena, gain);
      if (gain <= factor) this.split(band);
    }
  }

  private split(band: Band): void {
    this.bands = this.bands.flatMap((other) => (other === band ? split(band) : [other]));
  }

  /** Undefined when too few agents are left to ask. */
  private deviation(band: Band, factor: number): Deviation | undefined {
    const { arena, leastLoss } = this;
    const { threshold } = this.ledger.population;
    const allowance = arena.current.map((loss) =>
      Math.min(arena.ceiling, Math.min(loss, band.cap) / (factor * JUST_ABOVE)),
    );
    const mayGain = (item: number) =>
      leastLoss[item] * factor < Math.min(arena.current[item], band.cap);
    const candidates = allRows(arena.size).filter(
      (item) => arena.current[item] >= band.floor && mayGain(item),
    );
    if (sum(valuesAt(arena.weights, candidates)) < threshold) return undefined;
    const atFloor = candidates.filter((item) => arena.current[item] <= band.cap);
    if (atFloor.length === 0) return undefined;
    const required = atFloor.length === 1 ? atFloor[0] : undefined;
    return { items: arena, threshold, candidates, allowance, required };
  }

  private gainInArena(counts: Counts): number {
    const { table, size, current, ceiling } = this.arena;
    const group = allRows(size).filter((item) => counts[item] > 0);
    const agents = sum(counts);
    const after = Float64Array.from(group, (member) => {
      let total = 0;
      let farthest = 0;
      for (const other of group) {
        total += counts[other] * table[member * size + other];
        farthest = Math.max(farthest, table[member * size + other]);
      }
      return farthest > ceiling
        ? Infinity
        : this.question.loss === 'average'
          ? total / agents
          : farthest;
    });
    return gainOf(this.question.criterion, valuesAt(current, group), after);
  }
}
