import { DeadlineError, type Deadline } from '../deadline';

/** Ends when `share` of the time that `deadline` has left is used. It reads no clock of its own. */
export function timeShare(deadline: Deadline, share: number): Deadline {
  const left = deadline.secondsLeft();
  const reserved = left === Infinity ? 0 : left * (1 - share);
  return { secondsLeft: () => Math.max(0, deadline.secondsLeft() - reserved) };
}

/** Undefined if time ran out. */
export function inTime<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof DeadlineError) return undefined;
    throw error;
  }
}
