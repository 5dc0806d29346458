import type { Dispatcher, Done } from '../crew';
import type { Task } from '../task';
import { findDeviation, type Answer, type DeviationRequest } from './findDeviation';

// Tuned on k-means labels of 768 to 4,000 points in 2 to 8 dimensions.
/** A lane must be long enough to outweigh its start, which every lane repeats. */
const LANE_STEPS = { least: 1.5e8, perPair: 25 };
const MOST_LANES = 8;

/** By the size of the work and not the number of cores, so that every machine gets the same answer. */
export function laneCount(candidates: number, expectedSteps: number): number {
  const steps = Math.max(LANE_STEPS.least, LANE_STEPS.perPair * candidates ** 2);
  return 2 ** Math.floor(Math.log2(Math.max(1, Math.min(MOST_LANES, expectedSteps / steps))));
}

/**
 * Shares one question among threads. Both searches rule candidates out one after another, in an
 * order that no probe affects. So each lane probes every so many, and takes the others as ruled out.
 * That holds as far as all lanes have got: the lane with the most survivors speaks for all.
 */
export function* askInLanes(
  dispatcher: Dispatcher,
  { loss, deviation, maxSteps }: DeviationRequest,
  lanes: number,
): Task<Done<Answer>> {
  const done = yield* dispatcher.all(
    findDeviation,
    Array.from({ length: lanes }, (_, lane) => ({
      loss,
      deviation: { ...deviation, probes: { first: lane, every: lanes } },
      maxSteps: maxSteps / lanes,
    })),
  );
  const spent = done.reduce((total, lane) => total + lane.spent, 0);
  const answers = done.map(({ result }) => result);
  const behind = answers.reduce((a, b) =>
    (b.survivors?.length ?? -1) > (a.survivors?.length ?? -1) ? b : a,
  );
  const found = answers.find(({ group }) => group);
  return { result: found ? { ...found, survivors: behind.survivors } : behind, spent };
}
