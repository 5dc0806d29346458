import type { Deadline } from '../../deadline';
import type { Verdict } from '../../factor';
import type { Candidate, Referee } from '../referee';
import { timeShare } from '../timeShare';
import { MARGIN, PROOF, TIME } from '../tuning';

/**
 * Whether a candidate is within `target`. Looser bounds are proven first, starting with one that beats
 * the input, so that there is a result whenever time runs out. Each halves the gap, until the last was
 * so quick that the target itself seems within reach.
 */
export function closeIn(
  referee: Referee,
  candidate: Candidate,
  target: number,
  deadline: Deadline,
): Verdict {
  const fairer = referee.boundsOf(referee.input).lower * (1 - MARGIN.slight);
  let gap = Math.min(PROOF.firstGap, fairer / target);
  for (let mayLeap = true; gap * (1 - MARGIN.step) > 1; gap = Math.sqrt(gap)) {
    // Mending comes first, once there is a result.
    if (referee.best !== referee.input && referee.verdictOn(candidate, target) === 'violated')
      break;
    const before = deadline.secondsLeft();
    if (referee.decide(candidate, target * gap, deadline) !== 'passed') break;
    const left = deadline.secondsLeft();
    if (!mayLeap || left < PROOF.leapCost * (before - left)) continue;
    referee.decide(candidate, target, timeShare(deadline, TIME.most));
    mayLeap = false;
    if (referee.verdictOn(candidate, target) !== 'undecided') break;
  }
  return referee.decide(candidate, target, deadline);
}
