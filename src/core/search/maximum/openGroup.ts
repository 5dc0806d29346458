import { sum } from '../../rows';
import { add, emptyBitset, has, lowestMember, membersOf, remove, type Bitset } from './bitset';
import type { ConflictGraph } from './conflictGraph';

/** A node of the search: the vertices not yet ruled out. One without conflicts among them is in. */
export class OpenGroup {
  /** Each vertex's weight of conflicts, once something has asked for it. */
  private degrees?: Float64Array;

  private constructor(
    readonly graph: ConflictGraph,
    readonly vertices: Bitset,
    public weight: number,
  ) {}

  static whole(graph: ConflictGraph): OpenGroup {
    const vertices = emptyBitset(graph.size);
    for (let vertex = 0; vertex < graph.size; vertex++) add(vertices, vertex);
    return new OpenGroup(graph, vertices, sum(graph.weights));
  }

  copy(): OpenGroup {
    return new OpenGroup(this.graph, this.vertices.slice(), this.weight);
  }

  /** A copy without the vertices that conflict with `vertex`. */
  including(vertex: number): OpenGroup {
    const { conflicts, words } = this.graph;
    const vertices = this.vertices.map((bits, word) => bits & ~conflicts[vertex * words + word]);
    return new OpenGroup(
      this.graph,
      vertices,
      this.weight - this.graph.degree(vertex, this.vertices),
    );
  }

  exclude(vertex: number): void {
    const { conflicts, words, weights } = this.graph;
    const { vertices, degrees } = this;
    remove(vertices, vertex);
    this.weight -= weights[vertex];
    if (!degrees) return;
    for (let word = 0; word < words; word++) {
      let bits = conflicts[vertex * words + word] & vertices[word];
      for (; bits !== 0; bits &= bits - 1) degrees[lowestMember(word, bits)] -= weights[vertex];
    }
  }

  /** Excludes every vertex whose conflicts leave less than `threshold`. Returns the steps taken. */
  peel(threshold: number): number {
    const { size, stepsPerDegree } = this.graph;
    let steps = this.degrees ? 0 : size * stepsPerDegree;
    const degrees = this.knownDegrees();
    for (let before = Infinity; this.weight < before && this.weight >= threshold;) {
      before = this.weight;
      steps += 2 * size;
      for (let vertex = 0; vertex < size; vertex++) {
        if (this.weight - degrees[vertex] >= threshold || !has(this.vertices, vertex)) continue;
        this.exclude(vertex);
        steps += size;
      }
    }
    return steps;
  }

  /** The vertex with the most conflicts; undefined when no conflict is left. */
  mostConflicted(): number | undefined {
    const degrees = this.knownDegrees();
    let worst: number | undefined;
    let most = 0;
    for (let vertex = 0; vertex < degrees.length; vertex++) {
      if (degrees[vertex] > most && has(this.vertices, vertex)) {
        worst = vertex;
        most = degrees[vertex];
      }
    }
    return worst;
  }

  private knownDegrees(): Float64Array {
    if (!this.degrees) {
      this.degrees = new Float64Array(this.graph.size);
      for (const vertex of membersOf(this.vertices)) {
        this.degrees[vertex] = this.graph.degree(vertex, this.vertices);
      }
    }
    return this.degrees;
  }
}
