import type { Agents } from '../agents';
import { audit } from '../audit/audit';
import { NO_DEADLINE, type Deadline } from '../deadline';
import { DISTANCE_LOSSES, exceeds, type DistanceLoss } from '../factor';
import { combine, worstBound, type Assessment } from './assessment';
import { Referee, type Candidate, type Goal } from './referee';
import { searchRepair } from './searchRepair';
import { timeShare } from './timeShare';

/** The rest of the time goes to the factors before and after. */
const SEARCH_SHARE = 0.85;

export interface RepairOptions {
  readonly k: number;
  /** The FJR factor to reach. Default 1. */
  readonly alpha?: number;
  readonly delta?: number;
  /** The losses under which it must hold. Default both; ignored under arbitrary losses. */
  readonly losses?: readonly DistanceLoss[];
  readonly seed?: number;
  readonly deadline?: Deadline;
  /** Called with the input, then with each better clustering. These hold FJR factors only. */
  readonly onProgress?: (result: RepairResult) => void;
}

export interface RepairResult {
  /** Clusters keep the input's numbers where they can; new ones follow the greatest of those. */
  readonly labels: Int32Array;
  /** The rows whose label changed, ascending. */
  readonly moved: readonly number[];
  /** Whether the FJR factor of `labels` is proven to be at most alpha under every loss asked for. */
  readonly proven: boolean;
  readonly before: Assessment;
  readonly after: Assessment;
}

/**
 * Finds a clustering whose FJR factor is proven within alpha, at little added `withinCluster` cost
 * and with few agents moved. Without a violation, the input comes back unchanged. Short of the goal,
 * the result is proven fairer than the input. A run that no deadline cuts short depends only on
 * its arguments.
 */
export function repair(
  agents: Agents,
  labels: ArrayLike<number>,
  options: RepairOptions,
): RepairResult {
  const { deadline = NO_DEADLINE } = options;
  const { input, best, goal } = search(agents, labels, options, SEARCH_SHARE);
  const complete = (candidate: Candidate, share: number) =>
    combine(
      candidate,
      audit(agents, candidate.labels, { ...goal, deadline: timeShare(deadline, share) }),
    );
  const before = complete(input, best === input ? 1 : 0.5);
  return resultOf(best, before, best === input ? before : complete(best, 1), goal.alpha);
}

/** The labels of `repair`, for a caller that audits them itself. */
export function repairedLabels(
  agents: Agents,
  labels: ArrayLike<number>,
  options: RepairOptions,
): Int32Array {
  return search(agents, labels, options, 1).best.labels;
}

function search(
  agents: Agents,
  labels: ArrayLike<number>,
  options: RepairOptions,
  share: number,
): Referee {
  const { k, alpha = 1, delta = 1, losses = DISTANCE_LOSSES } = options;
  const { seed, deadline = NO_DEADLINE, onProgress } = options;
  const goal: Goal = { k, alpha, delta, losses };
  const referee = new Referee(agents, clusterNumbers(labels, k), goal, deadline, (best, input) =>
    onProgress?.(resultOf(best, input, best, alpha)),
  );
  searchRepair(agents, referee, seed, timeShare(deadline, share));
  return referee;
}

function resultOf(
  { labels, moved }: Candidate,
  before: Assessment,
  after: Assessment,
  alpha: number,
): RepairResult {
  return {
    labels,
    moved,
    proven: !exceeds(worstBound(after, 'fjr', 'upper'), alpha),
    before: { factors: before.factors, objectives: before.objectives },
    after: { factors: after.factors, objectives: after.objectives },
  };
}

function clusterNumbers(labels: ArrayLike<number>, k: number): Int32Array {
  const numbers = Int32Array.from(labels);
  const bad = numbers.findIndex(
    (number, row) => number !== labels[row] || number < 0 || number >= 2 ** 30,
  );
  if (bad >= 0) {
    throw new RangeError(
      `The label in row ${bad} is ${labels[bad]}; expected a whole number from 0 up to 2^30.`,
    );
  }
  const clusters = new Set(numbers).size;
  if (clusters > k) {
    throw new RangeError(`The labels form ${clusters} clusters, but k allows only ${k}.`);
  }
  return numbers;
}
