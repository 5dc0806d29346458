import type { Crew } from '../core/crew';
import type { Deadline } from '../core/deadline';
import type { FileAccess } from '../formats/fileAccess';

export interface JobContext<Progress> {
  readonly files: FileAccess;
  /** Never runs out by itself; ends when the job is cancelled. */
  readonly cancellation: Deadline;
  /** Lends a search the cores that no other job is using. */
  readonly crew: Crew;
  readonly report: (progress: Progress) => void;
}

/**
 * Work that runs on a worker thread, so requests, progress and results are plain data.
 * An InputError that a job throws reaches the caller as an InputError.
 */
export type Job<Request, Result, Progress = never> = (
  request: Request,
  context: JobContext<Progress>,
) => Promise<Result>;

/** For a search that was given no budget. */
export const DEFAULT_BUDGET_SECONDS = 10;
