import type { Agents } from '../agents';
import { mostCohesiveCluster } from '../cohesion/mostCohesiveCluster';
import type { CohesiveSubroutine } from '../cohesion/subroutine';
import { checkpoint, type Control } from '../deadline';
import { gainOf, type Loss } from '../factor';
import { clustersWithin } from '../labels';
import { clusterLosses, distanceLoss, groupLosses } from '../losses';
import { allRows, positionOfGreatest } from '../rows';
import { sitesOf } from '../space/sites';
import { finish } from '../task';
import { entitlementThreshold } from '../threshold';
import { BallAudit, type FjrEstimate } from './ballAudit';

export interface AuditFjrOptions extends Control {
  readonly k: number;
  readonly loss: Loss;
  /** Default: SmallestAgentBall, or the exact Most Cohesive Cluster for arbitrary losses. */
  readonly subroutine?: CohesiveSubroutine;
}

/**
 * AuditFJR: tries the subroutine's group, drops its best-off member, and repeats. If the subroutine
 * is within λ of the most cohesive cluster, the largest FJR gain lies in [θ, λθ].
 */
export function auditFjr(
  agents: Agents,
  labels: ArrayLike<number>,
  options: AuditFjrOptions,
): FjrEstimate {
  const { k, loss, deadline } = options;
  const threshold = entitlementThreshold(agents.size, k);
  clustersWithin(agents, labels, k);
  const current = clusterLosses(agents, labels, loss, { deadline });
  if (!options.subroutine && agents.kind !== 'losses') {
    const balls = new BallAudit(sitesOf(agents), current, distanceLoss(loss), threshold);
    finish(balls.run(), { deadline });
    return balls.estimate;
  }

  const subroutine = options.subroutine ?? mostCohesiveCluster(agents, loss, { deadline });
  let estimate: FjrEstimate = { theta: 0 };
  for (let remaining = [...allRows(agents.size)]; remaining.length >= threshold;) {
    checkpoint(options, 1 - remaining.length / agents.size);
    const coalition = subroutine(remaining, threshold).toSorted((a, b) => a - b);
    const before = coalition.map((row) => current[row]);
    const theta = gainOf('fjr', before, groupLosses(agents, coalition, loss, { deadline }));
    if (theta > estimate.theta) estimate = { theta, coalition };
    const leaver = coalition[positionOfGreatest(before.length, (i) => -before[i])];
    if (coalition.length < threshold || !remaining.includes(leaver)) {
      throw new RangeError(
        `The subroutine must return ${threshold} or more of the remaining agents.`,
      );
    }
    remaining = remaining.filter((row) => row !== leaver);
  }
  return estimate;
}
