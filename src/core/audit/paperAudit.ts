import type { Agents, Space } from '../agents';
import { measureClusters } from '../clusterDistances';
import { ballGuarantee } from '../cohesion/smallestAgentBall';
import { exceeds, type DistanceLoss, type Factor } from '../factor';
import type { Objectives } from '../objectives';
import { sitesOf } from '../space/sites';
import { interleave, type Task } from '../task';
import { audit } from './audit';
import { BallAudit } from './ballAudit';
import { planAudit, type AuditOptions, type AuditPlan, type AuditResult } from './options';
import { runAudit, type RunningAudit } from './progress';

/**
 * The FJR factors by AuditFJR(SmallestAgentBall) alone: `lower` is max(1, θ). `upper` is 4θ
 * (average) or 2θ (maximum) in a metric, else infinite. Arbitrary losses are enumerated.
 */
export function paperAudit(
  agents: Agents,
  labels: ArrayLike<number>,
  options: AuditOptions,
): AuditResult {
  if (agents.kind === 'losses') return audit(agents, labels, { ...options, criteria: ['fjr'] });
  return runAudit(new PaperAudit(agents, labels, planAudit(agents, labels, options)), options);
}

class PaperAudit implements RunningAudit {
  private objectives?: Objectives;
  private readonly audits = new Map<DistanceLoss, BallAudit>();

  constructor(
    private readonly space: Space,
    private readonly labels: ArrayLike<number>,
    private readonly plan: AuditPlan,
  ) {}

  get revision(): number {
    return [...this.audits.values()].reduce((total, { revision }) => total + revision + 1, 0);
  }

  *run(): Task<void> {
    const { losses, objectives } = yield* measureClusters(this.space, this.labels);
    this.objectives = objectives;
    const siteMap = sitesOf(this.space);
    yield* siteMap.keepDistances();
    for (const loss of this.plan.losses) {
      this.audits.set(loss, new BallAudit(siteMap, losses[loss], loss, this.plan.threshold));
    }
    yield* interleave(
      [...this.audits.values()].map((balls) => ({ task: balls.run(), share: () => 1 })),
    );
  }

  result(): AuditResult {
    const { objectives, plan } = this;
    const factors = plan.losses.map((loss) => this.factor(loss));
    return { threshold: plan.threshold, factors, ...(objectives && { objectives }) };
  }

  private factor(loss: DistanceLoss): Factor {
    const balls = this.audits.get(loss);
    const { theta, coalition } = balls?.estimate ?? { theta: 0 };
    const guarantee = balls?.isComplete ? ballGuarantee(this.space, loss) : Infinity;
    const atLeastOne = (value: number) => (exceeds(value, 1) ? value : 1);
    const lower = atLeastOne(theta);
    const upper = guarantee === Infinity ? Infinity : atLeastOne(guarantee * theta);
    return {
      criterion: 'fjr',
      loss,
      lower,
      upper,
      exact: lower === upper,
      ...(lower > 1 && { coalition }),
    };
  }
}
