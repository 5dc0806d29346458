import { Panel } from '../../kernels/panel';
import { greatest } from '../../rows';
import type { Distances } from '../../space/distances';
import type { Task } from '../../task';
import { STEPS_PER_DISTANCE } from '../candidates';
import type { Deviation } from '../deviation';
import { add, countBits, emptyBitset, type Bitset } from './bitset';

type Vertices = Pick<Deviation, 'sites' | 'weights' | 'allowance'>;

/**
 * Under the maximum loss two candidates conflict when they are too far apart for either, and a group
 * deviates exactly when it holds no conflict.
 */
export class ConflictGraph {
  readonly size: number;
  readonly words: number;
  readonly weights: Float64Array;
  /** `words` words for each vertex. */
  readonly conflicts: Int32Array;
  /** For each binary digit of a weight, the vertices that have it. */
  private readonly digits: Bitset[] = [];

  private constructor(weights: Float64Array) {
    this.size = weights.length;
    this.words = emptyBitset(this.size).length;
    this.weights = weights;
    this.conflicts = new Int32Array(this.size * this.words);
    for (let digit = 1; digit <= greatest(this.weights); digit *= 2) {
      const vertices = emptyBitset(this.size);
      for (let v = 0; v < this.size; v++) if (this.weights[v] & digit) add(vertices, v);
      this.digits.push(vertices);
    }
  }

  static *of(distances: Distances, { sites, weights, allowance }: Vertices): Task<ConflictGraph> {
    const graph = new ConflictGraph(weights);
    const panel = new Panel(distances, sites, allowance);
    for (let vertex = 0; vertex < graph.size; vertex++) {
      panel.markConflicts(sites[vertex], allowance[vertex], graph.conflicts, vertex * graph.words);
      yield STEPS_PER_DISTANCE * graph.size;
    }
    return graph;
  }

  get stepsPerDegree(): number {
    return 3 * this.words * this.digits.length;
  }

  /** The weight in `among` that conflicts with `vertex`. */
  degree(vertex: number, among: Bitset): number {
    const { conflicts, words, digits } = this;
    const from = vertex * words;
    let weight = 0;
    for (let digit = 0; digit < digits.length; digit++) {
      const vertices = digits[digit];
      let count = 0;
      for (let word = 0; word < words; word++) {
        count += countBits(conflicts[from + word] & among[word] & vertices[word]);
      }
      weight += count << digit;
    }
    return weight;
  }
}
