import { MessageChannel, Worker } from 'node:worker_threads';
import type { FileAccess } from '../../formats/fileAccess';
import type { JobName, ProgressOf, RequestOf, ResultOf } from '../../jobs/catalogue';
import { Allotment, type Capacity } from '../crew/capacity';
import { errorOf, JobCancelledError, JobFailedError } from './errors';
import type { Assignment, JobMessage } from './protocol';
import { answerFileRequest } from './remoteFiles';

export interface JobOptions<Name extends JobName> {
  readonly files: FileAccess;
  readonly signal?: AbortSignal;
  /** At most 20 calls a second; updates in between are dropped. */
  readonly onProgress?: (progress: ProgressOf<Name>) => void;
}

/** One worker thread, which runs one job at a time and holds the process open only meanwhile. */
export class JobThread {
  private readonly worker: Worker;
  private failJob?: (error: Error) => void;
  private ended = false;

  constructor(
    script: string,
    private readonly graceSeconds: number,
    private readonly capacity: Capacity,
  ) {
    this.worker = new Worker(script);
    this.worker.unref();
    this.worker.on('error', (error) => void this.end(deathOf(error)));
    this.worker.on('exit', (code) => {
      void this.end(new JobFailedError(`The worker thread stopped with exit code ${code}.`));
    });
  }

  get isAlive(): boolean {
    return !this.ended;
  }

  async run<Name extends JobName>(
    name: Name,
    request: RequestOf<Name>,
    { files, signal, onProgress }: JobOptions<Name>,
  ): Promise<ResultOf<Name>> {
    const { port1: messages, port2: port } = new MessageChannel();
    const cancelled = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
    let grace: NodeJS.Timeout | undefined;
    const cancel = () => {
      Atomics.store(cancelled, 0, 1);
      grace = setTimeout(() => void this.end(new JobCancelledError()), this.graceSeconds * 1000);
    };
    signal?.addEventListener('abort', cancel);
    this.worker.ref();
    const allotment = Allotment.open(this.capacity);
    try {
      return await new Promise<ResultOf<Name>>((resolve, reject) => {
        this.failJob = reject;
        messages.on('message', (message: JobMessage<Name>) => {
          if (message.type === 'file') void answerFileRequest(message, files);
          else if (message.type === 'progress') onProgress?.(message.progress);
          else if (message.type === 'result') resolve(message.result);
          else reject(errorOf(message));
        });
        const { capacity, seat } = allotment;
        const assignment: Assignment<Name> = { name, request, port, cancelled, capacity, seat };
        this.worker.postMessage(assignment, [port]);
      });
    } finally {
      this.failJob = undefined;
      allotment.close();
      clearTimeout(grace);
      signal?.removeEventListener('abort', cancel);
      messages.close();
      if (!this.ended) this.worker.unref();
    }
  }

  /** Ends the thread. A job that it is running fails at once, with `reason`. */
  async end(reason: Error = new JobCancelledError()): Promise<void> {
    this.ended = true;
    this.failJob?.(reason);
    await this.worker.terminate();
  }
}

function deathOf(error: unknown): JobFailedError {
  if (!(error instanceof Error)) {
    return new JobFailedError(`The worker thread crashed: ${String(error)}`);
  }
  return 'code' in error && error.code === 'ERR_WORKER_OUT_OF_MEMORY'
    ? new JobFailedError('The worker thread ran out of memory. Try fewer points or columns.')
    : new JobFailedError(`The worker thread crashed: ${error.message}`, error.stack);
}
