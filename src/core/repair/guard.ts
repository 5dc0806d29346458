import type { Space } from '../agents';
import type { Deadline } from '../deadline';
import { exceeds, type Factor } from '../factor';
import { groupLosses } from '../losses';
import { greatest } from '../rows';
import { entitlementThreshold } from '../threshold';
import { worstBound } from './assessment';
import type { Blocks } from './blocks';
import { DemandPool } from './demandPool';
import { slotOf } from './lossTable';
import type { Candidate, Goal } from './referee';
import { Scout } from './scout';

/** What a failed audit takes off the scouts' alpha at least, at most, and when it ran out of time. */
const CAUTION = { least: 0.99, most: 0.9, undecided: 0.95 };

/** The local search's cheap stand-in for the audit. It can miss a coalition, so it proves nothing. */
export class Guard {
  readonly pool: DemandPool;
  private readonly scouts: Scout[];
  /** Starts at the goal's, and falls where the scouts turn out to see less than the audit. */
  private alpha: number;

  constructor(
    private readonly space: Space,
    private readonly blocks: Blocks,
    private readonly goal: Goal,
    private readonly deadline: Deadline,
  ) {
    const threshold = entitlementThreshold(space.size, goal.k, goal.delta);
    this.pool = new DemandPool(2 * blocks.count);
    this.scouts = goal.losses.map((loss) => new Scout(blocks, threshold, loss));
    this.alpha = goal.alpha;
  }

  /** Whether these losses look fair. The coalitions that say otherwise join the pool. */
  inspect(losses: Float64Array): boolean {
    const demands = this.scouts.flatMap((scout) => scout.sweep(losses, this.alpha));
    for (const demand of demands) this.pool.add(demand);
    return demands.length === 0;
  }

  /** Learns from the audit of a clustering that looked fair, but was not proven so. */
  learnFrom(candidate: Candidate): void {
    const { alpha } = this.goal;
    for (const factor of candidate.factors) this.forbid(factor, alpha);
    // The farther a clustering is inside the goal, the sooner that is proven.
    if (!candidate.violated) this.alpha *= CAUTION.undecided;
    else if (this.blocks.count < this.space.size) {
      // Coalitions that cut through blocks are too many to forbid one by one.
      const shortfall = alpha / worstBound(candidate, 'fjr', 'lower');
      this.alpha *= Math.max(CAUTION.most, CAUTION.least * shortfall);
    }
  }

  /** Demands for good that the factor's coalition gain at most `gain`, if it gains more now. */
  forbid({ criterion, loss, lower, coalition }: Factor, gain: number): void {
    if (!coalition || loss === 'arbitrary' || !exceeds(lower, gain)) return;
    const { blockOf, leaders } = this.blocks;
    const losses = groupLosses(this.space, coalition, loss, { deadline: this.deadline });
    const width = greatest(losses);
    // Only leaders' losses are followed, and one satisfied member is enough.
    const members = [...coalition.entries()].filter(([, row]) => leaders[blockOf[row]] === row);
    if (members.length === 0) return;
    this.pool.pin({
      slots: members.map(([, row]) => slotOf(blockOf[row], loss)),
      caps: members.map(([at]) => gain * (criterion === 'fjr' ? width : losses[at])),
    });
  }
}
