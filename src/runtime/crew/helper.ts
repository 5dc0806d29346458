import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import type { Space } from '../../core/agents';
import { sharedDoubles } from '../../core/sharedMemory';
import { sitesOf } from '../../core/space/sites';
import { HAS_REPLIED, IS_CANCELLED, IS_READY } from './protocol';
import type { HelperSetup, OrderMessage, Reply } from './protocol';

/** A thread that carries out one order at a time, for an owner that never waits for events. */
export class Helper {
  private readonly worker: Worker;
  private readonly channel = new MessageChannel();
  private readonly flags = new Int32Array(new SharedArrayBuffer(3 * Int32Array.BYTES_PER_ELEMENT));
  private space?: Space;
  private onReply?: (reply: Reply) => void;

  constructor(script: string, bell: Int32Array) {
    const port = this.channel.port2;
    const workerData: HelperSetup = { role: 'helper', port, flags: this.flags, bell };
    this.worker = new Worker(script, { workerData, transferList: [port] });
    this.worker.unref();
    // The search goes on without a helper that failed to start.
    this.worker.on('error', () => Atomics.store(this.flags, IS_READY, 0));
  }

  get isReady(): boolean {
    return Atomics.load(this.flags, IS_READY) === 1;
  }

  get isBusy(): boolean {
    return this.onReply !== undefined;
  }

  give(index: number, space: Space, request: unknown, onReply: (reply: Reply) => void): void {
    const message: OrderMessage = {
      index,
      request,
      space: space === this.space ? undefined : inSharedMemory(space),
      table: sitesOf(space).table,
    };
    Atomics.store(this.flags, IS_CANCELLED, 0);
    this.channel.port1.postMessage(message);
    this.space = space;
    this.onReply = onReply;
  }

  /** Passes on the reply, if one has come. */
  collect(): void {
    const { onReply } = this;
    if (!onReply || Atomics.exchange(this.flags, HAS_REPLIED, 0) === 0) return;
    this.onReply = undefined;
    onReply(receiveMessageOnPort(this.channel.port1)?.message as Reply);
  }

  cancel(): void {
    Atomics.store(this.flags, IS_CANCELLED, 1);
  }

  end(): void {
    this.channel.port1.close();
    void this.worker.terminate();
  }
}

const copies = new WeakMap<Float64Array, Float64Array>();

function inSharedMemory(space: Space): Space {
  const share = (numbers: Float64Array) => {
    if (numbers.buffer instanceof SharedArrayBuffer) return numbers;
    let copy = copies.get(numbers);
    if (!copy) {
      copies.set(numbers, (copy = sharedDoubles(numbers.length)));
      copy.set(numbers);
    }
    return copy;
  };
  return space.kind === 'points'
    ? { ...space, coordinates: share(space.coordinates) }
    : { ...space, distances: share(space.distances) };
}
