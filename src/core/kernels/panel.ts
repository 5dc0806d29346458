import { Block, copy, machine } from './machine';
import type { NormedPoints } from './norms';

/** Targets that one turn of a sweep measures. */
const LANES = 8;

/** From here up, a second copy of the coordinates is large and no quicker than gathering. */
const SWEPT_BELOW_DIMENSIONS = 32;

/** Up to here the root is the slow step, and sums cost nothing beside it. Tuned on an AMD EPYC. */
const FUSED_UP_TO_DIMENSIONS = 4;

const POINT = 0;

type SumLists = Record<'weights' | 'totals' | 'maxima' | 'result', number>;

/** What a panel needs of a space's distances. */
export interface RowSource {
  readonly normed?: NormedPoints;
  gather(i: number, targets: Int32Array, count: number, out: Float64Array): void;
}

/** The targets found near a site: the first `count` entries of each list. */
export interface Nearby {
  count: number;
  readonly positions: Int32Array;
  readonly distances: Float64Array;
  readonly values: Float64Array;
}

/**
 * A fixed list of targets, laid out so that many rows of distances to them are quick to compute
 * and to digest without leaving the kernels' memory. The distances have the bits that `gather` gives.
 */
export class Panel {
  /** In turn: a row, the targets' values, a result for each target, and the coordinates. */
  private readonly block: Block;
  private readonly listBytes: number;
  private readonly swept?: NormedPoints;
  private gathered?: Float64Array;

  /** `values` holds a number for each target, for `within` and `markConflicts`. */
  constructor(
    private readonly source: RowSource,
    private readonly targets: Int32Array,
    private readonly values?: Float64Array,
  ) {
    const { normed } = source;
    if (normed && normed.dimensions < SWEPT_BELOW_DIMENSIONS) this.swept = normed;
    this.listBytes = 8 * LANES * (Math.ceil(targets.length / LANES) + 1);
    const lists = 3 + (this.swept?.dimensions ?? 0);
    this.block = new Block(lists * this.listBytes, (address) => this.fill(address));
  }

  /** Writes the distances from `site` to all targets to `out`. */
  row(site: number, out: Float64Array): void {
    const count = this.targets.length;
    if (this.swept) {
      const row = this.measure(site, count);
      copy(machine().doubles, row / 8, out, 0, count);
    } else {
      this.source.gather(site, this.targets, count, out);
    }
  }

  /** Lists the targets that are no farther from `site` than `reach`, in order. */
  within(site: number, reach: number, out: Nearby): void {
    const row = this.measure(site, this.targets.length);
    const positions = row + 2 * this.listBytes;
    const { kernels, doubles, integers } = machine();
    out.count = kernels.keepWithin(row, this.targets.length, reach, positions);
    copy(doubles, row / 8, out.distances, 0, out.count);
    copy(integers, positions / 4, out.positions, 0, out.count);
    kernels.valuesAt(row + this.listBytes, positions, out.count, row);
    copy(doubles, row / 8, out.values, 0, out.count);
  }

  /** Changes one target's value, also in the list that was given. */
  setValue(position: number, value: number): void {
    if (this.values) this.values[position] = value;
    const { address } = this.block;
    machine().doubles[(address + this.listBytes) / 8 + position] = value;
  }

  /** From `out[at]` on, sets a bit for each target whose distance reaches `own` or its value. */
  markConflicts(site: number, own: number, out: Int32Array, at: number): void {
    const count = this.targets.length;
    const row = this.measure(site, count);
    const bits = row + 2 * this.listBytes;
    const { kernels, integers } = machine();
    kernels.markConflicts(row, count, own, row + this.listBytes, bits);
    const words = (count + 31) >> 5;
    if (count % 32 !== 0) integers[bits / 4 + words - 1] &= (1 << count) - 1;
    copy(integers, bits / 4, out, at, words);
  }

  /** Credits the distances from `site` to the first `count` targets to the lists at these addresses. */
  addRow(
    site: number,
    count: number,
    weight: number,
    { weights, totals, maxima, result }: SumLists,
  ): void {
    const { swept } = this;
    if (
      swept?.norm === 'euclidean' &&
      swept.dimensions <= FUSED_UP_TO_DIMENSIONS &&
      count % 2 === 0
    ) {
      const panel = this.block.address + 3 * this.listBytes;
      const { kernels, doubles } = machine();
      const { coordinates, dimensions } = swept;
      copy(coordinates, site * dimensions, doubles, POINT / 8, dimensions);
      kernels.addEuclideanRow(
        panel,
        POINT,
        dimensions,
        count,
        weight,
        weights,
        totals,
        maxima,
        result,
      );
    } else {
      const row = this.measure(site, count);
      machine().kernels.addRow(row, count, weight, weights, totals, maxima, result);
    }
  }

  /** Measures from `site` to the first `count` targets, and returns the row's address. */
  measure(site: number, count: number): number {
    if (!this.swept) {
      this.gathered ??= new Float64Array(this.targets.length);
      this.source.gather(site, this.targets, count, this.gathered);
    }
    const { address } = this.block;
    const { kernels, doubles } = machine();
    if (this.swept) {
      const { norm, dimensions, coordinates } = this.swept;
      copy(coordinates, site * dimensions, doubles, POINT / 8, dimensions);
      kernels[SWEEPS[norm]](POINT, dimensions, address + 3 * this.listBytes, count, address);
    } else if (this.gathered) {
      copy(this.gathered, 0, doubles, address / 8, count);
    }
    return address;
  }

  private fill(address: number): void {
    const { targets, values, swept, listBytes } = this;
    const { doubles } = machine();
    // Spare lanes are computed too, and stray bytes there could be slow subnormal numbers.
    doubles.fill(0, address / 8, (address + this.block.bytes) / 8);
    if (values) doubles.set(values, (address + listBytes) / 8);
    if (!swept) return;
    const { dimensions, coordinates } = swept;
    const start = (address + 3 * listBytes) / 8;
    for (let position = 0; position < targets.length; position++) {
      const lane = position % LANES;
      const to = start + (position - lane) * dimensions + lane;
      const from = targets[position] * dimensions;
      for (let t = 0; t < dimensions; t++) doubles[to + t * LANES] = coordinates[from + t];
    }
  }
}

const SWEEPS = {
  euclidean: 'euclideanSweep',
  manhattan: 'manhattanSweep',
  chebyshev: 'chebyshevSweep',
} as const;
