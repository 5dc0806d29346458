import type { Space } from '../agents';
import { measureClusters } from '../clusterDistances';
import { verdictOf, type Criterion, type DistanceLoss, type Factor } from '../factor';
import type { Objectives } from '../objectives';
import { valuesAt } from '../rows';
import { searchFactor } from '../search/factorSearch';
import { isClosed, Ledger, type Bounds } from '../search/ledger';
import { populationOf } from '../search/population';
import { Screening } from '../search/screening';
import { interleave, type Task } from '../task';
import type { AuditOptions, AuditPlan, AuditResult } from './options';
import type { RunningAudit } from './progress';

/** An open verdict gets this many times the steps of a factor that only lacks digits. */
const VERDICT_SHARE = 4;

/** Audits agents with distances: all factors side by side, so that none starves the others. */
export class SearchAudit implements RunningAudit {
  private ledger?: Ledger;
  private objectives?: Objectives;
  private readonly asked: { criterion: Criterion; loss: DistanceLoss }[];

  constructor(
    private readonly space: Space,
    private readonly labels: ArrayLike<number>,
    private readonly plan: AuditPlan,
    private readonly goal: AuditOptions['goal'],
    private readonly maxArenaSize?: number,
  ) {
    this.asked = plan.criteria.flatMap((criterion) =>
      plan.losses.map((loss) => ({ criterion, loss })),
    );
  }

  get revision(): number {
    return this.ledger ? this.ledger.revision + 1 : 0;
  }

  *run(): Task<void> {
    const { clusters, threshold, alpha } = this.plan;
    const { losses, objectives } = yield* measureClusters(this.space, this.labels);
    this.objectives = objectives;
    if (this.isTriviallyFair) return;
    const population = populationOf(this.space, clusters, threshold);
    const firstRows = population.rows.map((rows) => rows[0]);
    const ledger = new Ledger(population, {
      average: valuesAt(losses.average, firstRows),
      maximum: valuesAt(losses.maximum, firstRows),
    });
    this.ledger = ledger;
    const screening = new Screening(ledger);
    yield* interleave(
      this.asked.map(({ criterion, loss }) => ({
        task: searchFactor(ledger, screening, { criterion, loss, alpha }, this.maxArenaSize),
        share: () => this.shareOf(ledger.boundsOf(criterion, loss)),
      })),
    );
  }

  result(): AuditResult {
    const exact = this.isTriviallyFair;
    const factors = this.asked.map(
      ({ criterion, loss }): Factor =>
        this.ledger?.factor(criterion, loss) ?? {
          criterion,
          loss,
          lower: 1,
          upper: exact ? 1 : Infinity,
          exact,
        },
    );
    const { objectives } = this;
    return { threshold: this.plan.threshold, factors, ...(objectives && { objectives }) };
  }

  /** No group is large enough, or only everyone, who are together already. */
  private get isTriviallyFair(): boolean {
    const { threshold, clusters } = this.plan;
    return threshold > this.space.size || (threshold === this.space.size && clusters.length === 1);
  }

  private shareOf(bounds: Bounds): number {
    if (isClosed(bounds)) return 0;
    if (verdictOf(bounds, this.plan.alpha) === 'undecided') return VERDICT_SHARE;
    return this.goal === 'verdict' ? 0 : 1;
  }
}
