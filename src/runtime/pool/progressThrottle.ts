const INTERVAL_MS = 50;

/** Passes on the first update at once, and after it the newest one of each interval. */
export class ProgressThrottle<Progress> {
  private waiting?: { readonly progress: Progress };
  private nextAt = 0;
  private readonly timer = setInterval(() => this.flushIfDue(), INTERVAL_MS);

  constructor(private readonly send: (progress: Progress) => void) {}

  offer(progress: Progress): void {
    this.waiting = { progress };
    this.flushIfDue();
  }

  /** No timer fires during a computation, so this is also called whenever its deadline is polled. */
  flushIfDue(): void {
    if (!this.waiting || performance.now() < this.nextAt) return;
    const { progress } = this.waiting;
    this.waiting = undefined;
    this.send(progress);
    this.nextAt = performance.now() + INTERVAL_MS;
  }

  dispose(): void {
    clearInterval(this.timer);
  }
}
