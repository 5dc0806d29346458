import { entitlementThreshold } from '../../../threshold';
import type { Snapshot } from '../arrangement';
import type { Aim, Cut } from '../../cut';
import type { Goal } from '../../goal';
import type { Sample } from '../sample';
import { SEPARATION } from '../../tuning';
import { AverageCoreSearch } from './averageCoreSearch';
import type { CoalitionSearch } from './coalitionSearch';
import { FjrSearch } from './fjrSearch';
import { MaximumCoreSearch } from './maximumCoreSearch';

/** Finds cuts that a clustering of the sample violates. It can miss some, so it proves nothing. */
export class Separation {
  private readonly searches: CoalitionSearch[];

  constructor(sample: Sample, { k, delta, criterion, losses }: Goal) {
    const threshold = entitlementThreshold(sample.pointOf.length, k, delta);
    this.searches = losses.map((loss) => {
      const CoreSearch = loss === 'average' ? AverageCoreSearch : MaximumCoreSearch;
      const Search = criterion === 'fjr' ? FjrSearch : CoreSearch;
      return new Search(sample, threshold, loss, SEPARATION.centres[criterion]);
    });
  }

  /** Those under one loss, if any has some: the loss that had some last time is tried first. */
  violatedCuts(snapshot: Snapshot, aim: Aim): Cut[] {
    for (const search of this.searches) {
      const cuts = search.sweep(snapshot, aim);
      if (cuts.length === 0) continue;
      if (search !== this.searches[0]) this.searches.reverse();
      return cuts;
    }
    return [];
  }
}
