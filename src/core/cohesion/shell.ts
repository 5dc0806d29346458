import { selectBetween } from '../kernels/selection';
import type { Distances } from '../space/distances';

const SAMPLE_SIZE = 16;

/** Narrowing costs about half a row of distances, so it must drop a fair share to pay. */
const WORTHWHILE_SHARE = 0.45;

/** The agents that can be the rim of some centre's ball. The rest are inside them all, or none. */
export class Shell {
  /** Kept for its storage. The search is depth first, so only the latest narrowing is in use. */
  private narrower?: Shell;

  constructor(
    readonly rows: Int32Array,
    readonly weights: Float64Array,
    /** The threshold, less the weight known to be inside. */
    public need: number,
    public count = rows.length,
  ) {}

  /**
   * The shell for the centres within `spread` of one that has `radius` and the distances `row`.
   * Their radii, and their distances to any agent, are within `spread` of that one's. So an agent
   * more than twice `spread` from its rim is on the same side of theirs.
   */
  narrowed(
    row: Float64Array,
    radius: number,
    spread: number,
    { reachAfterShift }: Distances,
  ): Shell {
    const shifted = (reach: number) => reachAfterShift(reachAfterShift(reach, spread), spread);
    const inner = shifted(radius);
    let outer = radius + 2.001 * spread;
    for (let tries = 0; shifted(outer) <= radius; tries++) {
      if (tries === 4) return this;
      outer *= 1.25;
    }
    let dropped = 0;
    for (let i = 0; i < SAMPLE_SIZE; i++) {
      const distance = row[Math.floor((i * this.count) / SAMPLE_SIZE)];
      if (distance < inner || distance > outer) dropped++;
    }
    return dropped < WORTHWHILE_SHARE * SAMPLE_SIZE ? this : this.between(row, inner, outer);
  }

  private between(row: Float64Array, inner: number, outer: number): Shell {
    const { rows, weights } = this;
    const { positions, weightBelow } = selectBetween(row, weights, this.count, [inner, outer]);
    const count = positions.length;
    if (!this.narrower || this.narrower.rows.length < count) {
      this.narrower = new Shell(new Int32Array(2 * count), new Float64Array(2 * count), 0);
    }
    const { narrower } = this;
    for (let i = 0; i < count; i++) {
      narrower.rows[i] = rows[positions[i]];
      narrower.weights[i] = weights[positions[i]];
    }
    narrower.need = this.need - weightBelow;
    narrower.count = count;
    return narrower;
  }
}
