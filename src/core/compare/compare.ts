import type { Space } from '../agents';
import { DeadlineError, type Deadline } from '../deadline';
import { planExperiment, type ExperimentOptions, type Omission } from './experiment';
import { summariseTrials, type ComparisonRow } from './summary';
import { runTrials, type Trial } from './trials';

export interface CompareOptions extends ExperimentOptions {
  readonly deadline?: Deadline;
  /** Called with the rows so far, each time that a sample is finished for one k. */
  readonly onProgress?: (comparison: Comparison) => void;
}

export interface Comparison {
  readonly rows: readonly ComparisonRow[];
  readonly omissions: readonly Omission[];
  /** The share of the experiment that the rows cover: 1 unless the deadline came first. */
  readonly done: number;
}

/**
 * The paper's experiment: fairness and cost of each algorithm over a range of k. To spread it over
 * workers, give each `runTrials` for some tasks of `planExperiment`, then `summariseTrials`.
 */
export function compare(space: Space, options: CompareOptions): Comparison {
  const experiment = planExperiment(space, options);
  const { tasks, omissions } = experiment;
  const trials: Trial[] = [];
  let finished = 0;
  const snapshot = () => ({
    rows: summariseTrials(trials),
    omissions,
    done: finished / tasks.length,
  });
  try {
    for (const task of tasks) {
      // Whole tasks only, so that the rows of one k always cover the same samples.
      trials.push(...runTrials(space, experiment, task, options.deadline));
      finished++;
      options.onProgress?.(snapshot());
    }
  } catch (error) {
    if (!(error instanceof DeadlineError)) throw error;
  }
  return snapshot();
}
