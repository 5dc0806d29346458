import { hasExpired, type Deadline } from '../deadline';
import type { Random } from '../random';
import type { Blocks } from './blocks';
import { NO_BLOCK, type CostTable } from './costTable';
import type { Guard } from './guard';
import { LossTable } from './lossTable';

const STAGES = 10;
const PROPOSALS_PER_BLOCK = 12;
const FINAL_TEMPERATURE = 0.01;

/** What becomes of the penalty's weight after a stage that ends unfair, and after one that does not. */
const TIGHTENING = 1.5;
const LOOSENING = 0.8;

/** How far the price can still fall, in units of the starting temperature, before any cooling. */
const HOPE = 1.5;

/** Added to the pool's strictness at each late stage of a run that has met no fair state. */
const STRICTNESS_STEP = 0.005;

const SWAP_SHARE = 0.3;
const ANYWHERE_SHARE = 0.05;
const HOMEWARD_SHARE = 0.1;

/** Prices this close differ by rounding. */
const SAME_PRICE = 1e-9;

/** A clustering of blocks. */
export interface Arrangement {
  readonly labels: Int32Array;
  readonly price: number;
}

export interface Schedule {
  /** To start from, in units of one block's share of the cost. */
  readonly temperature: number;
  /** The price of a unit of penalty, at first. */
  readonly penaltyWeight: number;
  /** The pool's strictness, at first. */
  readonly strictness: number;
  /** Whether the guard asks for several satisfied members in a coalition that gains much. */
  readonly splitsDemands: boolean;
  /**
   * Clusters of this many agents take no more. Without it, the search can hide a huge cluster's
   * unfairness by plucking one member from each coalition that it knows.
   */
  readonly sizeLimit: number;
  /** The run is given up once it is too far above this price to come back. */
  readonly rivalPrice: number;
}

/** Simulated annealing on the price, with a penalty for missed demands that grows until they are met. */
export class Annealer {
  private readonly table: LossTable;
  private sizeLimit = 0;
  private penaltyWeight = 0;
  /** The price and the weighted penalty of the present state. */
  private energy = 0;
  /** The cheapest state so far that met the demands known at the time. */
  private record: Arrangement | undefined;

  constructor(
    private readonly blocks: Blocks,
    private readonly costs: CostTable,
    private readonly guard: Guard,
    private readonly random: Random,
    private readonly deadline: Deadline,
  ) {
    this.table = new LossTable(blocks, costs.k);
  }

  /** The cheapest clustering met on the way that the guard has nothing against. */
  anneal(start: Int32Array, schedule: Schedule): Arrangement | undefined {
    const { costs, table, guard } = this;
    let best: Arrangement | undefined;
    this.penaltyWeight = schedule.penaltyWeight;
    this.sizeLimit = schedule.sizeLimit;
    guard.pool.relax();
    guard.pool.strictness = schedule.strictness;
    costs.reset(start);
    // The stages past the last, at its temperature, are for a run that has met no fair state yet.
    for (let stage = 0; stage < (best ? 1 : 2) * STAGES && !hasExpired(this.deadline); stage++) {
      const cooled = Math.min(1, stage / (STAGES - 1));
      const hope = HOPE * schedule.temperature * (1 - cooled) ** 2;
      if (stage > 2 && costs.price > schedule.rivalPrice + hope) break;
      table.reset(costs.labels);
      if (!best && stage > STAGES / 2) guard.pool.strictness += STRICTNESS_STEP;
      this.penaltyWeight *= guard.inspect(table.losses, schedule.splitsDemands)
        ? LOOSENING
        : TIGHTENING;
      guard.pool.stress(table.losses);
      const temperature = schedule.temperature ** (1 - cooled) * FINAL_TEMPERATURE ** cooled;
      const record = this.runStage(temperature / this.blocks.count, best);
      if (!record || record === best) continue;
      table.reset(record.labels);
      if (guard.inspect(table.losses, schedule.splitsDemands)) best = record;
    }
    return best;
  }

  private runStage(temperature: number, best: Arrangement | undefined): Arrangement | undefined {
    this.record = best;
    this.settle(this.costs.price, this.guard.pool.penalty(this.table.losses));
    for (let round = 0; round < PROPOSALS_PER_BLOCK && !hasExpired(this.deadline); round++) {
      for (let block = 0; block < this.blocks.count; block++) this.propose(block, temperature);
    }
    return this.record;
  }

  /** Mostly offers a block to a neighbour's cluster, alone or in exchange for that neighbour. */
  private propose(block: number, temperature: number): void {
    const { random } = this;
    const { labels, home, sizes, k } = this.costs;
    const { count, neighbours } = this.blocks;
    const kind = random.fraction();
    const draw = random.fraction();
    const reach = Math.min(count, (3 * count) / k + 4);
    const neighbour = neighbours[block * count + Math.floor(draw * reach)];
    const partner = kind > 1 - SWAP_SHARE ? neighbour : NO_BLOCK;
    let to = labels[neighbour];
    if (kind < ANYWHERE_SHARE) to = Math.floor(draw * k);
    else if (kind < ANYWHERE_SHARE + HOMEWARD_SHARE) to = home[block];
    if (to === labels[block] || (partner === NO_BLOCK && sizes[to] >= this.sizeLimit)) return;
    this.attempt(block, to, partner, this.energy - temperature * Math.log(1 - random.fraction()));
  }

  /** Makes the move if it leaves the energy within `ceiling`. */
  private attempt(block: number, to: number, partner: number, ceiling: number): void {
    const { costs, table } = this;
    const price = costs.priceAfter(block, to, partner);
    if (price > ceiling) return;
    const from = costs.labels[block];
    table.save(from, to);
    table.move(block, from, to);
    if (partner !== NO_BLOCK) table.move(partner, to, from);
    const affordable = (ceiling - price) / this.penaltyWeight;
    const penalty = this.guard.pool.penalty(table.losses, affordable);
    if (penalty > affordable) {
      table.transfer(block, to, from);
      if (partner !== NO_BLOCK) table.transfer(partner, from, to);
      table.restore();
      return;
    }
    costs.move(block, to);
    if (partner !== NO_BLOCK) costs.move(partner, from);
    this.settle(price, penalty);
  }

  private settle(price: number, penalty: number): void {
    this.energy = price + this.penaltyWeight * penalty;
    if (penalty === 0 && price < (this.record?.price ?? Infinity) - SAME_PRICE) {
      this.record = { labels: this.costs.labels.slice(), price };
    }
  }
}
