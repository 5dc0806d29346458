import type { Space } from '../agents';
import type { Deadline } from '../deadline';
import { exceeds, type DistanceLoss, type Factor } from '../factor';
import { groupLosses } from '../losses';
import { greatest } from '../rows';
import { entitlementThreshold } from '../threshold';
import type { Blocks } from './blocks';
import { DemandPool, type Demand } from './demandPool';
import { slotOf } from './lossTable';
import type { Goal } from './referee';
import { Scout } from './scout';

/**
 * Scouts do not see coalitions that cut through blocks, and those are too many to forbid one by one.
 * So with blocks they aim this far below alpha, and lower again after each failed audit.
 */
const FIRST_CAUTION = { average: 0.99, maximum: 0.96 };
const CAUTION = { least: 0.98, most: 0.9 };

/** The fewest members in a part of a split demand. */
const LEAST_PART = 4;

/** A coalition that gains 1% too much is taken to have stand-ins for this many % of its members. */
const STAND_IN_RATE = 3;

/** The local search's cheap stand-in for the audit. It can miss a coalition, so it proves nothing. */
export class Guard {
  readonly pool: DemandPool;
  private readonly scouts: Scout[];
  private readonly caution: Record<DistanceLoss, number>;

  constructor(
    private readonly space: Space,
    private readonly blocks: Blocks,
    private readonly goal: Goal,
    private readonly deadline: Deadline,
  ) {
    const threshold = entitlementThreshold(space.size, goal.k, goal.delta);
    this.pool = new DemandPool(2 * blocks.count);
    this.scouts = goal.losses.map((loss) => new Scout(blocks, threshold, loss));
    this.caution = blocks.count < space.size ? { ...FIRST_CAUTION } : { average: 1, maximum: 1 };
  }

  /** Whether these losses look fair. The coalitions that say otherwise join the pool. */
  inspect(losses: Float64Array, splitsDemands: boolean): boolean {
    const demands = this.scouts.flatMap((scout) =>
      scout.sweep(losses, this.goal.alpha * this.caution[scout.loss]),
    );
    for (const demand of demands) {
      this.pool.add(demand);
      if (splitsDemands) for (const part of partsOf(demand, losses)) this.pool.add(part, 'run');
    }
    return demands.length === 0;
  }

  /** Learns from the audit of a clustering that looked fair, but was not. */
  learnFrom(factors: readonly Factor[]): void {
    const { alpha } = this.goal;
    for (const factor of factors) {
      if (factor.loss === 'arbitrary' || !exceeds(factor.lower, alpha)) continue;
      this.forbid(factor, alpha);
      if (this.blocks.count === this.space.size) continue;
      this.caution[factor.loss] *= Math.max(CAUTION.most, (CAUTION.least * alpha) / factor.lower);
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
    this.pool.add(
      {
        slots: members.map(([, row]) => slotOf(blockOf[row], loss)),
        caps: members.map(([at]) => gain * (criterion === 'fjr' ? width : losses[at])),
      },
      'repair',
    );
  }
}

/**
 * A coalition that gains much has many stand-ins, so satisfying one member only brings up the next.
 * Asking for a satisfied member in each of several parts demands more than FJR does, but gets there.
 */
function partsOf({ slots, caps }: Demand, losses: Float64Array): Demand[] {
  const gain = Math.min(...slots.map((slot) => losses[slot])) / caps[0];
  const count = Math.floor(slots.length * Math.min(1 / LEAST_PART, (gain - 1) * STAND_IN_RATE));
  return Array.from({ length: count > 1 ? count : 0 }, (_, part) => ({
    slots: slots.filter((_, at) => at % count === part),
    caps: caps.filter((_, at) => at % count === part),
  }));
}
