import { sum } from '../../rows';
import { groupOf, type Group } from '../candidates';

/**
 * About `count` candidates, spread along the tour in proportion to `weights`. Each stands for the
 * weight since the one before, so the sample weighs what the whole does.
 */
export function evenSample(weights: Float64Array, count: number): Group {
  const step = sum(weights) / count;
  const members: number[] = [];
  const counts: number[] = [];
  let passed = step / 2;
  for (let candidate = 0; candidate < weights.length; candidate++) {
    passed += weights[candidate];
    if (!(passed >= step && step > 0)) continue;
    const steps = Math.floor(passed / step);
    members.push(candidate);
    counts.push(steps * step);
    passed -= steps * step;
  }
  return { members: Int32Array.from(members), counts: Float64Array.from(counts) };
}

/** Each member for itself if there are few; otherwise an even sample of them. */
export function sampleOfGroup(amounts: Float64Array, count: number): Group {
  const group = groupOf(amounts);
  return group.members.length <= count ? group : evenSample(amounts, count);
}
