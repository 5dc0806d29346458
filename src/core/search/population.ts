import type { Dispatcher } from '../crew';
import { farthestDistances } from '../farthest';
import { allRows, rowsWhere, valuesAt } from '../rows';
import { sitesOf } from '../space/sites';
import type { Task } from '../task';
import { groupOf, type Candidates, type Group } from './candidates';
import { tourOf } from '../space/tour';

/**
 * The agents of a search. Those that share a site and a cluster are alike in every way, and are
 * merged into one bundle. Bundles are numbered along a tour of each cluster.
 */
export class Population {
  private constructor(
    /** By bundle. */
    private readonly sites: Int32Array,
    private readonly weights: Float64Array,
    /** By row; -1 for a row that takes no part. */
    private readonly bundleOf: Int32Array,
    /** By cluster, the bundle after its last. */
    private readonly ends: readonly number[],
  ) {}

  static *of(dispatcher: Dispatcher, clusters: readonly (readonly number[])[]): Task<Population> {
    const { space } = dispatcher;
    const collapsed = clusters.map((rows) => sitesOf(space).collapse(rows));
    const tours = yield* dispatcher.all(
      tourOf,
      collapsed.map(({ sites }) => sites),
    );
    const count = collapsed.reduce((total, { sites }) => total + sites.length, 0);
    const sites = new Int32Array(count);
    const weights = new Float64Array(count);
    const bundleOf = new Int32Array(space.size).fill(-1);
    const ends: number[] = [];
    let bundle = 0;
    collapsed.forEach((cluster, index) => {
      const numbers = new Int32Array(cluster.sites.length);
      for (const stop of tours[index].result) {
        sites[bundle] = cluster.sites[stop];
        weights[bundle] = cluster.weights[stop];
        numbers[stop] = bundle++;
      }
      clusters[index].forEach((row, i) => (bundleOf[row] = numbers[cluster.positionOf[i]]));
      ends.push(bundle);
    });
    return new Population(sites, weights, bundleOf, ends);
  }

  /** Each row's maximum loss in its cluster, which in few dimensions needs few of the pairs. */
  *maximumLosses(dispatcher: Dispatcher): Task<Float64Array> {
    const { sites, ends } = this;
    const startOf = (cluster: number) => (cluster === 0 ? 0 : ends[cluster - 1]);
    const clusters = ends.map((end, cluster) => sites.slice(startOf(cluster), end));
    const byBundle = new Float64Array(sites.length);
    (yield* dispatcher.all(farthestDistances, clusters)).forEach(({ result }, cluster) => {
      byBundle.set(result, startOf(cluster));
    });
    return this.byRow(byBundle);
  }

  byRow(byBundle: ArrayLike<number>): Float64Array {
    return valuesAt(byBundle, this.bundleOf);
  }

  /** Of a bundle's rows, the last one's value. */
  byBundle(byRow: ArrayLike<number>): Float64Array {
    const values = new Float64Array(this.sites.length);
    this.bundleOf.forEach((bundle, row) => bundle >= 0 && (values[bundle] = byRow[row]));
    return values;
  }

  /** Every bundle as a candidate, given each row's present loss. */
  candidates(losses: ArrayLike<number>, threshold: number): Candidates {
    const { sites, weights } = this;
    return { sites, weights, present: this.byBundle(losses), threshold };
  }

  /** Ascending. Of a bundle that is not taken whole, the lowest rows. */
  rowsOf({ members, counts }: Group): number[] {
    const { bundleOf } = this;
    const wanted = new Float64Array(this.sites.length);
    members.forEach((bundle, i) => (wanted[bundle] = counts[i]));
    const isTaken = (row: number) => bundleOf[row] >= 0 && wanted[bundleOf[row]]-- > 0;
    return Array.from(rowsWhere(allRows(bundleOf.length), isTaken));
  }

  groupAt(rows: readonly number[]): Group {
    const amounts = new Float64Array(this.sites.length);
    for (const row of rows) amounts[this.bundleOf[row]]++;
    return groupOf(amounts);
  }
}
