import type { Task } from '../task';
import type { Distances } from './distances';

/** Agents to a side of a tile, so that a tile's coordinates stay in the processor's cache. */
const TILE = 64;

/** All distances among `agents`, row after row. Each pair is computed once. */
export function* tabulate(distances: Distances, agents: Int32Array): Task<Float64Array> {
  const size = agents.length;
  const table = new Float64Array(size * size);
  const row = new Float64Array(TILE);
  for (let left = 0; left < size; left += TILE) {
    const targets = agents.subarray(left, left + TILE);
    for (let top = left; top < size; top += TILE) {
      for (let i = top; i < Math.min(size, top + TILE); i++) {
        const count = Math.min(targets.length, i - left);
        distances.gather(agents[i], targets, count, row);
        for (let j = 0; j < count; j++) {
          table[i * size + left + j] = table[(left + j) * size + i] = row[j];
        }
      }
      yield targets.length ** 2 * (distances.cost + 2);
    }
  }
  return table;
}
