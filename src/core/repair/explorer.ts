import type { Deadline } from '../deadline';
import type { Random } from '../random';
import { greatest } from '../rows';
import { Annealer, type Arrangement } from './annealer';
import type { Blocks } from './blocks';
import { CostTable } from './costTable';
import type { Guard } from './guard';
import { matchLabels } from './matchLabels';
import { captureBalls, reseed } from './restarts';

const TEMPERATURE = { hot: 0.4, warm: 0.15, cool: 0.04 };
const RESEEDS_PER_ROUND = 3;

// Each run draws its settings from these ranges, since no one setting suits all instances.
type Range = readonly [least: number, greatest: number];
const PENALTY_WEIGHTS: Range = [1, 20];
/** In units of n/k. */
const SIZE_LIMITS: Range = [1.2, 1.9];
const STRICTNESSES: Range = [1.01, 1.05];
const BALL_SIZES: Range = [1, 1.6];

/** With more blocks, coalitions are too many to learn singly, and runs need help to end fair. */
const MAX_LEARNABLE_BLOCKS = 200;
/** The share of such runs that split demands when there is a fair rival. The others end cheaper. */
const SPLITTING_SHARE = 0.4;

/** Above this price, there is so much to gain that runs start hotter and stricter in proportion. */
const USUAL_PRICE = 0.1;

/** Chooses where annealing runs start and how they go. Works on blocks, and audits nothing. */
export class Explorer {
  private readonly costs: CostTable;
  private readonly annealer: Annealer;
  private readonly evenSize: number;

  constructor(
    private readonly blocks: Blocks,
    input: Int32Array,
    k: number,
    guard: Guard,
    private readonly random: Random,
    deadline: Deadline,
  ) {
    const numbers = new Map([...new Set(input)].map((label, number) => [label, number]));
    const home = blocks.leaders.map((leader) => numbers.get(input[leader]) ?? 0);
    this.costs = new CostTable(blocks, home, Math.min(k, blocks.count));
    this.annealer = new Annealer(blocks, this.costs, guard, random, deadline);
    this.evenSize = input.length / k;
  }

  /** The best of a run from each of these clusterings of agents. */
  fromStarts(starts: readonly Int32Array[]): Arrangement | undefined {
    let best: Arrangement | undefined;
    for (const labels of starts) {
      const start = this.blocks.leaders.map((leader) => labels[leader]);
      best = cheaper(best, this.run(start, TEMPERATURE.warm, best));
    }
    return best;
  }

  /** The best of `incumbent` and a round of runs: afresh, from it, and from its clusters reseeded. */
  improve(incumbent: Arrangement | undefined): Arrangement | undefined {
    const { blocks, random } = this;
    const { home, k } = this.costs;
    let best = incumbent;
    const tryFrom = (start: Int32Array, temperature = TEMPERATURE.warm) => {
      best = cheaper(best, this.run(start, temperature, best));
    };
    tryFrom(home, TEMPERATURE.hot);
    tryFrom(captureBalls(blocks, this.evenSize * this.draw(BALL_SIZES), k));
    for (let run = 0; run < RESEEDS_PER_ROUND; run++) {
      tryFrom(reseed(blocks, best?.labels ?? home, k, random));
    }
    if (best) tryFrom(best.labels);
    return best;
  }

  /** A clustering close to `arrangement` that also meets the demands added since it was found. */
  mend(arrangement: Arrangement): Arrangement | undefined {
    return this.run(arrangement.labels, TEMPERATURE.cool, arrangement, Infinity);
  }

  private run(
    start: Int32Array,
    temperature: number,
    model: Arrangement | undefined,
    rivalPrice = model?.price ?? Infinity,
  ): Arrangement | undefined {
    const stake = Math.max(1, Math.min(model?.price ?? 0, 1) / USUAL_PRICE);
    const scale = this.draw([Math.sqrt(stake), stake]);
    const isCrowded = this.blocks.count > MAX_LEARNABLE_BLOCKS;
    const result = this.annealer.anneal(this.align(start), {
      temperature: temperature * scale,
      penaltyWeight: (this.draw(PENALTY_WEIGHTS) * scale) / this.costs.k,
      sizeLimit: Math.max(this.evenSize * this.draw(SIZE_LIMITS), 1.1 * this.largestCluster(model)),
      strictness: isCrowded ? this.draw(STRICTNESSES) : 1,
      splitsDemands:
        isCrowded && (rivalPrice === Infinity || this.random.fraction() < SPLITTING_SHARE),
      rivalPrice,
    });
    if (!result) return undefined;
    const labels = this.align(result.labels);
    this.costs.reset(labels);
    return { labels, price: this.costs.price };
  }

  private largestCluster(arrangement: Arrangement | undefined): number {
    const sizes = new Int32Array(this.costs.k);
    arrangement?.labels.forEach((label, block) => (sizes[label] += this.blocks.sizes[block]));
    return greatest(sizes);
  }

  /** Uniformly on a logarithmic scale. */
  private draw([least, most]: Range): number {
    return least * (most / least) ** this.random.fraction();
  }

  /** Numbers the clusters from 0 to k − 1, so that the most blocks are at home. */
  private align(labels: Int32Array): Int32Array {
    const { home, k } = this.costs;
    const matched = matchLabels(home, labels);
    const used = new Set(matched);
    const spare = [...Array(k).keys()].filter((label) => !used.has(label));
    const excess = [...used].filter((label) => label >= k);
    return matched.map((label) => (label < k ? label : spare[excess.indexOf(label)]));
  }
}

function cheaper(best: Arrangement | undefined, other: Arrangement | undefined) {
  return other && other.price < (best?.price ?? Infinity) ? other : best;
}
