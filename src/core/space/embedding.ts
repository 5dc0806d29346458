import type { PointSet } from '../agents';
import type { Norm } from '../kernels/machine';

/** A metric as a rising function of a norm, so that three kernels serve all five metrics. */
export interface Embedding {
  readonly norm: Norm;
  readonly dimensions: number;
  readonly coordinates: Float64Array;
  readonly fromNorm?: (length: number) => number;
  readonly reachAfterShift: (reach: number, shift: number) => number;
}

const EARTH_RADIUS_KM = 6371.0088;

/** Unit vectors this close differ by rounding alone, and a loss of 1e-32 must not count as one. */
const SAME_DIRECTION = 1e-14;

/** Covers the rounding in three computed distances; the arcsine near 1 loses the most. */
const ROUNDING_MARGIN = 1 - 1e-7;

function triangleInequality(reach: number, shift: number): number {
  return Math.max(0, reach * ROUNDING_MARGIN - shift);
}

export function embed(points: PointSet): Embedding {
  const { metric, dimensions, coordinates } = points;
  switch (metric) {
    case 'cosine':
      return {
        norm: 'euclidean',
        dimensions,
        coordinates: unitVectors(points),
        fromNorm: (chord) => (chord < SAME_DIRECTION ? 0 : (chord * chord) / 2),
        // The root of this distance is a metric. The bound is convex in `reach`, so means obey it.
        reachAfterShift: (reach, shift) =>
          triangleInequality(Math.sqrt(reach), Math.sqrt(shift) + 3 * SAME_DIRECTION) ** 2,
      };
    case 'haversine':
      return {
        norm: 'euclidean',
        dimensions: 3,
        coordinates: globePositions(points),
        fromNorm: (chord) =>
          chord < SAME_DIRECTION ? 0 : 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, chord / 2)),
        reachAfterShift: (reach, shift) =>
          triangleInequality(reach, shift + 3 * SAME_DIRECTION * EARTH_RADIUS_KM),
      };
    default:
      return { norm: metric, dimensions, coordinates, reachAfterShift: triangleInequality };
  }
}

function unitVectors({ coordinates, dimensions }: PointSet): Float64Array {
  const units = new Float64Array(coordinates.length);
  for (let from = 0; from < coordinates.length; from += dimensions) {
    const point = coordinates.subarray(from, from + dimensions);
    const length = Math.hypot(...point);
    for (let t = 0; t < dimensions; t++) units[from + t] = point[t] / length;
  }
  return units;
}

function globePositions({ coordinates, size }: PointSet): Float64Array {
  const positions = new Float64Array(size * 3);
  for (let i = 0; i < size; i++) {
    const latitude = (coordinates[2 * i] * Math.PI) / 180;
    const longitude = (coordinates[2 * i + 1] * Math.PI) / 180;
    positions[3 * i] = Math.cos(latitude) * Math.cos(longitude);
    positions[3 * i + 1] = Math.cos(latitude) * Math.sin(longitude);
    positions[3 * i + 2] = Math.sin(latitude);
  }
  return positions;
}
