import type { PointSet } from '../agents';
import { checkpoint, type Control } from '../deadline';
import { seededRandom } from '../random';
import { embed } from '../space/embedding';
import { magnified } from '../space/underflow';
import { entitlementThreshold } from '../threshold';
import { spreadCentres, type SeededControl } from './kMeansSeeding';

const MAX_ITERATIONS = 300;
const POINTS_PER_CHECKPOINT = 1024;

interface Vectors {
  readonly dimensions: number;
  readonly coordinates: Float64Array;
}

/**
 * One run of k-means++ and Lloyd's iterations. It minimises squared Euclidean distances whatever
 * the metric: between unit vectors under `cosine`, and through the globe under `haversine`.
 */
export function kMeans(points: PointSet, k: number, options: SeededControl = {}): Int32Array {
  entitlementThreshold(points.size, k);
  const { coordinates, dimensions } = embed(points);
  const vectors = { coordinates: magnified(coordinates), dimensions };
  const centres = seedCentres(vectors, points.size, k, options);
  const assignment = new Assignment(vectors, points.size, centres);
  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    // Most runs converge in a few dozen iterations.
    if (!assignment.reassign(options, iteration / (iteration + 20))) break;
    assignment.recentre();
  }
  return assignment.labels;
}

function seedCentres(vectors: Vectors, size: number, k: number, options: SeededControl) {
  const { coordinates, dimensions } = vectors;
  const costsOf = (centre: number, out: Float64Array) => {
    checkpoint(options, 0);
    for (let i = 0; i < size; i++) out[i] = squaredDistance(vectors, i, coordinates, centre);
  };
  const rows = spreadCentres(size, k, costsOf, seededRandom(options.seed));
  const centres = new Float64Array(rows.length * dimensions);
  rows.forEach((row, centre) => {
    const from = row * dimensions;
    centres.set(coordinates.subarray(from, from + dimensions), centre * dimensions);
  });
  return centres;
}

function squaredDistance(vectors: Vectors, i: number, centres: Float64Array, centre: number) {
  const { coordinates, dimensions } = vectors;
  let sum = 0;
  for (let t = 0; t < dimensions; t++) {
    const difference = coordinates[i * dimensions + t] - centres[centre * dimensions + t];
    sum += difference * difference;
  }
  return sum;
}

/** Lloyd's two steps, with Hamerly's bound to skip points whose centre cannot have changed. */
class Assignment {
  readonly labels: Int32Array;
  private readonly count: number;
  /** For each point, a lower bound on its distance to every centre but its own. */
  private readonly clearance: Float64Array;

  constructor(
    private readonly vectors: Vectors,
    size: number,
    private readonly centres: Float64Array,
  ) {
    this.labels = new Int32Array(size).fill(-1);
    this.clearance = new Float64Array(size);
    this.count = centres.length / vectors.dimensions;
  }

  /** Gives each point its nearest centre, and tells whether any changed. */
  reassign(control: Control, share: number): boolean {
    const { labels, vectors, centres, clearance } = this;
    let changed = false;
    for (let i = 0; i < labels.length; i++) {
      if (i % POINTS_PER_CHECKPOINT === 0) checkpoint(control, share);
      const label = labels[i];
      if (label >= 0 && Math.sqrt(squaredDistance(vectors, i, centres, label)) < clearance[i]) {
        continue;
      }
      this.assignNearest(i);
      changed ||= labels[i] !== label;
    }
    return changed;
  }

  /** Moves each centre to the mean of its points. One that has lost them all stays. */
  recentre(): void {
    const { labels, centres, count, clearance } = this;
    const { coordinates, dimensions } = this.vectors;
    const sums = new Float64Array(centres.length);
    const sizes = new Int32Array(count);
    labels.forEach((label, i) => {
      sizes[label]++;
      for (let t = 0; t < dimensions; t++) {
        sums[label * dimensions + t] += coordinates[i * dimensions + t];
      }
    });
    const means = sums.map((sum, at) => {
      const size = sizes[Math.floor(at / dimensions)];
      return size > 0 ? sum / size : centres[at];
    });
    let farthest = 0;
    for (let centre = 0; centre < count; centre++) {
      const moved = squaredDistance({ dimensions, coordinates: means }, centre, centres, centre);
      farthest = Math.max(farthest, Math.sqrt(moved));
    }
    centres.set(means);
    for (let i = 0; i < clearance.length; i++) clearance[i] -= farthest;
  }

  private assignNearest(i: number): void {
    let nearest = Infinity;
    let second = Infinity;
    for (let centre = 0; centre < this.count; centre++) {
      const distance = squaredDistance(this.vectors, i, this.centres, centre);
      if (distance < nearest) {
        second = nearest;
        nearest = distance;
        this.labels[i] = centre;
      } else if (distance < second) second = distance;
    }
    this.clearance[i] = Math.sqrt(second);
  }
}
