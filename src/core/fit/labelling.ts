import { rowsWhere } from '../rows';
import type { Grid } from '../space/rescale';
import { spreadRows } from './spreadRows';

/** For each probe and each cluster, the squared distance from the probe to the cluster's mean. */
export type MeanTable = Float64Array;

/** The misfits, and the sum of how badly each misses, from 0 to 1. */
export interface Strain {
  readonly count: number;
  readonly depth: number;
}

/** Labels, and the rows (the probes) at which a space is tested against them. */
export class Labelling {
  readonly k: number;

  private constructor(
    /** From 0 without gaps; negative for noise. */
    readonly labels: Int32Array,
    readonly sizes: readonly number[],
    /** The rows that are no noise. */
    readonly rows: Int32Array,
    readonly probes = rows,
  ) {
    this.k = sizes.length;
  }

  static of(given: ArrayLike<number>): Labelling {
    const numbers = new Map<number, number>();
    const sizes: number[] = [];
    const labels = new Int32Array(given.length).fill(-1);
    const rows = new Int32Array(given.length);
    let count = 0;
    for (let row = 0; row < given.length; row++) {
      if (given[row] < 0) continue;
      if (!numbers.has(given[row])) numbers.set(given[row], sizes.push(0) - 1);
      labels[row] = numbers.get(given[row]) ?? 0;
      sizes[labels[row]]++;
      rows[count++] = row;
    }
    return new Labelling(labels, sizes, rows.subarray(0, count));
  }

  /** With at most `count` probes. */
  probedAt(count: number): Labelling {
    const { labels, sizes, rows } = this;
    return new Labelling(labels, sizes, rows, spreadRows(rows, count));
  }

  emptyTable(): MeanTable {
    return new Float64Array(this.probes.length * this.k);
  }

  /** Row-major, over all rows: means of the probes alone would not be those of k-means. */
  meansOf({ coordinates, dimensions }: Grid): Float64Array {
    const { labels, rows, sizes } = this;
    const means = new Float64Array(this.k * dimensions);
    for (let at = 0; at < rows.length; at++) {
      const from = rows[at] * dimensions;
      const to = labels[rows[at]] * dimensions;
      for (let t = 0; t < dimensions; t++) means[to + t] += coordinates[from + t];
    }
    return means.map((sum, at) => sum / sizes[Math.floor(at / dimensions)]);
  }

  /** Adds the squared distances in `grid`, measured in `unit`, to `table`. */
  tabulate(grid: Grid, unit = 1, table = this.emptyTable()): MeanTable {
    const { coordinates, dimensions } = grid;
    const { probes, k } = this;
    const means = this.meansOf(grid);
    const scale = 1 / unit;
    for (let probe = 0, cell = 0; probe < probes.length; probe++) {
      const from = probes[probe] * dimensions;
      for (let cluster = 0, at = 0; cluster < k; cluster++) {
        let squares = 0;
        for (let t = 0; t < dimensions; t++) {
          const step = (coordinates[from + t] - means[at++]) * scale;
          squares += step * step;
        }
        table[cell++] += squares;
      }
    }
    return table;
  }

  /** The probes that another cluster's mean is as near to as their own. A tie explains nothing. */
  misfits(table: MeanTable): Int32Array {
    const { labels, k } = this;
    return rowsWhere(this.probes, (row, probe) => {
      const own = probe * k + labels[row];
      for (let cell = probe * k; cell < (probe + 1) * k; cell++) {
        if (cell !== own && !(table[cell] > table[own])) return true;
      }
      return false;
    });
  }

  /** In `table` + `weight` × `added`. */
  strain(table: MeanTable, added = table, weight = 0): Strain {
    const { labels, probes, k } = this;
    let count = 0;
    let depth = 0;
    for (let probe = 0, from = 0; probe < probes.length; probe++, from += k) {
      const ownCell = from + labels[probes[probe]];
      let nearest = Infinity;
      for (let cell = from; cell < from + k; cell++) {
        const squares = table[cell] + weight * added[cell];
        if (squares < nearest && cell !== ownCell) nearest = squares;
      }
      const own = table[ownCell] + weight * added[ownCell];
      if (nearest > own) continue;
      count++;
      depth += own > 0 ? 1 - Math.max(0, nearest) / own : 1;
    }
    return { count, depth };
  }
}

/** `sum` += `weight` × `table`. */
export function addTable(sum: MeanTable, table: MeanTable, weight: number): void {
  for (let cell = 0; cell < sum.length; cell++) sum[cell] += weight * table[cell];
}

export function lineOf(values: Float64Array): Grid {
  return { coordinates: values, dimensions: 1 };
}
