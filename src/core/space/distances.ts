import type { DistanceMatrix, PointSet, Space } from '../agents';
import { embed, type Embedding } from './embedding';
import { NORM_KERNELS } from './normKernels';

/** Computes a space's distances on demand. Every method gives the same bits for the same pair. */
export interface Distances {
  readonly size: number;
  /** About how many arithmetic steps one distance takes. */
  readonly cost: number;
  between(i: number, j: number): number;
  /** Writes the distances from `i` to the agents `start` … `end` − 1 to those places of `out`. */
  row(i: number, out: Float64Array, start?: number, end?: number): void;
  /** The distances among `rows`, renumbered from 0. */
  select(rows: ArrayLike<number>): Distances;
  /**
   * If `i` is `reach` from something and `shift` from `j`, the least that `j` can be from it.
   * Holds for a mean of distances too. 0 where no triangle inequality is known.
   */
  reachAfterShift(reach: number, shift: number): number;
}

const computed = new WeakMap<Space, Distances>();

export function distancesOf(space: Space): Distances {
  let distances = computed.get(space);
  if (!distances) {
    distances = space.kind === 'points' ? pointDistances(space) : matrixDistances(space);
    computed.set(space, distances);
  }
  return distances;
}

function pointDistances(points: PointSet): Distances {
  const embedding = embed(points);
  return new PointDistances(embedding, embedding.coordinates);
}

function matrixDistances(matrix: DistanceMatrix): Distances {
  return new MatrixDistances(
    matrix,
    Int32Array.from({ length: matrix.size }, (_, row) => row),
  );
}

class PointDistances implements Distances {
  readonly size: number;
  readonly cost: number;

  constructor(
    private readonly embedding: Embedding,
    private readonly coordinates: Float64Array,
  ) {
    this.cost = embedding.dimensions;
    this.size = coordinates.length / embedding.dimensions;
  }

  between(i: number, j: number): number {
    const { norm, dimensions, fromNorm } = this.embedding;
    const length = NORM_KERNELS[norm].pair(this.coordinates, dimensions, i, j);
    return fromNorm ? fromNorm(length) : length;
  }

  row(i: number, out: Float64Array, start = 0, end = this.size): void {
    const { norm, dimensions, fromNorm } = this.embedding;
    NORM_KERNELS[norm].row(this.coordinates, dimensions, i, out, start, end);
    if (fromNorm) for (let j = start; j < end; j++) out[j] = fromNorm(out[j]);
  }

  select(rows: ArrayLike<number>): Distances {
    const { dimensions } = this.embedding;
    const selected = new Float64Array(rows.length * dimensions);
    for (let i = 0; i < rows.length; i++) {
      const from = rows[i] * dimensions;
      for (let t = 0; t < dimensions; t++)
        selected[i * dimensions + t] = this.coordinates[from + t];
    }
    return new PointDistances(this.embedding, selected);
  }

  reachAfterShift(reach: number, shift: number): number {
    return this.embedding.reachAfterShift(reach, shift);
  }
}

class MatrixDistances implements Distances {
  readonly size: number;
  readonly cost = 1;

  constructor(
    private readonly matrix: DistanceMatrix,
    private readonly rows: Int32Array,
  ) {
    this.size = rows.length;
  }

  between(i: number, j: number): number {
    return this.matrix.distances[this.rows[i] * this.matrix.size + this.rows[j]];
  }

  row(i: number, out: Float64Array, start = 0, end = this.size): void {
    const { rows } = this;
    const { distances, size } = this.matrix;
    const from = rows[i] * size;
    for (let j = start; j < end; j++) out[j] = distances[from + rows[j]];
  }

  select(rows: ArrayLike<number>): Distances {
    return new MatrixDistances(
      this.matrix,
      Int32Array.from(rows, (row) => this.rows[row]),
    );
  }

  // A matrix's rows are cheap to read, and its triangle inequality holds only up to rounding.
  reachAfterShift(): number {
    return 0;
  }
}
