import { hasExpired, type Deadline } from '../../deadline';
import type { Random } from '../../random';
import { greatest } from '../../rows';
import { entitlementThreshold } from '../../threshold';
import { Annealing, solutionOf, type Solution, type Workspace } from './annealing';
import { Arrangement } from './arrangement';
import { SLACK, type Aim } from '../cut';
import type { Effort, Errand } from '../strategy';
import { CutPool } from './cutPool';
import type { Goal } from '../goal';
import { matchLabels } from '../matchLabels';
import { harmBaseline } from '../price';
import { captureBalls, reseed } from './restarts';
import type { Sample } from './sample';
import { Separation } from './separation/separation';
import { timeShare } from '../timeShare';
import { ANNEALING, MARGIN, PRICE, RUNS, TIME } from '../tuning';

/** What the local search is to solve. */
export interface Subproblem extends Effort {
  readonly aim: Aim;
  readonly maxHarm: number;
}

export function subproblemOf({ target, effort }: Errand, { maxHarm }: Goal): Subproblem {
  return { ...effort, aim: { average: target, maximum: target }, maxHarm };
}

interface Run {
  readonly temperature: number;
  readonly stages: number;
  /** The greatest ratio of an average loss to its baseline that is allowed. */
  readonly harm: number;
  /** The solution to beat. */
  readonly rival?: Solution;
  /** Whether clusters are limited to the size of the start's largest. Otherwise the limit is drawn. */
  readonly keepsSizeLimit?: boolean;
}

/** Chooses where annealing runs start and how they go. It works on the sample, and audits nothing. */
export class LocalSearch {
  readonly workspace: Workspace;
  /** By point, its average loss in the input. */
  private readonly before: Float64Array;
  private readonly evenSize: number;

  constructor(
    sample: Sample,
    input: Int32Array,
    private readonly goal: Goal,
    random: Random,
  ) {
    const numbers = new Map([...new Set(input)].map((label, number) => [label, number]));
    const home = sample.rows.map((row) => numbers.get(input[row]) ?? 0);
    const arrangement = new Arrangement(sample, home, Math.min(goal.k, sample.size));
    this.before = arrangement.snapshot().average;
    this.evenSize = input.length / goal.k;
    this.workspace = {
      sample,
      arrangement,
      threshold: entitlementThreshold(input.length, goal.k, goal.delta),
      pool: new CutPool(),
      separation: new Separation(sample, goal),
      baseline: harmBaseline(this.before),
      random,
    };
  }

  /**
   * A solution cheaper than `incumbent`: the best of a run from each start, and of rounds of runs until
   * `patience` in a row save next to nothing. Starts are clusterings of the sample. Once there is
   * a solution to audit, the search takes only a share of the time.
   */
  explore(
    starts: readonly Int32Array[],
    incumbent: Solution | undefined,
    subproblem: Subproblem,
    deadline: Deadline,
  ): Solution | undefined {
    const { sample, arrangement, random } = this.workspace;
    const { home, k } = arrangement;
    const { hot, warm, cool } = ANNEALING.temperature;
    const isSampled = sample.size < sample.pointOf.length;
    const step = timeShare(deadline, isSampled ? 1 : TIME.step);
    let best = incumbent;
    const priceOf = (solution?: Solution) => solution?.price ?? Infinity;
    const beats = (rival?: Solution) => priceOf(best) < priceOf(rival) - PRICE.negligible;
    const isOver = () => hasExpired(beats(incumbent) ? step : deadline);
    const tryFrom = (start: Int32Array, temperature: number, harm = Infinity) => {
      if (isOver()) return;
      const run = { temperature, stages: ANNEALING.stages.full, harm, rival: best };
      const found = this.run(start, subproblem, run, deadline);
      if (priceOf(found) < priceOf(best)) best = found;
    };
    for (const start of starts) tryFrom(start, cool);
    if (best) tryFrom(best.labels, warm);
    for (let idle = 0; idle < subproblem.patience && !isOver();) {
      const previous = best;
      // Harm is the worst of many ratios, which single moves hardly see: it falls by being capped.
      const lessHarm = () => (best?.harm ?? Infinity) ** (1 - random.fraction() ** 2);
      tryFrom(home, hot);
      if (starts.length > 1) tryFrom(starts[random.below(starts.length)], cool);
      tryFrom(captureBalls(sample, this.evenSize * this.draw(RUNS.ballSize), k), warm);
      tryFrom(reseed(sample, best?.labels ?? home, k, random), warm);
      tryFrom(reseed(sample, best?.labels ?? home, k, random), warm);
      tryFrom(reseed(sample, best?.labels ?? home, k, random), warm, lessHarm());
      tryFrom(best?.labels ?? home, warm, lessHarm());
      tryFrom(best?.labels ?? home, warm);
      idle = beats(previous) ? 0 : idle + 1;
    }
    return beats(incumbent) ? best : undefined;
  }

