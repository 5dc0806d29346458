import type { DistanceLoss } from '../../factor';
import { entitlementThreshold } from '../../threshold';
import type { Snapshot } from '../arrangement';
import type { Aim, Cut } from '../cutPool';
import type { Goal } from '../goal';
import type { Sample } from '../sample';
import { SAMPLE } from '../tuning';
import { AverageCoreSearch } from './averageCoreSearch';
import type { CoalitionSearch } from './coalitionSearch';
import { FjrSearch } from './fjrSearch';
import { MaximumCoreSearch } from './maximumCoreSearch';

/** Finds cuts that a clustering of the sample violates. It can miss some, so it proves nothing. */
export class Separation {
  private readonly searches: CoalitionSearch[];

  constructor(sample: Sample, { k, delta, criterion, losses }: Goal) {
    const agents = sample.pointOf.length;
    // Weights are coarse, so a group that is just too small in the sample may not be among all agents.
    const leeway = SAMPLE.leeway * (1 - sample.size / agents);
    const threshold = Math.ceil(entitlementThreshold(agents, k, delta) * (1 - leeway));
    this.searches = losses.map((loss) => {
      const CoreSearch = loss === 'average' ? AverageCoreSearch : MaximumCoreSearch;
      return new (criterion === 'fjr' ? FjrSearch : CoreSearch)(sample, threshold, loss);
    });
  }

  /** Those under one loss, if any has some: the loss that had some last time is tried first. */
  violatedCuts(snapshot: Snapshot, aim: Aim, only?: DistanceLoss): Cut[] {
    for (const search of this.searches) {
      const cuts = (only ?? search.loss) === search.loss ? search.sweep(snapshot, aim) : [];
      if (cuts.length === 0) continue;
      if (search !== this.searches[0]) this.searches.reverse();
      return cuts;
    }
    return [];
  }
}
