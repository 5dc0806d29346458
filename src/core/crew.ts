import type { Space } from './agents';
import type { Distances } from './space/distances';
import { sitesOf } from './space/sites';
import { fillStrip } from './space/table';
import { counting, shared, type Task } from './task';

/**
 * Work that any thread can do. Its request and result are plain data, and the result depends on
 * nothing else, so it is the same with helpers and without. `search/orders.ts` lists them all.
 */
export type Order<Request, Result> = (distances: Distances, request: Request) => Task<Result>;

export interface Done<Result> {
  readonly result: Result;
  readonly spent: number;
}

export interface Delegation<Result> {
  /** Undefined while the helper works. Throws if it failed. */
  poll(): Done<Result> | undefined;
  cancel(): void;
}

/** Other threads that may take orders. Whoever has threads provides it. */
export interface Crew {
  /** Undefined if no core is free. */
  delegate<Request, Result>(
    order: Order<Request, Result>,
    space: Space,
    request: Request,
  ): Delegation<Result> | undefined;
  /** Blocks until a helper is done, or for a few milliseconds. */
  rest(): void;
  /** Whether memory that only saves time may be taken. */
  grants(bytes: number): boolean;
}

export const NO_CREW: Crew = { delegate: () => undefined, rest() {}, grants: () => true };

/** Charged for each look at the helpers, so that waiting uses up a share as working does. */
const STEPS_PER_LOOK = 30_000;

// Tuned on two cores, with 100,000 and 200,000 points in a plane.
/** More orders than this are taken to be short ones. */
const LONE_UP_TO = 2;
/** Long enough for a helper to finish a short order. */
const LOOKS_PER_CLAIM = 300;

/** Has orders about one space carried out: by helpers where they are free, else on this thread. */
export class Dispatcher {
  private localOrders = 0;
  /** Calls that have many orders with helpers, and lone orders that wait for one of those. */
  private batchesOut = 0;
  private claims = 0;

  /** Has the space's distances kept in a table, where that pays. */
  readonly keepDistances: () => Task<void>;

  constructor(
    readonly space: Space,
    private readonly crew: Crew = NO_CREW,
  ) {
    const tabulation = sitesOf(space).keepDistances({
      grants: (bytes) => crew.grants(bytes),
      fill: (strips) => this.all(fillStrip, strips),
    });
    this.keepDistances = shared(tabulation);
  }

  *one<Request, Result>(order: Order<Request, Result>, request: Request): Task<Done<Result>> {
    return (yield* this.all(order, [request]))[0];
  }

  *all<Request, Result>(
    order: Order<Request, Result>,
    requests: readonly Request[],
  ): Task<Done<Result>[]> {
    const results: Done<Result>[] = [];
    const delegations = new Map<number, Delegation<Result>>();
    let local: { readonly index: number; readonly task: Task<Done<Result>> } | undefined;
    let next = 0;
    const isBatch = requests.length > LONE_UP_TO;
    const takeLocally = () => {
      if (local || next === requests.length) return;
      const task = counting(order(sitesOf(this.space).distances, requests[next]));
      local = { index: next++, task };
      this.localOrders++;
    };
    /** True once every order is dealt out. */
    const seeToHelpers = () => {
      for (const [index, delegation] of delegations) {
        const done = delegation.poll();
        if (!done) continue;
        results[index] = done;
        delegations.delete(index);
      }
      for (; next < requests.length && (!isBatch || this.claims === 0); next++) {
        const delegation = this.crew.delegate(order, this.space, requests[next]);
        if (!delegation) break;
        delegations.set(next, delegation);
      }
      return next === requests.length;
    };
    if (isBatch) this.batchesOut++;
    try {
      if (!isBatch) yield* this.claimHelper(seeToHelpers);
      for (;;) {
        if (this.localOrders === 0) takeLocally();
        seeToHelpers();
        // With a helper at work for it, a call leaves this thread to whoever has it.
        if (delegations.size === 0) takeLocally();
        if (local) {
          const { done, spent } = advance(local.task);
          if (done) {
            results[local.index] = done;
            local = undefined;
            this.localOrders--;
          }
          yield spent;
        } else if (delegations.size > 0) {
          if (this.localOrders === 0) this.crew.rest();
          yield STEPS_PER_LOOK;
        } else {
          return results;
        }
      }
    } finally {
      if (isBatch) this.batchesOut--;
      if (local) this.localOrders--;
      for (const delegation of delegations.values()) delegation.cancel();
    }
  }

  /**
   * A long order that starts here cannot move, and would share this thread while a batch of short
   * ones had the helpers to itself. So batches hold back for a moment, until `isTaken`.
   */
  private *claimHelper(isTaken: () => boolean): Task<void> {
    if (this.crew === NO_CREW) return;
    this.claims++;
    try {
      for (let looks = 0; looks < LOOKS_PER_CLAIM && this.isCrowded && !isTaken(); looks++) {
        yield STEPS_PER_LOOK;
      }
    } finally {
      this.claims--;
    }
  }

  private get isCrowded(): boolean {
    return this.batchesOut > 0 && this.localOrders > 0;
  }
}

/** Runs a task until the next look at the helpers is due. */
function advance<Result>(task: Task<Result>): { done?: Result; spent: number } {
  let spent = 0;
  while (spent < STEPS_PER_LOOK) {
    const step = task.next();
    if (step.done) return { done: step.value, spent };
    spent += step.value;
  }
  return { spent };
}
