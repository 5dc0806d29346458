import type { Space } from '../agents';
import { DEFAULT_SEED, deriveSeed } from '../random';
import { entitlementThreshold } from '../threshold';

export type ComparedAlgorithm =
  'greedy-capture' | 'k-means' | 'k-medoids' | 'repaired-k-means' | 'repaired-k-medoids';

/** A clustering of the whole space. It is compared at its own k only, cut down to each sample. */
export interface OwnClustering {
  readonly name: string;
  readonly k: number;
  /** Negative for noise. */
  readonly labels: ArrayLike<number>;
}

export interface ExperimentOptions {
  readonly ks: readonly number[];
  /** Agents in a sample, drawn without replacement. Default: all of them, once. */
  readonly sampleSize?: number;
  /** Samples drawn, the same ones for every k. Default 10. */
  readonly samples?: number;
  /** Each agent's weight in the draw. */
  readonly weights?: ArrayLike<number>;
  /** Runs of k-means and of k-medoids for each sample and k. The first is repaired. Default 10. */
  readonly runs?: number;
  readonly seed?: number;
  readonly clusterings?: readonly OwnClustering[];
  /** What one audit, or one repair, may take. Default 5. Results repeat unless it is used up. */
  readonly budgetSeconds?: number;
}

/** The unit of work. Its trials are the same wherever, and in whatever order, it is run. */
export interface ComparisonTask {
  readonly k: number;
  readonly sample: number;
}

export interface Omission {
  readonly name: string;
  /** Completes "… is left out because". */
  readonly reason: string;
}

/** The options checked and completed. Plain data, so it can be sent to a worker. */
export interface Experiment {
  readonly tasks: readonly ComparisonTask[];
  readonly algorithms: readonly ComparedAlgorithm[];
  readonly clusterings: readonly OwnClustering[];
  readonly omissions: readonly Omission[];
  readonly sampleSize: number;
  readonly samples: number;
  readonly weights?: ArrayLike<number>;
  readonly runs: number;
  readonly seed: number;
  readonly budgetSeconds: number;
}

const NO_COORDINATES: Omission = {
  name: 'k-means',
  reason: 'it needs coordinates and the instance has only distances; k-medoids is repaired instead',
};

export function planExperiment(space: Space, options: ExperimentOptions): Experiment {
  validate(space, options);
  const { weights, runs = 10, seed = DEFAULT_SEED, budgetSeconds = 5, clusterings = [] } = options;
  const ks = [...new Set(options.ks)].sort((a, b) => a - b);
  const sampleSize = Math.min(options.sampleSize ?? space.size, space.size);
  const samples = sampleSize < space.size ? (options.samples ?? 10) : 1;
  const omissions = clusterings.flatMap((clustering) => omissionOf(clustering, ks) ?? []);
  const hasCoordinates = space.kind === 'points';
  return {
    // Sample by sample, so that every k has a first result early.
    tasks: Array.from({ length: samples }, (_, sample) => ks.map((k) => ({ k, sample }))).flat(),
    algorithms: hasCoordinates
      ? ['greedy-capture', 'k-means', 'k-medoids', 'repaired-k-means']
      : ['greedy-capture', 'k-medoids', 'repaired-k-medoids'],
    clusterings: clusterings.filter((clustering) => !omissionOf(clustering, ks)),
    omissions: hasCoordinates ? omissions : [NO_COORDINATES, ...omissions],
    sampleSize,
    samples,
    weights,
    runs,
    seed,
    budgetSeconds,
  };
}

function omissionOf({ name, k, labels }: OwnClustering, ks: number[]): Omission | undefined {
  if (!ks.includes(k)) return { name, reason: `its k, ${k}, is not among those compared` };
  if (Array.from(labels).some((label) => label < 0)) {
    return { name, reason: 'it sets points aside as noise, so its costs are not comparable' };
  }
  return undefined;
}

function validate(space: Space, options: ExperimentOptions): void {
  const { ks, seed = DEFAULT_SEED, budgetSeconds, clusterings = [] } = options;
  if (ks.length === 0) throw new RangeError('Expected at least one k, but found none.');
  for (const k of ks) entitlementThreshold(space.size, k);
  deriveSeed(seed);
  for (const name of ['sampleSize', 'samples', 'runs'] as const) {
    const count = options[name] ?? 1;
    if (!Number.isInteger(count) || count < 1) {
      throw new RangeError(`${name} must be a whole number of 1 or more, but is ${count}.`);
    }
  }
  if (budgetSeconds !== undefined && !(budgetSeconds > 0)) {
    throw new RangeError(`budgetSeconds must be above 0, but is ${budgetSeconds}.`);
  }
  for (const { name, labels } of clusterings) {
    if (labels.length !== space.size) {
      throw new RangeError(`"${name}" has ${labels.length} labels for ${space.size} points.`);
    }
  }
  if (options.weights) validateWeights(Array.from(options.weights), space.size, options.sampleSize);
}

function validateWeights(weights: number[], size: number, sampleSize: number | undefined): void {
  if (sampleSize === undefined) {
    throw new RangeError('Weights only affect sampling, but no sample size is given.');
  }
  if (weights.length !== size) {
    throw new RangeError(`There are ${weights.length} weights for ${size} points.`);
  }
  const bad = weights.findIndex((weight) => !Number.isFinite(weight) || weight < 0);
  if (bad >= 0) {
    throw new RangeError(`The weight in row ${bad} is ${weights[bad]}; expected 0 or more.`);
  }
  const positive = weights.filter((weight) => weight > 0).length;
  if (positive < Math.min(sampleSize, size)) {
    throw new RangeError(
      `A sample of ${sampleSize} needs as many positive weights, but there are ${positive}.`,
    );
  }
}
