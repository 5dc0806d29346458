import type { Space } from '../../core/agents';
import type { Crew, Delegation, Done, Order } from '../../core/crew';
import { ORDERS } from '../../core/search/orders';
import type { Allotment } from './capacity';
import { Helper } from './helper';
import type { Reply } from './protocol';

/** A helper takes about this long to start, so a shorter search is better off alone. */
const ALONE_MS = 60;
/** Short enough for a deadline or a cancellation to be seen in time. */
const REST_MS = 2;
/** Helpers outlast their job by this much, for the next edit's audit. */
const IDLE_MS = 10_000;
/** A helper's thread, its kernels' memory and the largest order's tables. */
const HELPER_BYTES = 150 * 2 ** 20;

/** The helpers of one worker thread. They start when a job needs them and a core is free. */
export class ThreadCrew implements Crew {
  private helpers: Helper[] = [];
  private readonly bell = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  private allotment?: Allotment;
  private firstAsked?: number;
  private mayRecruit = true;
  private retirement?: NodeJS.Timeout;

  constructor(private readonly script: string) {}

  /** Works for a job until the result of `job` is there. */
  async serve<T>(allotment: Allotment, job: () => Promise<T>): Promise<T> {
    clearTimeout(this.retirement);
    this.allotment = allotment;
    this.firstAsked = undefined;
    this.mayRecruit = true;
    try {
      return await job();
    } finally {
      this.allotment = undefined;
      for (const helper of this.helpers) helper.cancel();
      this.retirement = setTimeout(() => this.retire(), IDLE_MS).unref();
    }
  }

  delegate<Request, Result>(
    order: Order<Request, Result>,
    space: Space,
    request: Request,
  ): Delegation<Result> | undefined {
    const { allotment } = this;
    const index = ORDERS.indexOf(order);
    if (index < 0) throw new Error(`${order.name} is not listed among the orders.`);
    if (performance.now() - (this.firstAsked ??= performance.now()) < ALONE_MS) return undefined;
    this.collect();
    if (!allotment?.hasFreeCore) return undefined;
    const helper = this.helpers.find(({ isReady, isBusy }) => isReady && !isBusy);
    if (!helper) {
      this.recruit(allotment, space);
      return undefined;
    }
    let reply: Reply | undefined;
    allotment.addCores(1);
    helper.give(index, space, request, (given) => {
      reply = given;
      if (this.allotment === allotment) allotment.addCores(-1);
    });
    return {
      poll() {
        if (!reply) helper.collect();
        if (reply?.type === 'fault') throw reply.error;
        return reply?.type === 'done' ? (reply.done as Done<Result>) : undefined;
      },
      cancel() {
        if (!reply) helper.cancel();
      },
    };
  }

  rest(): void {
    const rung = Atomics.load(this.bell, 0);
    const busyBefore = this.busyCount;
    this.collect();
    if (busyBefore > 0 && this.busyCount === busyBefore) Atomics.wait(this.bell, 0, rung, REST_MS);
  }

  grants(bytes: number): boolean {
    return this.allotment?.grants(bytes) ?? false;
  }

  private get busyCount(): number {
    return this.helpers.filter(({ isBusy }) => isBusy).length;
  }

  private collect(): void {
    for (const helper of this.helpers) helper.collect();
  }

  /** Starts one more helper. Those still starting count, so that a burst of orders starts few. */
  private recruit(allotment: Allotment, space: Space): void {
    const starting = this.helpers.filter(({ isReady }) => !isReady).length;
    const isFull = this.helpers.length >= allotment.capacity.cores - 1;
    if (!this.mayRecruit || isFull || starting > this.busyCount) return;
    const copyBytes = space.kind === 'points' ? space.coordinates.byteLength : 0;
    this.mayRecruit = allotment.grants(HELPER_BYTES + copyBytes);
    if (this.mayRecruit) this.helpers.push(new Helper(this.script, this.bell));
  }

  private retire(): void {
    for (const helper of this.helpers) helper.end();
    this.helpers = [];
  }
}
