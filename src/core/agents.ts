import { sharedDoubles } from './sharedMemory';

export const METRICS = ['euclidean', 'manhattan', 'chebyshev', 'cosine', 'haversine'] as const;
export type Metric = (typeof METRICS)[number];

/** Points, already scaled. Under `haversine` a point is latitude and longitude in degrees. */
export interface PointSet {
  readonly kind: 'points';
  readonly size: number;
  readonly dimensions: number;
  /** Row after row. */
  readonly coordinates: Float64Array;
  readonly metric: Metric;
}

export interface DistanceMatrix {
  readonly kind: 'matrix';
  readonly size: number;
  /** Row after row: symmetric, zero on the diagonal, non-negative, possibly infinite. */
  readonly distances: Float64Array;
  /** True only when the triangle inequality is proven, since guarantees are claimed on it. */
  readonly isMetric: boolean;
}

/** An agent's non-negative loss in a group that holds it. The group is in ascending order. */
export type LossFunction = (agent: number, group: readonly number[]) => number;

export interface ArbitraryLosses {
  readonly kind: 'losses';
  readonly size: number;
  readonly lossOf: LossFunction;
}

/** Agents with distances between them. */
export type Space = PointSet | DistanceMatrix;

/** What is clustered. An agent is known by its row, from 0. */
export type Agents = Space | ArbitraryLosses;

export function isMetric(space: Space): boolean {
  return space.kind === 'matrix' ? space.isMetric : space.metric !== 'cosine';
}

/** The agents at `rows`, renumbered from 0 in that order. */
export function selectAgents<T extends Agents>(agents: T, rows: ArrayLike<number>): T;
export function selectAgents(agents: Agents, rows: ArrayLike<number>): Agents {
  const size = rows.length;
  switch (agents.kind) {
    case 'points': {
      const { dimensions } = agents;
      const coordinates = new Float64Array(size * dimensions);
      for (let i = 0; i < size; i++) {
        const from = rows[i] * dimensions;
        for (let t = 0; t < dimensions; t++) {
          coordinates[i * dimensions + t] = agents.coordinates[from + t];
        }
      }
      return { ...agents, size, coordinates };
    }
    case 'matrix': {
      const distances = sharedDoubles(size * size);
      for (let i = 0; i < size; i++) {
        const from = rows[i] * agents.size;
        for (let j = 0; j < size; j++) distances[i * size + j] = agents.distances[from + rows[j]];
      }
      return { ...agents, size, distances };
    }
    case 'losses': {
      const original = (group: readonly number[]) =>
        group.map((member) => rows[member]).sort((a, b) => a - b);
      return {
        kind: 'losses',
        size,
        lossOf: (agent, group) => agents.lossOf(rows[agent], original(group)),
      };
    }
  }
}
