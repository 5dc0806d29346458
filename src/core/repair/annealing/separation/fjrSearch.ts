import type { DistanceLoss } from '../../../factor';
import { greatest } from '../../../rows';
import { cutOf, type Cut } from '../../cut';
import { ball, type Sample } from '../sample';
import { SEPARATION } from '../../tuning';
import { CoalitionSearch } from './coalitionSearch';
import { Trimmer } from './trimmer';

/** Trims a ball to its most cohesive part. */
export class FjrSearch extends CoalitionSearch {
  private readonly trimmer: Trimmer;
  /** Round each centre, the group that is found when nobody is passed over. */
  private readonly tightest: (Cut | undefined)[] = [];

  constructor(sample: Sample, threshold: number, loss: DistanceLoss, centres: number) {
    super(sample, threshold, loss, centres);
    this.trimmer = new Trimmer(sample, threshold);
    // Under the maximum loss a member is judged by a high power of its distances: the far ones rule.
    const unit = greatest(sample.table) || 1;
    this.trimmer.setTerms((distance) => (loss === 'average' ? distance : (distance / unit) ** 8));
  }

  protected begin(): Cut[] {
    return [];
  }

  /** Whoever is too well off for the tightest group is so for wider ones, and is passed over. */
  protected around(centre: number): Cut | undefined {
    const { reservations } = this;
    let cut = (this.tightest[centre] ??= this.gather(centre, -1));
    for (let floor = 0; cut && !this.isViolated(cut);) {
      floor = Math.max(floor, cut.limits[0]);
      cut = reservations[centre] > floor ? this.gather(centre, floor) : undefined;
    }
    return cut;
  }

  private gather(centre: number, floor: number): Cut | undefined {
    const { sample, threshold, trimmer, reservations, loss } = this;
    const weight = SEPARATION.oversize.fjr * threshold;
    const members = trimmer.trim(
      ball(sample, centre, weight, (point) => reservations[point] > floor),
    );
    return members && cutOf('fjr', loss, members, this.lossesIn(members));
  }
}
