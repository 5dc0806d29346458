import type { CohesiveSubroutine } from '../cohesion/subroutine';
import { checkpoint, type Control } from '../deadline';
import { allRows } from '../rows';
import { entitlementThreshold } from '../threshold';

const UNASSIGNED = -1;

/** GreedyCohesiveClustering: takes the subroutine's group out until no agent remains. */
export function greedyCohesiveClustering(
  { size }: { readonly size: number },
  k: number,
  subroutine: CohesiveSubroutine,
  control: Control = {},
): Int32Array {
  const threshold = entitlementThreshold(size, k);
  const labels = new Int32Array(size).fill(UNASSIGNED);
  let remaining = Array.from(allRows(size));
  for (let cluster = 0; remaining.length > 0; cluster++) {
    checkpoint(control, 1 - remaining.length / size);
    const group = remaining.length <= threshold ? remaining : subroutine(remaining, threshold);
    for (const row of group) labels[row] = cluster;
    const left = remaining.filter((row) => labels[row] === UNASSIGNED);
    const taken = remaining.length - left.length;
    if (taken !== group.length || (taken < threshold && left.length > 0)) {
      throw new RangeError(
        `The subroutine must return ${threshold} or more remaining agents, each once; it returned ${group.length} rows, ${taken} of them so.`,
      );
    }
    remaining = left;
  }
  return labels;
}
