import { availableParallelism } from 'node:os';
import { stoppedReport } from '../report/audit/stoppedReport';
import type { JobName, ProgressOf, RequestOf, ResultOf } from '../jobs/catalogue';
import { poolCapacity } from './crew/capacity';
import { JobCancelledError } from './pool/errors';
import { JobThread, type JobOptions } from './pool/jobThread';
import { Scheduler, type Priority, type SchedulerOptions } from './pool/scheduler';

export { JobCancelledError, JobFailedError } from './pool/errors';
export type { Priority };

export interface RunOptions<Name extends JobName> extends JobOptions<Name> {
  /** Default `foreground`. */
  readonly priority?: Priority;
  /** Jobs with the same key share a worker's cache where they can. Default: the request's `uri`. */
  readonly affinity?: string;
}

/** Runs jobs on files of its own choosing: the disk's, or the editor's with their unsaved text. */
export interface Jobs {
  run<Name extends JobName>(
    name: Name,
    request: RequestOf<Name>,
    options?: Partial<RunOptions<Name>>,
  ): Promise<ResultOf<Name>>;
}

export interface PoolOptions extends SchedulerOptions {
  /** How long a cancelled job has to answer before its thread is ended. */
  readonly graceSeconds: number;
  /** A search takes helpers while fewer threads than this are busy. */
  readonly cores: number;
}

export const DEFAULT_PLACES: PoolOptions['places'] = {
  interactive: 2,
  foreground: 2,
  background: Math.max(1, Math.min(4, availableParallelism() - 1)),
};

const DEFAULTS: PoolOptions = {
  places: DEFAULT_PLACES,
  idleSeconds: 120,
  graceSeconds: 0.15,
  cores: availableParallelism(),
};

/** Jobs whose last progress can stand in for the result when their thread had to be ended. */
const RESULT_FROM_PROGRESS: {
  readonly [Name in JobName]?: (progress: ProgressOf<Name>) => ResultOf<Name>;
} = { audit: stoppedReport, repair: (report) => ({ ...report, ending: 'cancelled' }) };

/** Runs the catalogue's jobs on worker threads, which start on first use. */
export class WorkerPool {
  private readonly scheduler: Scheduler;

  constructor(workerScript: string, options: Partial<PoolOptions> = {}) {
    const { graceSeconds, cores, ...scheduling } = { ...DEFAULTS, ...options };
    const capacity = poolCapacity(cores);
    this.scheduler = new Scheduler(
      () => new JobThread(workerScript, graceSeconds, capacity),
      scheduling,
    );
  }

  /**
   * A cancelled job resolves with its best result, if it has one.
   * Otherwise it rejects with JobCancelledError; a job may also reject with InputError or JobFailedError.
   */
  async run<Name extends JobName>(
    name: Name,
    request: RequestOf<Name>,
    options: RunOptions<Name>,
  ): Promise<ResultOf<Name>> {
    const { priority = 'foreground', affinity = uriOf(request), signal } = options;
    let latest: { readonly progress: ProgressOf<Name> } | undefined;
    const onProgress = (progress: ProgressOf<Name>) => {
      latest = { progress };
      options.onProgress?.(progress);
    };
    try {
      return await this.scheduler.withThread({ priority, affinity, signal }, (thread) =>
        thread.run(name, request, { ...options, onProgress }),
      );
    } catch (error) {
      const resultFrom = RESULT_FROM_PROGRESS[name];
      if (error instanceof JobCancelledError && latest && resultFrom) {
        return resultFrom(latest.progress);
      }
      throw error;
    }
  }

  /** Cancels every job and ends every thread. */
  dispose(): Promise<void> {
    return this.scheduler.dispose();
  }
}

function uriOf(request: unknown): string | undefined {
  const hasUri = typeof request === 'object' && request !== null && 'uri' in request;
  return hasUri && typeof request.uri === 'string' ? request.uri : undefined;
}
