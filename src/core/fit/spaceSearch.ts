import type { Encoding, Frame, Recipe } from '../space/frame';
import { SCALERS, type Scaler } from '../space/scale';
import { addTable, type MeanTable, type Strain } from './labelling';
import { mixedTables, mixingSteps } from './mixedTables';
import { misfitBits, priceOf } from './price';
import { Shares } from './shares';
import { recipeOf, scalerOf, slotsOf, usualChoices, type Choice, type Slot } from './slots';
import type { Trial } from './trial';
import { fitWeights, weighingSteps } from './weights';

export interface Candidate {
  readonly recipe: Recipe;
  readonly price: number;
}

interface Rated extends Strain {
  readonly choice: Choice;
  readonly price: number;
  /** The price, and the misfits in bits. */
  readonly score: number;
}

/** A perfect fit at up to this price is not worth trying to beat. */
const PLAIN_PRICE = 7;
const CHEAPEST_PRICE = 1;
/** By how much a score on the sample may be off. */
const SAMPLING_BITS = 6;
const DESCENTS = 3;
const MOST_RANKED_CELLS = 100_000;
const MOST_SWEEPS = 6;
/** After this many steps, a stage starts on nothing new. They are what keeps 10,000 × 30 in time. */
const STAGE_STEPS = 5e6;

/** Proposes spaces in which the sample's probes are nearest their own cluster's mean. */
export class SpaceSearch {
  private readonly slots: readonly Slot[];
  private readonly shares: Shares;
  private readonly scratch: MeanTable;
  private readonly rated: Rated[] = [];

  constructor(
    frame: Frame,
    private readonly declared: Recipe,
    private readonly trial: Trial,
  ) {
    this.slots = slotsOf(frame, declared);
    this.shares = new Shares(this.slots, trial);
    this.scratch = trial.sample.emptyTable();
  }

  /** The best spaces found, the best first, down to about `toBeat` bits. The usual ones are tried first. */
  run(count: number, toBeat: number): Candidate[] {
    const starts: Rated[] = [];
    this.stage(
      usualChoices(this.slots).filter(({ encodings, scaler }) => this.affords(encodings, scaler)),
      (choice) => starts.push(this.rate(choice)),
      Infinity,
    );
    const mostUsual = starts.filter(({ choice }) => choice.scaler === 'standard').slice(0, 1);
    starts.sort(byStrain);
    this.stage(starts, ({ choice }) => this.mix(choice));
    const weighted: Rated[] = [];
    this.stage(['plain', 'log1p'] as const, (encoding) => weighted.push(...this.weigh(encoding)));
    weighted.sort(byStrain);
    const promising = weighted
      .slice(0, DESCENTS)
      .flatMap((start, at) => [start, ...starts.slice(at, at + 1)]);
    const descents = new Set([
      ...promising.slice(0, 1),
      ...mostUsual,
      ...promising,
      ...starts.slice(0, DESCENTS),
    ]);
    this.stage([...descents], (start) => this.descend(this.descend(start, strainOf), scoreOf));
    const unmixed = this.leaders(2).filter(
      (leader) =>
        leader.count > 0 && leader.score < toBeat + SAMPLING_BITS && !starts.includes(leader),
    );
    this.stage(unmixed, ({ choice }) => this.mix(choice), STAGE_STEPS / 2);
    const leaders = this.leaders(count);
    const worst = Math.min(toBeat, ...leaders.map(scoreOf)) + SAMPLING_BITS;
    return leaders
      .filter(({ score }) => score < worst)
      .map(({ choice }) => this.candidateOf(choice));
  }

  /** The declared columns under each scaler, the cheapest first. */
  usualCandidates(): Candidate[] {
    return usualChoices(this.slots)
      .map((choice) => this.candidateOf(choice))
      .sort((a, b) => a.price - b.price);
  }

  private stage<Item>(items: readonly Item[], work: (item: Item) => unknown, steps = STAGE_STEPS) {
    const { allowance } = this.trial;
    const end = allowance.steps + steps;
    for (const item of items) {
      // Among the usual choices, a later one may be cheaper.
      const enough = steps < Infinity ? PLAIN_PRICE : CHEAPEST_PRICE;
      const isSolved = this.rated.some(({ count, price }) => count === 0 && price <= enough);
      if (isSolved || allowance.steps > end || allowance.isSpent()) return;
      work(item);
    }
  }

  /** Quartiles are dear, and those of logarithms are seldom wanted. */
  private affords(encodings: Choice['encodings'], scaler: Scaler): boolean {
    const cells = this.trial.sample.labels.length * encodings.length;
    return scaler !== 'robust' || !encodings.includes('log1p') || cells <= MOST_RANKED_CELLS;
  }

  private candidateOf(choice: Choice): Candidate {
    return { recipe: recipeOf(this.slots, choice, this.declared), price: this.priceOf(choice) };
  }

