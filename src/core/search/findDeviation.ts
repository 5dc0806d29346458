import type { DistanceLoss } from '../factor';
import type { Distances } from '../space/distances';
import { asLongAs, type Task } from '../task';
import { AverageSearch } from './average/averageSearch';
import type { Group } from './candidates';
import type { Deviation, DeviationSearch } from './deviation';
import { MaximumSearch } from './maximum/maximumSearch';
import type { Outcome } from './pace';

type Search = new (distances: Distances, deviation: Deviation) => DeviationSearch;

const SEARCHES: Record<DistanceLoss, Search> = { average: AverageSearch, maximum: MaximumSearch };

export interface DeviationRequest {
  readonly loss: DistanceLoss;
  readonly deviation: Deviation;
  readonly maxSteps: number;
}

export interface Answer {
  readonly outcome: Outcome;
  /** The one that was found. */
  readonly group?: Group;
  /** Where some were ruled out but not all: the rest. */
  readonly survivors?: Int32Array;
}

export function* findDeviation(
  distances: Distances,
  { loss, deviation, maxSteps }: DeviationRequest,
): Task<Answer> {
  const search = new SEARCHES[loss](distances, deviation);
  const ended = yield* asLongAs(search.run(), (spent) => spent < maxSteps);
  if (!ended) return { outcome: 'open', survivors: search.survivors() };
  if (!ended.result) return { outcome: 'none' };
  return { outcome: 'found', group: ended.result, survivors: search.survivors() };
}
