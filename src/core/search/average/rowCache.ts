import { Panel } from '../../kernels/panel';
import { greatest, sum } from '../../rows';
import type { Distances } from '../../space/distances';
import type { Task } from '../../task';
import { STEPS_PER_DISTANCE } from '../candidates';
import type { Deviation } from '../deviation';

/** Holds every row of 2,000 candidates. */
const CACHE_BYTES = 32_000_000;

/** A deviation whose allowances are finite, with finite distances between its candidates. */
export interface FiniteDeviation extends Deviation {
  readonly rows: RowCache;
}

/** The linear programme cannot hold infinity, so it is replaced by numbers that act the same. */
export function* madeFinite(distances: Distances, deviation: Deviation): Task<FiniteDeviation> {
  const panel = new Panel(distances, deviation.sites);
  let { allowance } = deviation;
  if (allowance.includes(Infinity)) {
    // This admits every finite distance, and no infinite one.
    const highest = 2 * (yield* greatestFiniteDistance(panel, deviation.sites)) || 1;
    allowance = allowance.map((own) => Math.min(own, highest));
  }
  // One such distance lifts even the mean over everyone above every allowance.
  const unreachable = 2 * greatest(allowance) * sum(deviation.weights);
  const rows = new RowCache(panel, deviation.sites, distances.normed ? undefined : unreachable);
  return { ...deviation, allowance, rows };
}

function* greatestFiniteDistance(panel: Panel, sites: Int32Array): Task<number> {
  const row = new Float64Array(sites.length);
  let farthest = 0;
  for (const site of sites) {
    panel.row(site, row);
    for (const distance of row) if (distance > farthest && distance < Infinity) farthest = distance;
    yield row.length * STEPS_PER_DISTANCE;
  }
  return farthest;
}

/** Each candidate's distances to all the others. When memory is full, the oldest row makes way. */
export class RowCache {
  private readonly rows: (Float64Array | undefined)[];
  private readonly table: Float64Array;
  /** By slot of the table, the candidate whose row it holds. */
  private readonly holders: Int32Array;
  private computed = 0;

  constructor(
    private readonly panel: Panel,
    private readonly sites: Int32Array,
    private readonly unreachable?: number,
  ) {
    const count = sites.length;
    this.rows = new Array<Float64Array | undefined>(count).fill(undefined);
    this.holders = new Int32Array(Math.min(count, Math.ceil(CACHE_BYTES / (8 * count))));
    this.table = new Float64Array(this.holders.length * count);
  }

  /** Valid until another row is asked for. */
  of(candidate: number): Float64Array {
    return this.rows[candidate] ?? this.compute(candidate);
  }

  private compute(candidate: number): Float64Array {
    const { rows, holders, unreachable } = this;
    const slot = this.computed % holders.length;
    if (this.computed++ >= holders.length) rows[holders[slot]] = undefined;
    const row = this.table.subarray(slot * rows.length, (slot + 1) * rows.length);
    this.panel.row(this.sites[candidate], row);
    if (unreachable !== undefined) {
      for (let i = 0; i < row.length; i++) if (row[i] === Infinity) row[i] = unreachable;
    }
    holders[slot] = candidate;
    return (rows[candidate] = row);
  }
}