  /** Takes a clustering that is known to meet the aim as a solution. */
  adopt(labels: Int32Array, { movingAll }: Subproblem): Solution {
    const { arrangement } = this.workspace;
    arrangement.movingAll = movingAll;
    arrangement.reset(this.align(labels));
    return solutionOf(this.workspace, arrangement.snapshot());
  }

  /** A solution close to `start` that also satisfies the cuts added since that was found. */
  mend(start: Int32Array, subproblem: Subproblem, deadline: Deadline): Solution | undefined {
    const { temperature, stages } = ANNEALING;
    const run = { temperature: temperature.final, stages: stages.mending, harm: Infinity };
    // A cluster that grows brings new coalitions faster than the known ones are mended.
    return this.run(start, subproblem, { ...run, keepsSizeLimit: true }, deadline);
  }

  private run(
    start: Int32Array,
    { aim, maxHarm, movingAll }: Subproblem,
    { temperature, stages, harm, rival, keepsSizeLimit }: Run,
    deadline: Deadline,
  ): Solution | undefined {
    const { workspace, before } = this;
    const { arrangement, baseline, random } = workspace;
    const stake = Math.max(1, Math.min(rival?.price ?? 0, 1) / RUNS.usualPrice);
    const scale = this.draw([Math.sqrt(stake), stake]);
    const { criterion } = this.goal;
    // Cool runs keep the sizes of their start, unless the aim is so tight that few others will do.
    const mayResize = temperature > ANNEALING.temperature.cool || aim.average < 1 + MARGIN.slight;
    const isBalanced = !keepsSizeLimit && mayResize && random.fraction() < RUNS.balanced[criterion];
    arrangement.movingAll = movingAll;
    const aligned = this.align(start);
    const annealing = new Annealing(workspace, {
      aim,
      harmCaps: baseline.map((base, point) =>
        Math.min(harm * base, maxHarm === Infinity ? Infinity : maxHarm * before[point] * SLACK),
      ),
      temperature: temperature * scale,
      stages,
      penaltyWeight: this.draw(RUNS.penaltyWeight[criterion]) * scale,
      // Many anchors find a first solution sooner, and few find cheaper ones.
      standIns: rival ? random.fraction() ** 2 : 1,
      // The core's cuts are mostly near copies of the clusters, and go stale as those change.
      separatesEarly: criterion === 'fjr',
      sizeLimit: keepsSizeLimit
        ? this.largestCluster(aligned)
        : this.drawSizeLimit(isBalanced, rival?.labels ?? aligned),
      rivalPrice: rival?.price ?? Infinity,
    });
    const found = annealing.run(isBalanced ? annealing.evenOut(aligned) : aligned, deadline);
    if (!found) return undefined;
    arrangement.reset(found.labels);
    const unaligned = arrangement.price;
    arrangement.reset(this.align(found.labels));
    return {
      ...found,
      labels: arrangement.labels.slice(),
      price: found.price + arrangement.price - unaligned,
    };
  }

  /** Unless balanced, the clusters of `model` have at least a tenth to grow by. */
  private drawSizeLimit(isBalanced: boolean, model: Int32Array): number {
    if (isBalanced) return Math.ceil(this.evenSize) + this.workspace.random.below(2);
    return Math.max(this.evenSize * this.draw(RUNS.sizeLimit), 1.1 * this.largestCluster(model));
  }

  private largestCluster(labels: Int32Array): number {
    const { arrangement, sample } = this.workspace;
    const sizes = new Int32Array(arrangement.k);
    labels.forEach((label, point) => (sizes[label] += sample.weights[point]));
    return greatest(sizes);
  }

  /** Uniformly on a logarithmic scale. */
  private draw([least, most]: readonly [number, number]): number {
    return least * (most / least) ** this.workspace.random.fraction();
  }

  /** Numbers the clusters from 0 to k − 1, so that the most points are at home. */
  private align(labels: Int32Array): Int32Array {
    const { home, k } = this.workspace.arrangement;
    const matched = matchLabels(home, labels);
    const used = new Set(matched);
    const spare = [...Array(k).keys()].filter((label) => !used.has(label));
    const excess = [...used].filter((label) => label >= k);
    return matched.map((label) => (label < k ? label : spare[excess.indexOf(label)]));
  }
}
