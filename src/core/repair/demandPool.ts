import { TOLERANCE } from '../factor';

/** What keeps one coalition from leaving: the loss in some slot must be at most that slot's cap. */
export interface Demand {
  readonly slots: readonly number[];
  readonly caps: readonly number[];
}

/** Half of what the audit forgives, so that rounding cannot make the two disagree. */
export const SLACK = 1 + TOLERANCE / 2;

/** Missing a demand by a hair is still missing it. */
const PENALTY_STEP = 0.02;

/** Bounds the penalty where a cap is 0. */
const LEAST_SATISFACTION = 1e-6;

/** More than this slow each move down by more than finding them again would. */
const KEPT_DEMANDS = 400;

const WEIGHT_GROWTH = 1.5;

/** How long a demand is kept: for one annealing run, while it is often missed, or to the end. */
type Lifetime = 'run' | 'while-useful' | 'repair';

interface Entry extends Demand {
  readonly lifetime: Lifetime;
  /** The cap of the slot that watches it. */
  watchedCap: number;
  weight: number;
  lastMissed: number;
}

/**
 * The demands of all coalitions met so far. As in a SAT solver, each is watched by one slot that
 * meets it, and is only looked at again when that slot's loss rises above its cap.
 */
export class DemandPool {
  /** Losses count this many times. Above 1, it also keeps off coalitions much like the known ones. */
  strictness = 1;
  private readonly entries = new Map<string, Entry>();
  private readonly watchers: Entry[][];
  /** For each slot, the least cap among the demands that it watches. */
  private readonly limits: Float64Array;
  /** Set by `satisfaction`. */
  private bestMember = 0;
  private clock = 0;

  constructor(slotCount: number) {
    this.watchers = Array.from({ length: slotCount }, () => []);
    this.limits = new Float64Array(slotCount).fill(Infinity);
  }

  add({ slots, caps }: Demand, lifetime: Lifetime = 'while-useful'): void {
    const key = `${slots.join()}:${caps[0]}`;
    if (this.entries.has(key)) return;
    const slack = caps.map((cap) => cap * SLACK);
    const entry = {
      slots,
      caps: slack,
      lifetime,
      watchedCap: 0,
      weight: 1,
      lastMissed: this.clock,
    };
    this.entries.set(key, entry);
    this.watch(entry, 0);
  }

  /** How badly `losses` miss the demands; 0 if all are met. Stops counting above `ceiling`. */
  penalty(losses: Float64Array, ceiling = Infinity): number {
    const { limits, strictness } = this;
    let total = 0;
    for (let slot = 0; slot < limits.length && total <= ceiling; slot++) {
      if (losses[slot] * strictness > limits[slot])
        total += this.review(slot, losses, ceiling - total);
    }
    return total;
  }

  /** Gives more weight to the demands that `losses` miss, so that the search cannot settle there. */
  stress(losses: Float64Array): void {
    this.watchers.forEach((entries, slot) => {
      const loss = losses[slot] * this.strictness;
      if (loss <= this.limits[slot]) return;
      for (const entry of entries) {
        if (loss > entry.watchedCap && this.satisfaction(entry, losses) < 1) {
          entry.weight *= WEIGHT_GROWTH;
        }
      }
    });
  }

  /** Resets the weights. A crowded pool keeps only the demands that were lately in the way. */
  relax(): void {
    const recent = [...this.entries]
      .filter(([, { lifetime }]) => lifetime !== 'run')
      .sort(([, a], [, b]) => b.lastMissed - a.lastMissed);
    this.entries.clear();
    this.watchers.forEach((entries) => (entries.length = 0));
    this.limits.fill(Infinity);
    recent.forEach(([key, entry], rank) => {
      if (rank >= KEPT_DEMANDS && entry.lifetime !== 'repair') return;
      entry.weight = 1;
      this.entries.set(key, entry);
      this.watch(entry, 0);
    });
  }

  private review(slot: number, losses: Float64Array, ceiling: number): number {
    const entries = this.watchers[slot];
    let total = 0;
    let limit = Infinity;
    for (let at = entries.length - 1; at >= 0; at--) {
      const entry = entries[at];
      if (losses[slot] * this.strictness > entry.watchedCap) {
        const satisfaction = this.satisfaction(entry, losses);
        if (satisfaction >= 1) {
          entries[at] = entries[entries.length - 1];
          entries.pop();
          this.watch(entry, this.bestMember);
          continue;
        }
        entry.lastMissed = ++this.clock;
        total += entry.weight * (PENALTY_STEP - Math.log(satisfaction + LEAST_SATISFACTION));
        if (total > ceiling) return total;
      }
      if (entry.watchedCap < limit) limit = entry.watchedCap;
    }
    this.limits[slot] = limit;
    return total;
  }

  /** The greatest ratio of cap to loss among the members: 1 or more if the demand is met. */
  private satisfaction({ slots, caps }: Entry, losses: Float64Array): number {
    let best = 0;
    for (let member = 0; member < slots.length; member++) {
      const loss = losses[slots[member]] * this.strictness;
      if (loss === 0 || caps[member] > best * loss) {
        this.bestMember = member;
        if (loss === 0) return Infinity;
        best = caps[member] / loss;
      }
    }
    return best;
  }

  private watch(entry: Entry, member: number): void {
    const slot = entry.slots[member];
    entry.watchedCap = entry.caps[member];
    this.watchers[slot].push(entry);
    this.limits[slot] = Math.min(this.limits[slot], entry.watchedCap);
  }
}
