import type { PointSet } from '../agents';
import { embed } from '../space/embedding';

/** Points as their metric sees them, less their mean, in a unit that keeps squares finite. */
export class CentredPoints {
  readonly dimensions: number;
  readonly unit: number;
  private readonly coordinates: Float64Array;
  private readonly mean: Float64Array;
  private readonly size: number;

  constructor(points: PointSet) {
    const { coordinates, dimensions } = embed(points);
    const mean = new Float64Array(dimensions);
    let reach = 0;
    for (let from = 0; from < coordinates.length; from += dimensions) {
      for (let t = 0; t < dimensions; t++) {
        const offset = coordinates[from + t] - coordinates[t];
        mean[t] += offset;
        reach = Math.max(reach, Math.abs(offset));
      }
    }
    this.size = points.size;
    this.dimensions = dimensions;
    this.coordinates = coordinates;
    this.mean = mean.map((sum, t) => coordinates[t] + sum / points.size);
    this.unit = reach || 1;
  }

  /** Writes the point in `row` to `out`, and returns that. */
  read(row: number, out = new Float64Array(this.dimensions)): Float64Array {
    const { coordinates, dimensions, mean, unit } = this;
    for (let t = 0; t < dimensions; t++) {
      out[t] = (coordinates[row * dimensions + t] - mean[t]) / unit;
    }
    return out;
  }

  /** The share of the variance that `squares`, a function of a point, accounts for. */
  shareOfVariance(squares: (point: Float64Array, row: number) => number): number {
    const point = new Float64Array(this.dimensions);
    let kept = 0;
    let total = 0;
    for (let row = 0; row < this.size; row++) {
      kept += squares(this.read(row, point), row);
      for (let t = 0; t < point.length; t++) total += point[t] * point[t];
    }
    return total === 0 ? 1 : Math.min(1, kept / total);
  }
}
