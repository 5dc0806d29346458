import type { Agents } from '../../core/agents';
import { checkpoint, type Control } from '../../core/deadline';
import type { Loss } from '../../core/factor';
import { arbitraryLoss, distanceLoss } from '../../core/losses';
import { greatest, sum } from '../../core/rows';
import { distancesOf } from '../../core/space/distances';

/** The losses in `group` (ascending) of just some `members`, without measuring all of its pairs. */
export function memberLosses(
  agents: Agents,
  group: ArrayLike<number>,
  members: ArrayLike<number>,
  loss: Loss,
  control: Control = {},
): Float64Array {
  if (agents.kind === 'losses') {
    return Float64Array.from(members, (row) => arbitraryLoss(agents, row, Array.from(group)));
  }
  const distances = distancesOf(agents);
  const others = Int32Array.from(group);
  const toOthers = new Float64Array(others.length);
  return Float64Array.from(members, (row, done) => {
    checkpoint(control, done / members.length);
    distances.gather(row, others, others.length, toOthers);
    return distanceLoss(loss) === 'average' ? sum(toOthers) / others.length : greatest(toOthers);
  });
}
