/** When long work must stop. Work polls it, so a caller can also cancel through it. */
export interface Deadline {
  /** Seconds until the end: 0 once it has passed or the work is cancelled. */
  secondsLeft(): number;
}

export const NO_DEADLINE: Deadline = { secondsLeft: () => Infinity };

/** Ends `seconds` from now, or with `parent` if that is sooner. */
export function deadlineAfter(seconds: number, parent: Deadline = NO_DEADLINE): Deadline {
  const end = performance.now() + seconds * 1000;
  return {
    secondsLeft: () =>
      Math.min(parent.secondsLeft(), Math.max(0, (end - performance.now()) / 1000)),
  };
}

export function hasExpired(deadline: Deadline): boolean {
  return deadline.secondsLeft() <= 0;
}

/** Thrown by work that has no partial result to return. */
export class DeadlineError extends Error {
  constructor() {
    super('The computation was stopped before it had a result.');
    this.name = 'DeadlineError';
  }
}

/** How a caller watches and stops work whose length is known in advance. */
export interface Control {
  readonly deadline?: Deadline;
  /** The share done, from 0 to 1. Called often. */
  readonly onProgress?: (share: number) => void;
}

export function checkpoint({ deadline, onProgress }: Control, share: number): void {
  if (deadline && hasExpired(deadline)) throw new DeadlineError();
  onProgress?.(share);
}
