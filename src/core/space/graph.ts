import type { DistanceMatrix } from '../agents';
import { sharedDoubles } from '../sharedMemory';
import { isLength, LENGTHS } from './distanceMatrix';

/** Two nodes by their rows, and a length that is 1 unless given. */
export type Edge = readonly [from: number, to: number, length?: number];

/** Each node's neighbours, at `starts[node]` up to `starts[node + 1]`. */
interface Adjacency {
  readonly starts: Int32Array;
  readonly targets: Int32Array;
  readonly lengths: Float64Array;
}

/** Shortest paths among `size` nodes of an undirected graph: infinite where there is none. */
export function graphDistances(size: number, edges: readonly Edge[]): DistanceMatrix {
  if (!Number.isInteger(size) || size < 1) {
    throw new RangeError(`Expected at least one node, but the size is ${size}.`);
  }
  edges.forEach((edge, at) => requireEdge(edge, at, size));
  const adjacency = adjacencyOf(size, edges);
  const distances = sharedDoubles(size * size).fill(Infinity);
  const queue = new NodeQueue(size);
  for (let origin = 0; origin < size; origin++) {
    const reach = distances.subarray(origin * size, (origin + 1) * size);
    dijkstra(adjacency, origin, reach, queue);
    // Summed from the other end a path can differ in its last bit.
    for (let earlier = 0; earlier < origin; earlier++)
      reach[earlier] = distances[earlier * size + origin];
  }
  return { kind: 'matrix', size, distances, isMetric: true };
}

function requireEdge([from, to, length = 1]: Edge, at: number, size: number): void {
  if (![from, to].every((node) => Number.isInteger(node) && node >= 0 && node < size)) {
    throw new RangeError(
      `Edge ${at} joins ${from} and ${to}; expected rows from 0 to ${size - 1}.`,
    );
  }
  if (typeof length !== 'number' || length < 0 || !isLength(length)) {
    throw new RangeError(`Edge ${at} has the length ${length}; expected ${LENGTHS}.`);
  }
}

function adjacencyOf(size: number, edges: readonly Edge[]): Adjacency {
  const starts = new Int32Array(size + 1);
  for (const [from, to] of edges) {
    starts[from + 1]++;
    starts[to + 1]++;
  }
  for (let node = 0; node < size; node++) starts[node + 1] += starts[node];
  const free = starts.slice();
  const targets = new Int32Array(2 * edges.length);
  const lengths = new Float64Array(2 * edges.length);
  for (const [from, to, length = 1] of edges) {
    targets[free[from]] = to;
    lengths[free[from]++] = length;
    targets[free[to]] = from;
    lengths[free[to]++] = length;
  }
  return { starts, targets, lengths };
}

function dijkstra(
  { starts, targets, lengths }: Adjacency,
  origin: number,
  reach: Float64Array,
  queue: NodeQueue,
): void {
  reach[origin] = 0;
  queue.lower(origin, reach);
  while (queue.size > 0) {
    const node = queue.takeNearest(reach);
    for (let at = starts[node]; at < starts[node + 1]; at++) {
      const through = reach[node] + lengths[at];
      if (through >= reach[targets[at]]) continue;
      reach[targets[at]] = through;
      queue.lower(targets[at], reach);
    }
  }
}

/** A binary heap of nodes, ordered by `reach`. */
class NodeQueue {
  size = 0;
  private readonly heap: Int32Array;
  /** -1 for a node that is not queued. */
  private readonly places: Int32Array;

  constructor(nodes: number) {
    this.heap = new Int32Array(nodes);
    this.places = new Int32Array(nodes).fill(-1);
  }

  /** Adds a node, or moves it up after its reach has dropped. */
  lower(node: number, reach: Float64Array): void {
    let place = this.places[node] < 0 ? this.size++ : this.places[node];
    while (place > 0 && reach[this.heap[(place - 1) >> 1]] > reach[node]) {
      this.put(this.heap[(place - 1) >> 1], place);
      place = (place - 1) >> 1;
    }
    this.put(node, place);
  }

  takeNearest(reach: Float64Array): number {
    const { heap } = this;
    const nearest = heap[0];
    const last = heap[--this.size];
    let place = 0;
    for (let child = 1; child < this.size; child = 2 * place + 1) {
      if (child + 1 < this.size && reach[heap[child + 1]] < reach[heap[child]]) child++;
      if (reach[heap[child]] >= reach[last]) break;
      this.put(heap[child], place);
      place = child;
    }
    this.put(last, place);
    this.places[nearest] = -1;
    return nearest;
  }

  private put(node: number, place: number): void {
    this.heap[place] = node;
    this.places[node] = place;
  }
}
