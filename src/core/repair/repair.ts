import type { Agents } from '../agents';
import { audit } from '../audit/audit';
import type { Resources } from '../audit/searchAudit';
import { NO_DEADLINE, type Deadline } from '../deadline';
import { CRITERIA, DISTANCE_LOSSES, verdictOf } from '../factor';
import type { Criterion, DistanceLoss, Factor } from '../factor';
import { seededRandom } from '../random';
import { valuesAt } from '../rows';
import { worstBounds, type Assessment } from './assessment';
import type { Effects } from './effects';
import { repairByEnumeration } from './enumeratedRepair';
import type { Goal } from './goal';
import { ladderOf } from './ladder';
import { Referee, type Candidate } from './referee';
import { SearchRepair } from './searchRepair';
import { inTime, timeShare } from './timeShare';
import { TIME } from './tuning';

export interface RepairOptions {
  readonly k: number;
  /** The criterion to meet. Default `fjr`; the core can be empty. */
  readonly require?: Criterion;
  /** The factor to reach. Default 1. */
  readonly alpha?: number;
  readonly delta?: number;
  /** The losses under which it must hold. Default both; ignored under arbitrary losses. */
  readonly losses?: readonly DistanceLoss[];
  /** No agent's average (or arbitrary) loss may grow more than this many times. Default: no limit. */
  readonly maxHarm?: number;
  readonly seed?: number;
  readonly deadline?: Deadline;
  /** Called with the input, then whenever the ladder changes. Only the required factors are sure to be there. */
  readonly onProgress?: (result: RepairResult) => void;
}

/** One clustering that could replace the input. */
export interface Repair {
  /** Clusters keep the input's numbers where they can; new ones follow the greatest of those. */
  readonly labels: Int32Array;
  /** The rows whose label changed, ascending. */
  readonly moved: readonly number[];
  /** Whether the required factor of `labels` is proven at most alpha under every loss asked for. */
  readonly proven: boolean;
  readonly after: Assessment;
  /** For each of `moved`, its average (or arbitrary) loss. */
  readonly movedLosses: { readonly before: Float64Array; readonly after: Float64Array };
  /** Who gains and loses by it. */
  readonly effects: Effects;
}

export interface Rung extends Repair {
  /** Whether its factor is proven to be below the input's. */
  readonly provenFairer: boolean;
}

/** The fairest rung that is proven fairer than the input or, if there is none, the input itself. */
export interface RepairResult extends Repair {
  readonly before: Assessment;
  /** Repairs to choose from, from the slightest to the fairest. None is dominated by another. */
  readonly ladder: readonly Rung[];
}

/**
 * Seeks a clustering whose factor is proven within alpha, at little added `withinCluster` cost, with
 * few agents moved and little harm to any. The result is proven fairer than the input, or is the
 * input. A run that no deadline cuts short depends only on its arguments.
 */
export function repair(
  agents: Agents,
  labels: ArrayLike<number>,
  options: RepairOptions,
): RepairResult {
  return repairWith({}, agents, labels, options);
}

/** The same, with helpers, or from what an audit of the same labels and threshold has proven. */
export function repairWith(
  { crew, proven = [] }: Pick<Resources, 'crew' | 'proven'>,
  agents: Agents,
  labels: ArrayLike<number>,
  options: RepairOptions,
): RepairResult {
  const { deadline = NO_DEADLINE, onProgress } = options;
  const goal = goalOf(options);
  const input = clusterNumbers(labels, goal.k);
  const referee = inTime(() => new Referee(agents, input, goal, { deadline, crew }));
  if (!referee) return unmeasured(agents, input, goal, deadline);
  if (onProgress) referee.onChange = progressReporter(referee, onProgress);
  const isAsked = ({ loss }: Factor) => loss === 'arbitrary' || goal.losses.includes(loss);
  referee.record(referee.input, proven.filter(isAsked));
  search(agents, referee, options.seed, timeShare(deadline, TIME.search))?.();
  const { input: before, best } = referee;
  referee.onChange = undefined;
  referee.narrow(before, best === before ? deadline : timeShare(deadline, 1 / 2), [...CRITERIA]);
  if (referee.best !== before) referee.narrow(referee.best, deadline, [...CRITERIA]);
  return resultOf(referee);
}

/** The labels of `repair`, for a caller that audits them itself and needs no ladder. */
export function repairedLabels(
  agents: Agents,
  labels: ArrayLike<number>,
  options: RepairOptions,
): Int32Array {
  const { deadline = NO_DEADLINE, seed } = options;
  const goal = goalOf(options);
  const input = clusterNumbers(labels, goal.k);
  const referee = inTime(() => new Referee(agents, input, goal, { deadline }));
  if (referee) search(agents, referee, seed, deadline);
  return referee?.best.labels ?? input;
}

/** Seeks the goal if the input violates it. Returns the search for the rest of the ladder. */
function search(agents: Agents, referee: Referee, seed: number | undefined, deadline: Deadline) {
  const random = seededRandom(seed);
  if (referee.decide(referee.input, referee.goal.alpha, deadline) !== 'violated') return undefined;
  if (agents.kind === 'losses') {
    inTime(() => repairByEnumeration(agents, referee, deadline));
    return undefined;
  }
  return inTime(() => {
    const searching = new SearchRepair(agents, referee, random, deadline);
    searching.seekGoal();
    return () => inTime(() => searching.seekRungs());
  });
}

function progressReporter(referee: Referee, onProgress: (result: RepairResult) => void) {
  let shown: unknown[] = [];
  return () => {
    const state = [referee.input, ...ladderOf(referee)].flatMap((candidate) => {
      const { lower, upper } = referee.boundsOf(candidate);
      return [candidate, lower, upper];
    });
    if (state.length === shown.length && state.every((part, at) => part === shown[at])) return;
    shown = state;
    onProgress(resultOf(referee));
  };
}

function resultOf(referee: Referee): RepairResult {
  const repairOf = (candidate: Candidate): Repair => {
    const { labels, moved, effects, factors, objectives } = candidate;
    const proven = referee.verdictOn(candidate) === 'passed';
    const [before, after] = [referee.input, candidate].map((each) =>
      valuesAt(each.harmLosses, moved),
    );
    const movedLosses = { before, after };
    return { labels, moved, movedLosses, proven, after: { factors, objectives }, effects };
  };
  return {
    ...repairOf(referee.best),
    before: repairOf(referee.input).after,
    ladder: ladderOf(referee).map((rung) => {
      return { ...repairOf(rung), provenFairer: referee.isProvenFairer(rung) };
    }),
  };
}

/** The result when time ran out before the input's losses were known. */
function unmeasured(
  agents: Agents,
  labels: Int32Array,
  goal: Goal,
  deadline: Deadline,
): RepairResult {
  const { k, alpha, delta, losses, criterion } = goal;
  const { factors, objectives } = audit(agents, labels, { k, alpha, delta, losses, deadline });
  const before = { factors, objectives };
  const proven = verdictOf(worstBounds(factors, criterion), alpha) === 'passed';
  const none = { better: 0, worse: 0, doubled: 0, worstRatio: 1 };
  const effects = { average: none, maximum: none };
  const movedLosses = { before: new Float64Array(), after: new Float64Array() };
  return { labels, moved: [], movedLosses, proven, before, after: before, effects, ladder: [] };
}

function goalOf(options: RepairOptions): Goal {
  const { k, require: criterion = 'fjr', delta = 1, maxHarm = Infinity } = options;
  const { alpha = 1, losses = DISTANCE_LOSSES } = options;
  return { k, criterion, alpha, delta, losses: [...new Set(losses)], maxHarm };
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
