import { cutOf, type Cut } from '../../cut';
import { ball } from '../sample';
import { SEPARATION } from '../../tuning';
import { CoalitionSearch } from './coalitionSearch';
import { Trimmer } from './trimmer';

/** A coalition is a set of points free of conflicts. Whoever has most is dropped, again and again. */
export class MaximumCoreSearch extends CoalitionSearch {
  private readonly trimmer = new Trimmer(this.sample, this.threshold);

  protected begin(): Cut[] {
    this.trimmer.setTerms((_, p, q) => Number(this.areInConflict(p, q)));
    return [];
  }

  protected around(centre: number): Cut | undefined {
    const { sample, threshold, trimmer, loss } = this;
    const fits = (point: number) => this.canGain(point) && !this.areInConflict(centre, point);
    const members = trimmer.trim(ball(sample, centre, SEPARATION.oversize.core * threshold, fits));
    return members && cutOf('core', loss, members, this.lossesIn(members));
  }

  /** Whether they are too far apart for one of them. */
  private areInConflict(p: number, q: number): boolean {
    const { sample, reservations } = this;
    return sample.table[p * sample.size + q] >= Math.min(reservations[p], reservations[q]);
  }
}
