import { valuesAt } from '../../rows';
import type { Deviation } from '../deviation';

/** The constraint that the group is large enough. Every other is named by the member it serves. */
export const SIZE_CONSTRAINT = -1;

/**
 * A node of the search with the state of its linear programme. Arrays run over the places of the
 * items still open, which `compact` renumbers.
 */
export class Node {
  private constructor(
    public count: number,
    readonly items: Int32Array,
    /** `least`, `most`, `taken`, `loaded` and `load` in one block, so that a copy is one step. */
    private readonly block: Float64Array,
    /** Members whose constraints the programme holds. */
    readonly members: number[],
    /** The constraints that are tight: one more than the places in `basis`. */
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

  /** Bounds on how many agents of each item the group takes. */
  readonly least: Float64Array;
  readonly most: Float64Array;
  /** The programme's solution; fractional only in the basis. */
  readonly taken: Float64Array;
  /** Each item's total distance to the group `loaded`. It guides branching and proves nothing. */
  readonly loaded: Float64Array;
  readonly load: Float64Array;

  /** All groups of `candidates` that hold `member`. */
  static around(member: number, candidates: Int32Array, { items }: Deviation): Node {
    const count = candidates.length;
    const node = new Node(count, candidates, new Float64Array(5 * count), [], [member], []);
    node.most.set(valuesAt(items.weights, candidates));
    node.admit(candidates.indexOf(member));
    return node;
  }

  /** Makes the item at `place` a member. */
  admit(place: number): void {
    this.least[place] = Math.max(1, this.least[place]);
    this.members.push(this.items[place]);
  }

  /** A copy without the items that are ruled out and play no more part. */
  compact(): Node {
    const kept: number[] = [];
    for (let place = 0; place < this.count; place++) {
      const matters = this.most[place] > 0 || this.loaded[place] > 0 || this.basis.includes(place);
      if (matters) kept.push(place);
    }
    const count = kept.length;
    const items = new Int32Array(count);
    const block = new Float64Array(5 * count);
    for (let i = 0; i < count; i++) items[i] = this.items[kept[i]];
    for (let part = 0; part < 5; part++) {
      for (let i = 0; i < count; i++)
        block[part * count + i] = this.block[part * this.count + kept[i]];
    }
    const basis = this.basis.map((place) => kept.indexOf(place));
    return new Node(count, items, block, [...this.members], [...this.tight], basis);
  }
}
