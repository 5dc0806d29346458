import type { Comparison } from '../../core/compare/compare';
import type { ComparisonTask, Experiment, ExperimentOptions } from '../../core/compare/experiment';
import type { SpaceKeys } from '../../core/space/dataFrame';
import type { Reading } from '../../formats/model';
import type { Problem } from '../../formats/problem';

export interface CompareRequest extends Pick<
  ExperimentOptions,
  'sampleSize' | 'samples' | 'runs' | 'seed' | 'budgetSeconds'
> {
  /** An instance, a data file, or a clustering, whose instance is then used. */
  readonly uri: string;
  /** In place of the instance's own. */
  readonly space?: SpaceKeys;
  /** Default: 2 to 10, and the k of the instance and of each of its clusterings. */
  readonly ks?: readonly number[];
  /** The column of the points' table that weights the samples. */
  readonly weights?: string;
  /** Clustering files to include, besides those of the instance that lie beside it. */
  readonly clusterings?: readonly string[];
}

/** What is compared, and how. */
export interface Setup extends Pick<
  Experiment,
  'sampleSize' | 'samples' | 'runs' | 'seed' | 'budgetSeconds'
> {
  /** The instance's file name. */
  readonly instance: string;
  readonly n: number;
  readonly ks: readonly number[];
  readonly weights?: string;
  readonly reading: Reading;
}

export interface ComparisonPlan extends Pick<CompareRequest, 'uri' | 'space'> {
  /** The files of the instance's own clusterings that are included. */
  readonly clusterings: readonly string[];
  readonly setup: Setup;
  readonly experiment: Experiment;
  /** Of the points or distances that the plan was made for. */
  readonly fingerprint: string;
  readonly notes: readonly Problem[];
}

export interface TrialsRequest extends ComparisonPlan {
  readonly task: ComparisonTask;
}

export interface ComparisonReport extends Setup, Comparison {}
