import type { Space } from '../agents';
import { measureClusters } from '../clusterDistances';
import { verdictOf, type Criterion, type DistanceLoss, type Factor } from '../factor';
import type { Objectives } from '../objectives';
import { valuesAt } from '../rows';
import { FactorSearch } from '../search/factorSearch';
import { isClosed, Ledger, type Bounds } from '../search/ledger';
import { populationOf } from '../search/population';
import { Screening } from '../search/screening';
import { interleave, type Task } from '../task';
import type { AuditOptions, AuditPlan, AuditResult } from './options';
import type { RunningAudit } from './progress';

/** Added to a factor's share of the steps while its verdict is open, and again while it is vague. */
const EXTRA_SHARE = 3;
const VAGUE_RATIO = 1.2;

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
        task: new FactorSearch(
          ledger,
          screening,
          { criterion, loss, alpha },
          this.maxArenaSize,
        ).run(),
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
    const isUndecided = verdictOf(bounds, this.plan.alpha) === 'undecided';
    if (this.goal === 'verdict') return +isUndecided;
    return 1 + EXTRA_SHARE * (+isUndecided + +(bounds.upper > VAGUE_RATIO * bounds.lower));
  }
}
