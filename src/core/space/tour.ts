import { selectLeast } from '../kernels/selection';
import { allRows, positionOfGreatest } from '../rows';
import type { Distances } from './distances';
import type { Task } from '../task';

/** Ordering fewer than this did not narrow the bounds from parts, on even points in a plane. */
const UNORDERED_RUN = 6;

/**
 * The indices of `sites` in an order that keeps neighbours together, so that every nth of them is a
 * well-spread sample. It halves the sites between two far-apart ones, again and again.
 */
export function* tourOf(distances: Distances, sites: Int32Array): Task<Int32Array> {
  const tour = allRows(sites.length);
  const run = new Int32Array(sites.length);
  const sorted = new Int32Array(sites.length);
  const lean = new Float64Array(sites.length);
  const row = new Float64Array(sites.length);
  const ones = new Float64Array(sites.length).fill(1);
  const pending = [[0, sites.length]];
  for (let range = pending.pop(); range; range = pending.pop()) {
    const [start, end] = range;
    const count = end - start;
    if (count <= UNORDERED_RUN) continue;
    for (let i = 0; i < count; i++) run[i] = sites[tour[start + i]];
    distances.gather(run[0], run, count, row);
    distances.gather(run[farthestIn(row, count)], run, count, lean);
    distances.gather(run[farthestIn(lean, count)], run, count, row);
    for (let i = 0; i < count; i++) lean[i] = lean[i] - row[i] || 0;
    const half = count >> 1;
    const median = selectLeast(lean, ones, count, half).rim;
    let front = 0;
    let back = count;
    for (let i = 0; i < count; i++) {
      if (lean[i] < median) sorted[front++] = tour[start + i];
      else if (lean[i] > median) sorted[--back] = tour[start + i];
    }
    for (let i = 0; i < count; i++) if (lean[i] === median) sorted[front++] = tour[start + i];
    for (let i = 0; i < count; i++) tour[start + i] = sorted[i];
    pending.push([start, start + half], [start + half, end]);
    yield count * (3 * distances.cost + 10) + 200;
  }
  return tour;
}

function farthestIn(row: Float64Array, count: number): number {
  return positionOfGreatest(count, (i) => row[i]);
}
