import type { ArbitraryLosses } from '../agents';
import { enumerateGroups, requireEnumerable } from '../enumeration';
import { exceeds, gainOf, type Factor } from '../factor';
import { clusterLosses } from '../losses';
import { allRows } from '../rows';
import type { Task } from '../task';
import type { AuditPlan, AuditResult } from './options';
import type { RunningAudit } from './progress';

/** Audits arbitrary losses by trying every group. Until the last one, there is no upper bound. */
export class EnumeratedAudit implements RunningAudit {
  revision = 0;
  private factors: Factor[];

  constructor(
    private readonly agents: ArbitraryLosses,
    private readonly labels: ArrayLike<number>,
    private readonly plan: AuditPlan,
  ) {
    requireEnumerable(agents);
    this.factors = plan.criteria.map((criterion) => {
      return { criterion, loss: 'arbitrary', lower: 1, upper: Infinity, exact: false };
    });
  }

  *run(): Task<void> {
    const { agents, plan } = this;
    const current = clusterLosses(agents, this.labels, 'arbitrary');
    yield* enumerateGroups(
      agents,
      [...allRows(agents.size)],
      plan.threshold,
      (coalition, after) => {
        const before = coalition.map((row) => current[row]);
        this.factors = this.factors.map((factor) => {
          const lower = gainOf(factor.criterion, before, after);
          if (!exceeds(lower, factor.lower)) return factor;
          this.revision++;
          return { ...factor, lower, exact: lower === Infinity, coalition };
        });
      },
    );
    this.factors = this.factors.map((factor) => ({ ...factor, upper: factor.lower, exact: true }));
  }

  result(): AuditResult {
    return { threshold: this.plan.threshold, factors: this.factors };
  }
}
