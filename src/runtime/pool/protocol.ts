import type { MessagePort } from 'node:worker_threads';
import type { FileAccessFailure } from '../../formats/fileAccess';
import type { Problem } from '../../formats/problem';
import type { JobName, ProgressOf, RequestOf, ResultOf } from '../../jobs/catalogue';
import type { Capacity } from '../crew/capacity';

/** Starts a job. All else about it goes through its own port, so no late message can stray. */
export interface Assignment<Name extends JobName = JobName> {
  readonly name: Name;
  readonly request: RequestOf<Name>;
  readonly port: MessagePort;
  /** Shared memory, since a computing worker reads no messages: 1 once the job is cancelled. */
  readonly cancelled: Int32Array;
  readonly capacity: Capacity;
  readonly seat: number;
}

export type FileCall =
  | { readonly method: 'resolve'; readonly from: string; readonly path: string }
  | { readonly method: 'status' | 'read' | 'siblings'; readonly uri: string };

export interface FileRequest {
  readonly type: 'file';
  readonly call: FileCall;
  readonly replyPort: MessagePort;
}

export type FileReply<Value> =
  | { readonly ok: true; readonly value: Value }
  | { readonly ok: false; readonly failure: FileAccessFailure; readonly message: string };

export type Failure =
  | { readonly type: 'bad-input'; readonly problems: readonly Problem[] }
  | { readonly type: 'cancelled' }
  | { readonly type: 'fault'; readonly message: string; readonly stack?: string };

/** From the worker, on the job's port. A result or a failure is the last. */
export type JobMessage<Name extends JobName> =
  | FileRequest
  | { readonly type: 'progress'; readonly progress: ProgressOf<Name> }
  | { readonly type: 'result'; readonly result: ResultOf<Name> }
  | Failure;
