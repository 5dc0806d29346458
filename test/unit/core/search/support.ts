import { allRows } from '../../../../src/core/rows';
import { presentLosses } from '../../../oracles/definitions';

/** Every row as a candidate of its own. */
export function candidatesOf({ distances, labels, k }, loss) {
  return {
    sites: allRows(labels.length),
    weights: new Float64Array(labels.length).fill(1),
    present: Float64Array.from(presentLosses(distances, labels, loss)),
    threshold: Math.ceil(labels.length / k),
  };
}

export function* groupsOf(size, least) {
  for (let set = 1; set < 2 ** size; set++) {
    const group = [...allRows(size)].filter((row) => (set >> row) & 1);
    if (group.length >= least) yield group;
  }
}
