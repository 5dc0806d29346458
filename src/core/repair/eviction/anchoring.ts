import { sum, valuesAt } from '../../rows';
import { STEPS_PER_DISTANCE } from '../../search/candidates';
import type { Task } from '../../task';
import { SLACK, strainsIn, type Aim, type ByLoss, type Cut } from '../cut';
import { EVICTION } from '../tuning';
import type { Placement } from './placement';
import type { Strays } from './strays';

/**
 * By watcher, the loss that it must keep to; Infinity unless it is an anchor. A cut that holds has
 * anchors too, so that no stray breaks it.
 */
export function* anchorCaps(
  cuts: readonly Cut[],
  aim: Aim,
  placement: Placement,
  strays: Strays,
): Task<ByLoss> {
  const { losses, everyone } = placement;
  const caps = {
    average: losses.average.map(() => Infinity),
    maximum: losses.maximum.map(() => Infinity),
  };
  for (const cut of cuts) {
    const { loss, members, limits } = cut;
    const factor = aim[loss] * SLACK;
    const strains = strainsIn(cut, losses);
    let ranked = [...members.keys()].sort((a, b) => strains[a] - strains[b] || 0);
    if (strains[ranked[0]] <= factor) {
      ranked = ranked.filter((at) => strains[at] <= factor);
    } else {
      // Half are the best off, and half are spread over the rest.
      const half = EVICTION.trials / 2;
      const stride = Math.ceil(members.length / half);
      const tried = ranked.filter((_, rank) => rank < half || rank % stride === 0);
      const trials = tried.map((at) => {
        const evicted = strays.of(members[at], loss, limits[at] * factor);
        return { at, price: sum(valuesAt(everyone.weights, evicted)) };
      });
      ranked = trials.sort((a, b) => a.price - b.price).map(({ at }) => at);
      yield tried.length * everyone.threshold * STEPS_PER_DISTANCE;
    }
    for (const at of ranked.slice(0, EVICTION.anchors)) {
      const watcher = members[at];
      const cap = Math.max(limits[at] * factor, losses[loss][watcher] / EVICTION.shrinkage);
      caps[loss][watcher] = Math.min(caps[loss][watcher], limits[at] > 0 ? cap : 0);
    }
    yield 20 * members.length;
  }
  return caps;
}
