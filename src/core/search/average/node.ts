import { valuesAt } from '../../rows';
import type { Deviation } from '../deviation';

/** The constraint that the group is large enough. Every other is named by the member it serves. */
export const SIZE_CONSTRAINT = -1;

/**
 * A node of the search with the state of its linear programme. Each candidate that is still open
 * has a variable; arrays run over those, which `compact` renumbers.
 */
export class Node {
  private constructor(
    public count: number,
    readonly candidates: Int32Array,
    /** `least`, `most`, `taken`, `loaded` and `load` in one block, so that a copy is one step. */
    private readonly block: Float64Array,
    /** Members whose constraints the programme holds. */
    readonly members: number[],
    /** The constraints that are tight: one more than the variables in `basis`. */
    public tight: number[],
    public basis: number[],
  ) {
    const part = (index: number) => block.subarray(index * count, (index + 1) * count);
    this.least = part(0);
    this.most = part(1);
    this.taken = part(2);
    this.loaded = part(3);
    this.load = part(4);
  }

  /** Bounds on how many agents of each candidate the group takes. */
  readonly least: Float64Array;
  readonly most: Float64Array;
  /** The programme's solution; fractional only in the basis. */
  readonly taken: Float64Array;
  /** Each candidate's total distance to the group `loaded`. It guides branching and proves nothing. */
  readonly loaded: Float64Array;
  readonly load: Float64Array;

  /** All groups of `candidates` that hold `member`. */
  static around(member: number, candidates: Int32Array, { weights }: Deviation): Node {
    const count = candidates.length;
    const node = new Node(count, candidates, new Float64Array(5 * count), [], [member], []);
    node.most.set(valuesAt(weights, candidates));
    node.admit(candidates.indexOf(member));
    return node;
  }

  /** Makes the candidate of `variable` a member. */
  admit(variable: number): void {
    this.least[variable] = Math.max(1, this.least[variable]);
    this.members.push(this.candidates[variable]);
  }

  /** A copy without the candidates that are ruled out and play no more part. */
  compact(): Node {
    const kept: number[] = [];
    for (let variable = 0; variable < this.count; variable++) {
      const matters =
        this.most[variable] > 0 || this.loaded[variable] > 0 || this.basis.includes(variable);
      if (matters) kept.push(variable);
    }
    const count = kept.length;
    const candidates = new Int32Array(count);
    const block = new Float64Array(5 * count);
    for (let i = 0; i < count; i++) candidates[i] = this.candidates[kept[i]];
    for (let part = 0; part < 5; part++) {
      for (let i = 0; i < count; i++)
        block[part * count + i] = this.block[part * this.count + kept[i]];
    }
    const basis = this.basis.map((variable) => kept.indexOf(variable));
    return new Node(count, candidates, block, [...this.members], [...this.tight], basis);
  }
}
