import type { DistanceLoss } from '../../core/factor';
import type { SpaceKeys } from '../../core/space/dataFrame';
import type { Problem } from '../../formats/problem';

export const ALGORITHMS = [
  'greedy-capture',
  'greedy-cohesive',
  'smallest-diameter',
  'k-means',
  'k-medoids',
] as const;
export type Algorithm = (typeof ALGORITHMS)[number];

export const ALGORITHM_NAMES: Readonly<Record<Algorithm, string>> = {
  'greedy-capture': 'GreedyCapture',
  'greedy-cohesive': 'GreedyCohesiveClustering',
  'smallest-diameter': 'SmallestDiameter',
  'k-means': 'k-means',
  'k-medoids': 'k-medoids',
};

export interface ClusterRequest {
  /** An instance, a data file such as a CSV, or a clustering, whose instance is then used. */
  readonly uri: string;
  /** In place of the instance's own. The result then says how to read the data itself. */
  readonly space?: SpaceKeys;
  readonly algorithm: Algorithm;
  /** Beats the file's. With neither, the job fails with an error that `isMissingK` recognises. */
  readonly k?: number;
  /** Written to the result. `greedy-cohesive` is fair for this one loss; its default is `average`. */
  readonly loss?: DistanceLoss;
  /** For `k-means` and `k-medoids`. Default 0. */
  readonly seed?: number;
  /** For `greedy-cohesive`. Default 10. */
  readonly budgetSeconds?: number;
  /** Where the text will be saved. Without it, the text names its instance by an absolute path. */
  readonly outputUri?: string;
  /** The text is a table of id and label. */
  readonly asTable?: boolean;
}

export interface ClusterResult {
  /** A clustering file. */
  readonly text: string;
  /** A sentence or two on what was made, and what is proven about it. */
  readonly message: string;
  /** From `greedy-cohesive`: the FJR factor is at most this, which is 1 unless time ran out. */
  readonly provenFactor?: number;
  readonly notes: readonly Problem[];
  /** The files that were read, none of which the text may replace. */
  readonly dependencies: readonly string[];
}

export interface ClusterProgress {
  /** From 0 to 1. */
  readonly share: number;
}
