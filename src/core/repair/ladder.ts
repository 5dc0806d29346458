import { exceeds } from '../factor';
import type { Candidate, Referee } from './referee';
import { RUNGS } from './tuning';

/**
 * A few repairs worth choosing between, from the slightest to the fairest. The referee's best is
 * among them unless that is the input. Each is fairer than the one before and moves more
 * agents, so none is dominated.
 */
export function ladderOf(referee: Referee): Candidate[] {
  const { best, input, goal } = referee;
  const factorOf = (candidate: Candidate) =>
    Math.max(goal.alpha, referee.boundsOf(candidate).upper);
  // One that is not proven fairer is offered only as a last resort, if no violation is known in it.
  const offered = referee.candidates.filter((candidate) =>
    best === input
      ? referee.verdictOn(candidate) === 'undecided' && factorOf(candidate) < Infinity
      : referee.isProvenFairer(candidate),
  );
  offered.sort((a, b) => factorOf(a) - factorOf(b) || a.moved.length - b.moved.length);
  const ladder = best === input ? offered.slice(0, 1) : [best];
  for (const candidate of offered) {
    const isSlighter = (rung: Candidate) =>
      exceeds(factorOf(candidate), factorOf(rung)) && candidate.moved.length < rung.moved.length;
    if (best !== input && ladder.every(isSlighter)) ladder.push(candidate);
  }
  // Where there are too many, the rung that saves fewest moves over the next fairer one goes.
  while (ladder.length > RUNGS.length + 1) {
    const savings = ladder.slice(1).map((rung, at) => ladder[at].moved.length - rung.moved.length);
    ladder.splice(1 + savings.indexOf(Math.min(...savings)), 1);
  }
  return ladder.reverse();
}
