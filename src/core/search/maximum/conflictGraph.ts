import { greatest, valuesAt } from '../../rows';
import type { Task } from '../../task';
import type { Deviation } from '../deviation';
import { add, countBits, emptyBitset, type Bitset } from './bitset';

/**
 * Under the maximum loss two items conflict when they are too far apart for either, and a group
 * deviates exactly when it holds no conflict. Vertices are places in the list of candidates.
 */
export class ConflictGraph {
  readonly size: number;
  readonly words: number;
  readonly weights: Float64Array;
  /** `words` words for each vertex. */
  readonly conflicts: Int32Array;
  /** For each binary digit of a weight, the vertices that have it. */
  private readonly digits: Bitset[] = [];

  private constructor({ items, candidates }: Deviation) {
    this.size = candidates.length;
    this.words = emptyBitset(this.size).length;
    this.weights = valuesAt(items.weights, candidates);
    this.conflicts = new Int32Array(this.size * this.words);
    for (let digit = 1; digit <= greatest(this.weights); digit *= 2) {
      const vertices = emptyBitset(this.size);
      for (let v = 0; v < this.size; v++) if (this.weights[v] & digit) add(vertices, v);
      this.digits.push(vertices);
    }
  }

  static *of(deviation: Deviation): Task<ConflictGraph> {
    const graph = new ConflictGraph(deviation);
    const allowance = valuesAt(deviation.allowance, deviation.candidates);
    for (let vertex = 0; vertex < graph.size; vertex++) {
      graph.findConflicts(vertex, deviation, allowance);
      yield 2 * graph.size;
    }
    return graph;
  }

  private findConflicts(vertex: number, { items, candidates }: Deviation, allowance: Float64Array) {
    const { table } = items;
    const from = candidates[vertex] * items.size;
    const own = allowance[vertex];
    for (let word = 0; word < this.words; word++) {
      const end = Math.min(this.size, (word + 1) << 5);
      let bits = 0;
      for (let other = word << 5; other < end; other++) {
        const distance = table[from + candidates[other]];
        bits |= (+(distance >= own) | +(distance >= allowance[other])) << other;
      }
      this.conflicts[vertex * this.words + word] = bits;
    }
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
