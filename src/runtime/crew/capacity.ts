import { totalmem } from 'node:os';

/** More threads than a pool ever has at once. */
const SEATS = 64;

/** Desktop VS Code gives its whole extension host 4 GB, which other extensions share. */
const MOST_BYTES = 3 * 2 ** 30;

/** What all the threads of a pool may use together. It is plain data, and `busy` is shared. */
export interface Capacity {
  readonly cores: number;
  readonly bytes: number;
  /** By seat, the cores that its job keeps busy. A seat's count goes when its job does. */
  readonly busy: Int32Array;
}

export function poolCapacity(cores: number): Capacity {
  const constrained = process.constrainedMemory() || Infinity;
  return {
    cores,
    bytes: Math.min(MOST_BYTES, totalmem() / 2, constrained / 2),
    busy: new Int32Array(new SharedArrayBuffer(SEATS * Int32Array.BYTES_PER_ELEMENT)),
  };
}

/** One job's part of a pool's capacity. */
export class Allotment {
  constructor(
    readonly capacity: Capacity,
    readonly seat: number,
  ) {}

  /** Counts a new job's own thread. Only the pool's thread calls this, so no two take one seat. */
  static open(capacity: Capacity): Allotment {
    const seat = Math.max(0, capacity.busy.indexOf(0));
    Atomics.add(capacity.busy, seat, 1);
    return new Allotment(capacity, seat);
  }

  close(): void {
    Atomics.store(this.capacity.busy, this.seat, 0);
  }

  get hasFreeCore(): boolean {
    const { busy, cores } = this.capacity;
    let total = 0;
    for (let seat = 0; seat < busy.length; seat++) total += Atomics.load(busy, seat);
    return total < cores;
  }

  /** Changes the count, unless the pool has closed the seat on a thread that it is ending. */
  addCores(count: 1 | -1): void {
    const { busy } = this.capacity;
    const before = Atomics.load(busy, this.seat);
    if (before > 0 && before + count > 0) {
      Atomics.compareExchange(busy, this.seat, before, before + count);
    }
  }

  /** By the size of the process, which counts every thread and cache without any bookkeeping. */
  grants(bytes: number): boolean {
    return process.memoryUsage.rss() + bytes <= this.capacity.bytes;
  }
}
