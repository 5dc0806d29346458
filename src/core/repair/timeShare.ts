import { deadlineAfter, type Deadline } from '../deadline';

/** Ends when `share` of the time that `deadline` has left is used. */
export function timeShare(deadline: Deadline, share: number): Deadline {
  return deadlineAfter(deadline.secondsLeft() * share, deadline);
}
