import type { DistanceMatrix, PointSet, Space } from '../agents';
import { allRows } from '../rows';
import { counting, type Task } from '../task';
import { Distances, distancesOf, tableSource } from './distances';
import { tabulate } from './table';

/** A table pays only where a distance is dear, and may take no more than about 200 MB. */
const TABULATED_FROM_COST = 8;
const MAX_TABULATED_SITES = 5120;

/** A space's distinct places. Duplicates share a site, which is known by its first row. */
export class Sites {
  readonly siteOf: Int32Array;
  /** By row. */
  distances: Distances;
  private readonly placeOfSite: Int32Array;
  private tabulation?: Task<void>;

  constructor(space: Space) {
    this.siteOf = space.kind === 'points' ? firstEqualPoints(space) : firstEqualRows(space);
    this.distances = distancesOf(space);
    this.placeOfSite = new Int32Array(space.size);
  }

  /**
   * For work that reads most pairs, some of them repeatedly: has them kept where that pays.
   * Callers share one run, which a later one takes up if they are stopped.
   */
  *keepDistances(): Task<void> {
    this.tabulation ??= this.tabulate();
    yield* counting(this.tabulation);
  }

  private *tabulate(): Task<void> {
    const { size, cost, reachAfterShift } = this.distances;
    if (cost < TABULATED_FROM_COST || size > MAX_TABULATED_SITES) return;
    const table = yield* tabulate(this.distances, allRows(size));
    this.distances = new Distances(size, tableSource(table, size, reachAfterShift));
  }

  /** The sites of `rows`, in order of first appearance, and how many of the rows each holds. */
  collapse(rows: ArrayLike<number>): CollapsedRows {
    const { siteOf, placeOfSite } = this;
    const sites = new Int32Array(rows.length);
    const weights = new Float64Array(rows.length);
    const placeOf = new Int32Array(rows.length);
    let count = 0;
    for (let i = 0; i < rows.length; i++) {
      const site = siteOf[rows[i]];
      // An entry left by an earlier call is told by its place holding another site, or none yet.
      if (placeOfSite[site] >= count || sites[placeOfSite[site]] !== site) {
        sites[count] = site;
        placeOfSite[site] = count++;
      }
      placeOf[i] = placeOfSite[site];
      weights[placeOf[i]]++;
    }
    return { sites: sites.subarray(0, count), weights: weights.subarray(0, count), placeOf };
  }
}

export interface CollapsedRows {
  readonly sites: Int32Array;
  readonly weights: Float64Array;
  /** For each of the rows, where its site stands in `sites`. */
  readonly placeOf: Int32Array;
}

const computed = new WeakMap<Space, Sites>();

export function sitesOf(space: Space): Sites {
  let sites = computed.get(space);
  if (!sites) {
    sites = new Sites(space);
    computed.set(space, sites);
  }
  return sites;
}

function rowsAreEqual(values: Float64Array, width: number, i: number, j: number): boolean {
  for (let t = 0; t < width; t++) if (values[i * width + t] !== values[j * width + t]) return false;
  return true;
}

function firstEqualPoints({ coordinates, dimensions, size }: PointSet): Int32Array {
  const words = new Int32Array(coordinates.buffer, coordinates.byteOffset, coordinates.length * 2);
  const mask = 2 ** Math.ceil(Math.log2(2 * size)) - 1;
  const slots = new Int32Array(mask + 1).fill(-1);
  return allRows(size).map((row) => {
    let hash = 0;
    for (let at = 2 * row * dimensions; at < 2 * (row + 1) * dimensions; at++) {
      hash = Math.imul(hash ^ words[at] ^ (words[at] >>> 16), 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    let slot = hash & mask;
    while (slots[slot] >= 0 && !rowsAreEqual(coordinates, dimensions, slots[slot], row)) {
      slot = (slot + 1) & mask;
    }
    if (slots[slot] < 0) slots[slot] = row;
    return slots[slot];
  });
}

/** Distance 0 is not enough: without the triangle inequality the two rows can still differ. */
function firstEqualRows({ distances, size }: DistanceMatrix): Int32Array {
  return allRows(size).map((row) => {
    const first = distances.subarray(row * size, row * size + row).indexOf(0);
    return first >= 0 && rowsAreEqual(distances, size, first, row) ? first : row;
  });
}
