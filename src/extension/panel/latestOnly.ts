/**
 * Runs tasks one at a time, and of those that wait only the newest.
 * For short jobs this beats cancelling, which may end a worker and lose the data it has read.
 */
export class LatestOnly {
  private queue: Promise<unknown> = Promise.resolve();
  private newest?: object;

  /** Undefined if a newer task came before this one could start. */
  run<Result>(task: () => Promise<Result>): Promise<Result | undefined> {
    const turn = (this.newest = {});
    const result = this.queue.then(() => (turn === this.newest ? task() : undefined));
    this.queue = result.catch(() => undefined);
    return result;
  }
}
