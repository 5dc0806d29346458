import { summariseTrials } from '../core/compare/summary';
import type { Trial } from '../core/compare/trials';
import { JobCancelledError, type Jobs, type Priority } from './workerPool';
import type { ComparisonPlan, ComparisonReport } from '../report/compare/model';

export interface Spread {
  /** How many tasks run at a time. No more are queued, so other jobs get their turn in between. */
  readonly lanes: number;
  readonly priority: Priority;
  readonly signal: AbortSignal;
  /** Called before the first task, and after each. The time left is known once there is a pace. */
  readonly onProgress: (report: ComparisonReport, secondsLeft?: number) => void;
}

/** Spreads a plan's tasks over workers. When cancelled, it resolves with the tasks that are done. */
export async function runComparison(
  jobs: Jobs,
  plan: ComparisonPlan,
  { lanes, priority, onProgress, ...spread }: Spread,
): Promise<ComparisonReport> {
  const { tasks, omissions } = plan.experiment;
  const finished: Trial[][] = [];
  const report = () => ({
    ...plan.setup,
    done: finished.length / tasks.length,
    omissions,
    rows: summariseTrials(finished.flat()),
  });
  const failure = new AbortController();
  const signal = AbortSignal.any([spread.signal, failure.signal]);
  const waiting = tasks.values();
  let warmAt = 0;
  // Each lane's first task also starts a thread and reads the files, so it does not set the pace.
  const secondsLeft = () => {
    const timed = finished.length - lanes;
    if (timed <= 0) warmAt = performance.now();
    if (timed <= lanes) return undefined;
    return (((performance.now() - warmAt) / 1000) * (tasks.length - finished.length)) / timed;
  };
  const lane = async () => {
    try {
      for (const task of waiting) {
        finished.push(await jobs.run('runTrials', { ...plan, task }, { priority, signal }));
        onProgress(report(), secondsLeft());
      }
    } catch (error) {
      if (!(error instanceof JobCancelledError)) failure.abort(error);
    }
  };
  onProgress(report());
  await Promise.all(Array.from({ length: lanes }, lane));
  failure.signal.throwIfAborted();
  return report();
}
