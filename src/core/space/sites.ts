import type { DistanceMatrix, PointSet, Space } from '../agents';
import { allRows } from '../rows';
import { sharedDoubles } from '../sharedMemory';
import type { Task } from '../task';
import { Distances, distancesOf, tableSource } from './distances';
import { fillStrip, stripsOf, type Strip } from './table';

/** A table pays only where a distance is dear, and may take no more than about 200 MB. */
const TABULATED_FROM_COST = 8;
const MAX_TABULATED_SITES = 5120;

/** Who fills in a table. */
export interface Tabulator {
  grants(bytes: number): boolean;
  fill(strips: readonly Strip[]): Task<unknown>;
}

/** A space's distinct locations. Duplicates share a site, which is known by its first row. */
export class Sites {
  readonly siteOf: Int32Array;
  /** By row. */
  distances: Distances;
  private readonly positionOfSite: Int32Array;
  /** What a distance costs once `keepDistances` has run, if it was granted the memory. */
  readonly settledCost: number;
  /** All distances, row after row, once they are kept. */
  table?: Float64Array;
  private draft?: Strip[];

  constructor(space: Space) {
    this.siteOf = space.kind === 'points' ? firstEqualPoints(space) : firstEqualRows(space);
    this.distances = distancesOf(space);
    this.positionOfSite = new Int32Array(space.size);
    this.settledCost = this.isWorthTabulating ? 1 : this.distances.cost;
  }

  /**
   * For work that reads most pairs, some of them repeatedly: has them kept where that pays. A later
   * call takes up what a stopped one began.
   */
  *keepDistances(tabulator?: Tabulator): Task<void> {
    const { distances } = this;
    const { size } = distances;
    if (!this.isWorthTabulating) return;
    if (!this.draft && tabulator?.grants(8 * size * size) === false) return;
    const strips = (this.draft ??= stripsOf(sharedDoubles(size * size), size));
    if (tabulator) yield* tabulator.fill(strips);
    else for (const strip of strips) yield* fillStrip(distances, strip);
    this.adopt(strips[0].table);
  }

  /** Reads distances from a finished table of them from now on. */
  adopt(table: Float64Array): void {
    const { size, reachAfterShift } = this.distances;
    this.table = table;
    this.distances = new Distances(size, tableSource(table, size, reachAfterShift));
  }

  private get isWorthTabulating(): boolean {
    const { size, cost } = this.distances;
    return cost >= TABULATED_FROM_COST && size <= MAX_TABULATED_SITES && size > 0;
  }

  /** The sites of `rows`, in order of first appearance, and how many of the rows each holds. */
  collapse(rows: ArrayLike<number>): CollapsedRows {
    const { siteOf, positionOfSite } = this;
    const sites = new Int32Array(rows.length);
    const weights = new Float64Array(rows.length);
    const positionOf = new Int32Array(rows.length);
    let count = 0;
    for (let i = 0; i < rows.length; i++) {
      const site = siteOf[rows[i]];
      // An entry left by an earlier call is told by its position holding another site, or none yet.
      if (positionOfSite[site] >= count || sites[positionOfSite[site]] !== site) {
        sites[count] = site;
        positionOfSite[site] = count++;
      }
      positionOf[i] = positionOfSite[site];
      weights[positionOf[i]]++;
    }
    return { sites: sites.subarray(0, count), weights: weights.subarray(0, count), positionOf };
  }
}

export interface CollapsedRows {
  readonly sites: Int32Array;
  readonly weights: Float64Array;
  /** For each of the rows, where its site stands in `sites`. */
  readonly positionOf: Int32Array;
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
