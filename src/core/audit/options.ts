import type { Agents } from '../agents';
import type { Deadline } from '../deadline';
import {
  CRITERIA,
  DISTANCE_LOSSES,
  type Criterion,
  type DistanceLoss,
  type Factor,
} from '../factor';
import { clustersWithin } from '../labels';
import { distanceLoss } from '../losses';
import type { Objectives } from '../objectives';
import { entitlementThreshold } from '../threshold';

export interface AuditOptions {
  readonly k: number;
  /** Coalitions need `delta` times n/k members. Default 1. */
  readonly delta?: number;
  /** The factor tolerated, default 1. Whether a factor exceeds it is settled first. */
  readonly alpha?: number;
  /** Default: both. Arbitrary losses ignore this. */
  readonly losses?: readonly DistanceLoss[];
  /** Default: both. */
  readonly criteria?: readonly Criterion[];
  /** Without one the audit runs until it can learn no more, which can take very long. */
  readonly deadline?: Deadline;
  /** `verdict` stops once every factor is known to be above `alpha` or not. Default `exact`. */
  readonly goal?: 'exact' | 'verdict';
  /** Called with all that is proven so far, whenever that has changed. */
  readonly onProgress?: (result: AuditResult) => void;
}

export interface AuditResult {
  /** The size from which a group is entitled to a cluster. */
  readonly threshold: number;
  readonly factors: readonly Factor[];
  /** Absent for arbitrary losses, and if the deadline came before they were known. */
  readonly objectives?: Objectives;
}

/** Checks the options and fills in their defaults. */
export function planAudit(agents: Agents, labels: ArrayLike<number>, options: AuditOptions) {
  const { k, delta, alpha = 1, losses = DISTANCE_LOSSES, criteria = CRITERIA } = options;
  if (!(alpha >= 1)) throw new RangeError(`alpha must be 1 or more, but is ${alpha}.`);
  const unknown = criteria.find((criterion) => !CRITERIA.includes(criterion));
  if (unknown) throw new RangeError(`The criterion is "${unknown}"; expected "fjr" or "core".`);
  return {
    threshold: entitlementThreshold(agents.size, k, delta),
    clusters: clustersWithin(agents, labels, k),
    alpha,
    losses: losses.map(distanceLoss),
    criteria,
  };
}

export type AuditPlan = ReturnType<typeof planAudit>;
