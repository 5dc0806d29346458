import type { MessagePort } from 'node:worker_threads';
import type { Space } from '../../core/agents';
import type { Done } from '../../core/crew';

/** Entries of a helper's shared `flags`, since neither side reads messages while it computes. */
export const IS_READY = 0;
export const IS_CANCELLED = 1;
export const HAS_REPLIED = 2;

/** A helper's `workerData`. */
export interface HelperSetup {
  readonly role: 'helper';
  readonly port: MessagePort;
  readonly flags: Int32Array;
  /** Shared by a crew: rung with each reply. */
  readonly bell: Int32Array;
}

export interface OrderMessage {
  /** In `ORDERS`. */
  readonly index: number;
  readonly request: unknown;
  /** Left out when it is that of the last order. Its numbers are in shared memory. */
  readonly space?: Space;
  readonly table?: Float64Array;
}

export type Reply =
  | { readonly type: 'done'; readonly done: Done<unknown> }
  | { readonly type: 'cancelled' }
  | { readonly type: 'fault'; readonly error: unknown };