  private priceOf(choice: Choice): number {
    return priceOf(this.slots, choice, scalerOf(this.declared));
  }

  private leaders(count: number): Rated[] {
    const sorted = this.rated.toSorted((a, b) => a.score - b.score);
    const distinct = new Map(sorted.map((one) => [JSON.stringify(one.choice), one]));
    return [...distinct.values()].slice(0, count);
  }

  private rate(choice: Choice, table = this.shares.tableOf(choice)): Rated {
    const rated = this.ratedAs(choice, this.trial.sample.strain(table));
    this.rated.push(rated);
    return rated;
  }

  private ratedAs(choice: Choice, strain: Strain): Rated {
    const price = this.priceOf(choice);
    const score = price + misfitBits(strain.count, this.trial.sample.probes.length);
    return { choice, price, score, ...strain };
  }

  private mix(choice: Choice): void {
    if (choice.last) return;
    const { sample, allowance } = this.trial;
    const recipe = { ...recipeOf(this.slots, choice, this.declared), metric: 'euclidean' } as const;
    const grid = this.trial.newGrid(recipe);
    if (!grid) return;
    allowance.spend(mixingSteps(grid) + 3 * this.scratch.length * grid.dimensions);
    for (const [last, table] of mixedTables(grid, sample)) this.rate({ ...choice, last }, table);
  }

  /** For each scaler, the best of the sets of columns that lead by their fitted weights. */
  private weigh(favoured: Encoding): Rated[] {
    const { slots, shares } = this;
    const { sample, allowance } = this.trial;
    const usual = slots.map(({ encodings }) =>
      encodings.includes(favoured) ? favoured : encodings[0],
    );
    if (slots.length < 3 || !usual.includes(favoured)) return [];
    const standard = usual.map((encoding, at) => shares.of(at, encoding, 'standard'));
    const weights = fitWeights(standard, sample);
    allowance.spend(weighingSteps(slots.length, sample));
    return SCALERS.filter((scaler) => this.affords(usual, scaler)).map((scaler) => {
      const scaled = usual.map((encoding, at) => shares.of(at, encoding, scaler));
      // Against what the scaler would give it: the same for each column that was clustered.
      const ratios = scaled.map(({ table, weight }, at) =>
        table === standard[at].table ? (weights[at] * standard[at].weight) / weight : weights[at],
      );
      const table = this.scratch.fill(0);
      let encodings: Choice['encodings'] = slots.map(() => undefined);
      const [best] = [...slots.keys()]
        .sort((a, b) => ratios[b] - ratios[a])
        .map((next) => {
          addTable(table, scaled[next].table, scaled[next].weight);
          encodings = encodings.with(next, usual[next]);
          return this.ratedAs({ encodings, scaler }, sample.strain(table));
        })
        .sort(byStrain);
      this.rated.push(best);
      return best;
    });
  }

  /** Changes one slot at a time, the most promising first, for as long as that lowers `measure`. */
  private descend(start: Rated, measure: (rated: Rated) => number): Rated {
    let best = start;
    for (let sweep = 0; sweep < MOST_SWEEPS && !this.trial.allowance.isSpent(); sweep++) {
      const before = best;
      const moves = this.slots
        .flatMap((_, at) => this.changesOf(before.choice, at).map((rated) => ({ at, rated })))
        .filter(({ rated }) => measure(rated) < measure(before))
        .sort((a, b) => measure(a.rated) - measure(b.rated));
      for (const { at, rated } of moves) {
        const moved = this.changesOf(best.choice, at, [rated.choice.encodings[at]]).at(0);
        if (moved && measure(moved) < measure(best)) best = moved;
      }
      if (best === before) break;
    }
    // Taking a large column's table off a sum can leave only rounding, so it is added up anew.
    return this.rate(best.choice);
  }

  private changesOf(
    choice: Choice,
    at: number,
    to = [undefined, ...this.slots[at].encodings],
  ): Rated[] {
    const { shares, scratch: rest } = this;
    const present = choice.encodings[at];
    rest.set(shares.tableOf(choice));
    if (present) {
      const { table, weight } = shares.of(at, present, choice.scaler);
      addTable(rest, table, -weight);
    }
    this.trial.allowance.spend(rest.length * to.length);
    return to.flatMap((encoding) => {
      const encodings = choice.encodings.with(at, encoding);
      if (encoding === present || !encodings.some(Boolean)) return [];
      const share = encoding && shares.of(at, encoding, choice.scaler);
      return this.ratedAs(
        { ...choice, encodings },
        this.trial.sample.strain(rest, share?.table, share?.weight),
      );
    });
  }
}

/** Smoother than the count alone, which leaves a descent on plateaus. */
function strainOf({ count, depth }: Strain): number {
  return count + 4 * depth;
}

function scoreOf({ score }: Rated): number {
  return score;
}

function byStrain(a: Rated, b: Rated): number {
  return strainOf(a) - strainOf(b);
}
