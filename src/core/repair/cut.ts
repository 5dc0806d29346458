import { TOLERANCE, type Criterion, type DistanceLoss } from '../factor';
import { greatest } from '../rows';

/** A figure for each point, under each loss. */
export type ByLoss = Record<DistanceLoss, Float64Array>;

/**
 * The constraint that one coalition puts on a clustering. It gains at most a factor if some member's
 * loss is at most that many times the member's limit.
 */
export interface Cut {
  readonly loss: DistanceLoss;
  readonly members: readonly number[];
  /** For the core, each member's loss in the coalition. For FJR, the greatest of those. */
  readonly limits: readonly number[];
}

/** The factor that a search aims at, under each loss. */
export type Aim = Readonly<Record<DistanceLoss, number>>;

/** Half of what the audit forgives, so that rounding cannot make the two disagree. */
export const SLACK = 1 + TOLERANCE / 2;

/** `losses` are the members' in the coalition, and `width` the greatest loss of anyone in it. */
export function cutOf(
  criterion: Criterion,
  loss: DistanceLoss,
  members: number[],
  losses: number[],
  width = greatest(losses),
): Cut {
  return { loss, members, limits: criterion === 'fjr' ? losses.map(() => width) : losses };
}

/** Each member's loss over its limit. */
export function strainsIn({ loss, members, limits }: Cut, losses: ByLoss): number[] {
  return members.map((point, at) => losses[loss][point] / limits[at] || 0);
}
