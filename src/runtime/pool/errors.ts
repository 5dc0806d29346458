import { DeadlineError } from '../../core/deadline';
import { InputError } from '../../formats/problem';
import type { Failure } from './protocol';

/** The job was cancelled before it had anything to show. */
export class JobCancelledError extends Error {
  constructor() {
    super('The job was cancelled.');
    this.name = 'JobCancelledError';
  }
}

/** A fault of ours, or a worker that died: never the user's input. */
export class JobFailedError extends Error {
  constructor(message: string, workerStack?: string) {
    super(message);
    this.name = 'JobFailedError';
    if (workerStack) this.stack = workerStack;
  }
}

/** An error loses its class between threads, so it crosses as data. */
export function failureOf(error: unknown, isCancelled: boolean): Failure {
  if (error instanceof InputError) return { type: 'bad-input', problems: error.problems };
  if (error instanceof DeadlineError && isCancelled) return { type: 'cancelled' };
  if (error instanceof Error) return { type: 'fault', message: error.message, stack: error.stack };
  return { type: 'fault', message: String(error) };
}

export function errorOf(failure: Failure): Error {
  switch (failure.type) {
    case 'bad-input':
      return new InputError(failure.problems);
    case 'cancelled':
      return new JobCancelledError();
    case 'fault':
      return new JobFailedError(failure.message, failure.stack);
  }
}
