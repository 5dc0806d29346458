import { JobCancelledError } from './errors';
import type { JobThread } from './jobThread';

/**
 * Each priority has its own places, so a job waits only behind its own kind.
 * - `interactive`: short work that the user is watching, such as a hover or the panel's view.
 * - `foreground`: long work that the user is waiting for: the active file, a command.
 * - `background`: the rest of the workspace.
 */
export type Priority = 'interactive' | 'foreground' | 'background';

export interface Claim {
  readonly priority: Priority;
  readonly affinity?: string;
  readonly signal?: AbortSignal;
}

export interface SchedulerOptions {
  readonly places: Readonly<Record<Priority, number>>;
  /** A thread that is idle this long ends, which frees what it has cached. */
  readonly idleSeconds: number;
}

const REMEMBERED_AFFINITIES = 8;

interface Seat {
  readonly thread: JobThread;
  /** The running job's claim, or the last one's. */
  claim: Claim;
  isBusy: boolean;
  /** Newest first. */
  affinities: (string | undefined)[];
  retirement?: NodeJS.Timeout;
}

interface Waiter {
  readonly claim: Claim;
  readonly grant: (seat: Seat) => void;
  readonly refuse: () => void;
}

/** Decides which job gets which thread, and when threads start and end. */
export class Scheduler {
  private seats: Seat[] = [];
  private readonly waiters = new Set<Waiter>();
  private isDisposed = false;

  constructor(
    private readonly startThread: () => JobThread,
    private readonly options: SchedulerOptions,
  ) {}

  async withThread<T>(claim: Claim, use: (thread: JobThread) => Promise<T>): Promise<T> {
    const seat = await this.acquire(claim);
    try {
      if (this.isVoid(claim)) throw new JobCancelledError();
      return await use(seat.thread);
    } finally {
      this.release(seat);
    }
  }

  async dispose(): Promise<void> {
    this.isDisposed = true;
    for (const waiter of this.waiters) waiter.refuse();
    for (const seat of this.seats) clearTimeout(seat.retirement);
    await Promise.all(this.seats.map((seat) => seat.thread.end()));
  }

  private isVoid(claim: Claim): boolean {
    return this.isDisposed || claim.signal?.aborted === true;
  }

  private acquire(claim: Claim): Promise<Seat> {
    if (this.isVoid(claim)) return Promise.reject(new JobCancelledError());
    return new Promise((resolve, reject) => {
      const leaveQueue = () => {
        this.waiters.delete(waiter);
        claim.signal?.removeEventListener('abort', waiter.refuse);
      };
      const waiter: Waiter = {
        claim,
        grant: (seat) => {
          leaveQueue();
          resolve(seat);
        },
        refuse: () => {
          leaveQueue();
          reject(new JobCancelledError());
        },
      };
      claim.signal?.addEventListener('abort', waiter.refuse);
      this.waiters.add(waiter);
      this.dispatch();
    });
  }

  private release(seat: Seat): void {
    if (this.isDisposed) return;
    seat.isBusy = false;
    const retire = () => {
      this.seats = this.seats.filter((other) => other !== seat);
      void seat.thread.end();
    };
    seat.retirement = setTimeout(retire, this.options.idleSeconds * 1000).unref();
    this.dispatch();
  }

  private dispatch(): void {
    this.seats = this.seats.filter((seat) => seat.thread.isAlive);
    for (const { claim, grant } of this.waiters) {
      if (this.mayStart(claim)) grant(this.seat(claim));
    }
  }

  private mayStart({ priority, affinity }: Claim): boolean {
    const rivals = this.seats.filter((seat) => seat.isBusy && seat.claim.priority === priority);
    // An edit cancels the last audit, whose thread holds the parsed instance and is about to be free.
    const isWorthWaiting = ({ claim }: Seat) =>
      affinity !== undefined && claim.affinity === affinity && claim.signal?.aborted === true;
    return rivals.length < this.options.places[priority] && !rivals.some(isWorthWaiting);
  }

  private seat(claim: Claim): Seat {
    const seat = this.bestIdleSeat(claim) ?? this.addSeat(claim);
    clearTimeout(seat.retirement);
    const others = seat.affinities.filter((affinity) => affinity !== claim.affinity);
    seat.affinities = [claim.affinity, ...others].slice(0, REMEMBERED_AFFINITIES);
    seat.claim = claim;
    seat.isBusy = true;
    return seat;
  }

  /** Keeping to one's own priority spares the active file's cache from the workspace's files. */
  private bestIdleSeat({ priority, affinity }: Claim): Seat | undefined {
    const merit = (seat: Seat) =>
      (affinity !== undefined && seat.affinities.includes(affinity) ? 2 : 0) +
      (seat.claim.priority === priority ? 1 : 0);
    const idle = this.seats.filter((seat) => !seat.isBusy);
    return idle.sort((a, b) => merit(b) - merit(a)).at(0);
  }

  private addSeat(claim: Claim): Seat {
    const seat: Seat = { thread: this.startThread(), claim, isBusy: false, affinities: [] };
    this.seats.push(seat);
    return seat;
  }
}
