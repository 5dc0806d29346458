import type { Dispatcher } from '../../crew';
import type { Criterion, DistanceLoss } from '../../factor';
import { measureLosses } from '../../groupDistances';
import type { Candidates } from '../../search/candidates';
import { findLeads } from '../../search/hunt/leads';
import { roam, type Start } from '../../search/hunt/localSearch';
import { sitesOf } from '../../space/sites';
import type { Task } from '../../task';
import { cutOf, type Cut } from '../cut';
import { EVICTION } from '../tuning';
import type { Placement } from './placement';

/**
 * Separation by the audit's own local search, among the watchers. A group of them is a little tighter
 * than the coalition that it stands for, which errs on the safe side. It proves nothing.
 */
export class HuntSeparation {
  private sweeps = 0;

  constructor(
    private readonly dispatcher: Dispatcher,
    private readonly placement: Placement,
    private readonly criterion: Criterion,
  ) {}

  /** The best groups near these cuts, among those who are still worse off than `aim` allows. */
  *near(cuts: readonly Cut[], loss: DistanceLoss, aim: number): Task<Cut[]> {
    const starts = cuts.map(({ members, limits }) => {
      const stride = Math.ceil(members.length / EVICTION.references);
      const anchors = Int32Array.from(members.filter((_, at) => at % stride === 0));
      return { anchors, floor: aim * Math.min(...limits) };
    });
    return yield* this.roamFrom(starts, loss, starts.length);
  }

  /** The best groups anywhere, violated or not. Each sweep starts from other centres. */
  *anywhere(loss: DistanceLoss, aim: number): Task<Cut[]> {
    const k = this.placement.members.length;
    const count = EVICTION.references * k + this.sweeps++;
    const { result } = yield* this.dispatcher.one(findLeads, {
      ...this.objective(loss),
      count,
      above: aim,
    });
    const starts = result
      .filter(({ promise }) => promise > aim)
      .map(({ centre, floor }) => ({ anchors: Int32Array.of(centre), floor }));
    return yield* this.roamFrom(starts, loss, k + EVICTION.startsAtOnce);
  }

  /**
   * Passes over a start that lies in a group found from an earlier one, and puts off one that lies
   * near it. Or all would go to the worst region, and each other region would take a sweep.
   */
  private *roamFrom(starts: Start[], loss: DistanceLoss, most: number): Task<Cut[]> {
    const objective = this.objective(loss);
    const { sites } = objective.candidates;
    const { distances } = sitesOf(this.dispatcher.space);
    const explored = new Uint8Array(sites.length);
    const visits = new Int32Array(sites.length);
    const isFresh = ({ anchors }: Start) =>
      2 * anchors.filter((watcher) => explored[watcher]).length <= anchors.length;
    const cuts: Cut[] = [];
    for (let tried = 0; tried < most && starts.length > 0; tried += EVICTION.startsAtOnce) {
      const requests = starts
        .splice(0, EVICTION.startsAtOnce)
        .map((start) => ({ ...objective, start, stride: EVICTION.stride }));
      for (const { result: draft } of yield* this.dispatcher.all(roam, requests)) {
        if (!draft) continue;
        for (const watcher of draft.covered) explored[watcher] = 1;
        for (const watcher of draft.pool) visits[watcher]++;
        const { members, counts: weights } = draft.sketch;
        const group = { sites: members.map((watcher) => sites[watcher]), weights, loss };
        const losses = yield* measureLosses(distances, group);
        cuts.push(cutOf(this.criterion, loss, [...members], [...losses]));
      }
      starts = starts.filter(isFresh).sort((a, b) => visits[a.anchors[0]] - visits[b.anchors[0]]);
    }
    return cuts;
  }

  private objective(loss: DistanceLoss) {
    const { everyone, watchers, losses } = this.placement;
    const candidates: Candidates = {
      sites: watchers.members.map((bundle) => everyone.sites[bundle]),
      weights: watchers.counts,
      present: losses[loss],
      // Watchers' weights are fractions, whose sum can miss a whole number by rounding.
      threshold: everyone.threshold - 1 / 2,
    };
    return { candidates, criterion: this.criterion, loss };
  }
}
