import type { Space } from '../agents';
import { NormKernel, type NormedPoints } from '../kernels/norms';
import { allRows } from '../rows';
import { embed } from './embedding';
import { underflowCorrection } from './underflow';

/** Where distances come from: a formula or a table. */
export interface DistanceSource {
  /** About how many arithmetic steps one distance takes. */
  readonly cost: number;
  /** Present where the kernels alone give the distances. */
  readonly normed?: NormedPoints;
  gather(i: number, targets: Int32Array, count: number, out: Float64Array): void;
  /**
   * If one agent is `reach` from something and `shift` from another agent, the least that the
   * other can be from it. Holds for a mean of distances too. 0 without a triangle inequality.
   */
  readonly reachAfterShift: (reach: number, shift: number) => number;
}

const pair = { target: new Int32Array(1), distance: new Float64Array(1) };

/** Distances on demand. Every method gives the same bits for the same pair. */
export class Distances implements DistanceSource {
  readonly cost: number;
  readonly normed?: NormedPoints;
  readonly reachAfterShift: (reach: number, shift: number) => number;
  private readonly everyone: Int32Array;

  constructor(
    readonly size: number,
    private readonly source: DistanceSource,
  ) {
    this.cost = source.cost;
    this.normed = source.normed;
    this.reachAfterShift = source.reachAfterShift;
    this.everyone = allRows(size);
  }

  between(i: number, j: number): number {
    pair.target[0] = j;
    this.source.gather(i, pair.target, 1, pair.distance);
    return pair.distance[0];
  }

  /** Writes the distances from `i` to the first `count` of `targets` to the start of `out`. */
  gather(i: number, targets: Int32Array, count: number, out: Float64Array): void {
    this.source.gather(i, targets, count, out);
  }

  /** Writes the distances from `i` to the agents `start` … `end` − 1 to those positions of `out`. */
  row(i: number, out: Float64Array, start = 0, end = this.size): void {
    if (start === 0) this.source.gather(i, this.everyone, end, out);
    else this.source.gather(i, this.everyone.subarray(start), end - start, out.subarray(start));
  }

  /** The greater of `known` and `reachAfterShift`, which is never above `reach` − `shift`. */
  raisedReach(known: number, reach: number, shift: number): number {
    return reach - shift > known ? Math.max(known, this.reachAfterShift(reach, shift)) : known;
  }

  /** The distances among `rows`, renumbered from 0. */
  select(rows: ArrayLike<number>): Distances {
    const original = Int32Array.from(rows);
    let mapped = new Int32Array(original.length);
    return new Distances(original.length, {
      cost: this.cost,
      reachAfterShift: this.reachAfterShift,
      gather: (i, targets, count, out) => {
        if (count > mapped.length) mapped = new Int32Array(count);
        for (let position = 0; position < count; position++)
          mapped[position] = original[targets[position]];
        this.source.gather(original[i], mapped, count, out);
      },
    });
  }
}

const computed = new WeakMap<Space, Distances>();

export function distancesOf(space: Space): Distances {
  let distances = computed.get(space);
  if (!distances) {
    distances = new Distances(space.size, sourceOf(space));
    computed.set(space, distances);
  }
  return distances;
}

function sourceOf(space: Space): DistanceSource {
  if (space.kind === 'matrix') {
    // A matrix's rows are cheap to read, and its triangle inequality holds only up to rounding.
    return tableSource(space.distances, space.size, () => 0);
  }
  const { norm, dimensions, coordinates, fromNorm, reachAfterShift } = embed(space);
  const normed = { norm, coordinates, dimensions };
  const kernel = new NormKernel(normed);
  const correct = norm === 'euclidean' ? underflowCorrection(coordinates, dimensions) : undefined;
  return {
    // SIMD takes about four coordinates a step; the rest is the root and the copying.
    cost: dimensions / 4 + (fromNorm ? 4 : 1),
    normed: fromNorm || correct ? undefined : normed,
    reachAfterShift,
    gather(i, targets, count, out) {
      kernel.gather(i, targets, count, out);
      correct?.(i, targets, count, out);
      if (fromNorm)
        for (let position = 0; position < count; position++)
          out[position] = fromNorm(out[position]);
    },
  };
}

export function tableSource(
  table: Float64Array,
  size: number,
  reachAfterShift: DistanceSource['reachAfterShift'],
): DistanceSource {
  return {
    cost: 1,
    reachAfterShift,
    gather(i, targets, count, out) {
      const from = i * size;
      for (let position = 0; position < count; position++)
        out[position] = table[from + targets[position]];
    },
  };
}
