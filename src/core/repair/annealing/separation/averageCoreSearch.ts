import { groupRows } from '../../../rows';
import type { Snapshot } from '../arrangement';
import { cutOf, type Cut } from '../../cut';
import { ball } from '../sample';
import { SEPARATION } from '../../tuning';
import { CoalitionSearch } from './coalitionSearch';

/**
 * Tabu search that adds and drops single members, for the sake of whoever gains least. It starts
 * from the clusters too: the last coalitions are often a cluster with a few points changed.
 */
export class AverageCoreSearch extends CoalitionSearch {
  protected begin({ labels }: Snapshot): (Cut | undefined)[] {
    return groupRows(labels).map((cluster) => this.improve(cluster));
  }

  protected around(centre: number): Cut | undefined {
    return this.improve(ball(this.sample, centre, this.threshold, (point) => this.canGain(point)));
  }

  private improve(start: number[]): Cut | undefined {
    const { threshold } = this;
    const { size, table, weights } = this.sample;
    const group: Group = { members: [], weight: 0, totals: new Float64Array(size) };
    const signs = new Int8Array(size).fill(1);
    const toggle = (point: number) => {
      const change = signs[point] * weights[point];
      if (change > 0) group.members.push(point);
      else group.members.splice(group.members.indexOf(point), 1);
      group.weight += change;
      for (let p = 0; p < size; p++) group.totals[p] += change * table[point * size + p];
      signs[point] *= -1;
    };
    start.forEach(toggle);
    const tabuUntil = new Int32Array(size);
    for (let step = 0; step < SEPARATION.tabu.steps; step++) {
      let best = -1;
      let least = Infinity;
      for (let point = 0; point < size; point++) {
        const isOpen = signs[point] > 0 ? this.canGain(point) : group.weight >= threshold;
        if (!isOpen || tabuUntil[point] > step) continue;
        const strain = this.strainAfter(group, point, signs[point] * weights[point], least);
        if (strain < least) [best, least] = [point, strain];
      }
      if (best < 0) return undefined;
      toggle(best);
      tabuUntil[best] = step + SEPARATION.tabu.tenure;
      if (least >= 1 || group.weight < threshold) continue;
      const members = group.members.sort((a, b) => a - b);
      return cutOf('core', this.loss, members, this.lossesIn(members));
    }
    return undefined;
  }

  /** The greatest ratio of loss to reservation once `point` has joined or left, up to `ceiling`. */
  private strainAfter(group: Group, point: number, change: number, ceiling: number): number {
    const { reservations } = this;
    const { size, table } = this.sample;
    const { members, totals } = group;
    const weight = group.weight + change;
    let most = change > 0 ? totals[point] / reservations[point] : 0;
    for (let at = 0; at < members.length && most < ceiling * weight; at++) {
      const member = members[at];
      const strain =
        (totals[member] + change * table[point * size + member]) / reservations[member];
      if (strain > most && member !== point) most = strain;
    }
    return most / weight;
  }
}

interface Group {
  readonly members: number[];
  weight: number;
  /** By point, its weighted sum of distances to the members. */
  readonly totals: Float64Array;
}
