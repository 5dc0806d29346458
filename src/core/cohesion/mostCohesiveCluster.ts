import type { Agents, ArbitraryLosses, Space } from '../agents';
import { Dispatcher } from '../crew';
import { DeadlineError, hasExpired, NO_DEADLINE, type Control, type Deadline } from '../deadline';
import { enumerateGroups, requireEnumerable } from '../enumeration';
import type { DistanceLoss, Loss } from '../factor';
import { distanceLoss, groupLosses } from '../losses';
import { greatest } from '../rows';
import { FactorSearch } from '../search/factorSearch';
import { isClosed, Ledger } from '../search/ledger';
import { Population } from '../search/population';
import { finish, runUntil } from '../task';
import { ballGuarantee, SmallestBalls } from './smallestAgentBall';
import type { CohesiveSubroutine } from './subroutine';

export interface CohesiveGroup {
  readonly group: readonly number[];
  /** Its worst loss is proven to be at most this many times the least possible. */
  readonly ratio: number;
}

/** Returns the best group found by the deadline. At worst that is the smallest ball. */
export type CohesiveSearch = (
  remaining: readonly number[],
  threshold: number,
  deadline: Deadline,
) => CohesiveGroup;

/**
 * The exact Most Cohesive Cluster: the group whose worst-off member has the least loss. NP-hard;
 * the subroutine throws DeadlineError if it cannot prove its answer.
 */
export function mostCohesiveCluster(
  agents: Agents,
  loss: Loss,
  { deadline = NO_DEADLINE }: Control = {},
): CohesiveSubroutine {
  const search = cohesiveSearch(agents, loss, { deadline });
  return (remaining, threshold) => {
    if (remaining.length <= threshold) return remaining;
    const { group, ratio } = search(remaining, threshold, deadline);
    if (ratio > 1) throw new DeadlineError();
    return group;
  };
}

/** Only `ballControl` can stop the search for a smallest ball, with a DeadlineError. */
export function cohesiveSearch(agents: Agents, loss: Loss, ballControl?: Control): CohesiveSearch {
  if (agents.kind === 'losses') return byEnumeration(agents);
  return byDistances(agents, distanceLoss(loss), ballControl);
}

function byEnumeration(agents: ArbitraryLosses): CohesiveSearch {
  requireEnumerable(agents);
  return (remaining, threshold, deadline) => {
    let best = { group: remaining, worst: Infinity };
    const task = enumerateGroups(agents, remaining, threshold, (group, losses) => {
      const worst = greatest(losses);
      if (worst < best.worst) best = { group, worst };
    });
    const isComplete = runUntil(task, deadline);
    return { group: best.group, ratio: isComplete ? 1 : Infinity };
  };
}

function byDistances(space: Space, loss: DistanceLoss, ballControl?: Control): CohesiveSearch {
  const balls = new SmallestBalls(space);
  return (remaining, threshold, deadline) => {
    const ball = finish(balls.among(remaining, threshold), ballControl);
    const { group, ratio } = improve({ space, loss, remaining, threshold, deadline }, ball);
    return { group, ratio: Math.min(ratio, ballGuarantee(space, loss)) };
  };
}

interface Setting {
  readonly space: Space;
  readonly loss: DistanceLoss;
  readonly remaining: readonly number[];
  readonly threshold: number;
  readonly deadline: Deadline;
}

/** If everyone had the worst loss of `start`, the best deviation would be the most cohesive group. */
function improve(setting: Setting, start: readonly number[]): CohesiveGroup {
  const { space, loss, remaining, threshold, deadline } = setting;
  if (hasExpired(deadline)) return { group: start, ratio: Infinity };
  const worst = worstLossInTime(setting, start);
  if (worst === undefined) return { group: start, ratio: Infinity };
  if (worst === 0) return { group: start, ratio: 1 };
  const dispatcher = new Dispatcher(space);
  const population = finish(Population.of(dispatcher, [remaining]));
  const everyone = population.candidates(new Float64Array(space.size).fill(worst), threshold);
  const ledger = new Ledger('core', loss, everyone, population, dispatcher);
  runUntil(new FactorSearch(ledger, dispatcher, { alpha: 1 }).run(), deadline);
  const coalition = ledger.witness?.rows;
  // From an infinite loss every finite group gains infinitely, so the search starts again from one.
  if (worst === Infinity && coalition) return improve(setting, coalition);
  return { group: coalition ?? start, ratio: isClosed(ledger) ? 1 : ledger.upper / ledger.lower };
}

function worstLossInTime({ space, loss, deadline }: Setting, group: readonly number[]) {
  try {
    return greatest(groupLosses(space, group, loss, { deadline }));
  } catch (error) {
    if (error instanceof DeadlineError) return undefined;
    throw error;
  }
}
