import type { Space } from '../agents';
import { measureClusters, type ClusterDistances } from '../clusterDistances';
import { Dispatcher, type Crew } from '../crew';
import { exceeds, verdictOf, type Criterion, type DistanceLoss, type Factor } from '../factor';
import { prunesPairs } from '../farthest';
import { FactorSearch } from '../search/factorSearch';
import { isClosed, Ledger } from '../search/ledger';
import { Population } from '../search/population';
import type { SizeLimits } from '../search/sizeLimits';
import { sitesOf } from '../space/sites';
import { interleave, pausing, shared, type Task } from '../task';
import type { AuditOptions, AuditPlan, AuditResult } from './options';
import type { RunningAudit } from './progress';

// Tuned on k-means labels of 3,000 to 200,000 points in 2 to 128 dimensions, on two cores.
/** Added to a factor's share of 1 while its verdict is open, and as it is vague: in full from here. */
const UNDECIDED_SHARE = 2;
const VAGUE_SHARE = 10;
const VAGUE_RATIO = 1.25;
/** Bounds this far apart are of no use yet. From this size, better ones take seconds. */
const HASTY_RATIO = 1.9;
const SIZE_FOR_SHARED_BOUND = 12_000;
/** Of the core's average loss until it has a better one. FJR waits for that, at most these steps. */
const SHARED_BOUND_SHARE = 100;
const LONGEST_PAUSE = 3e8;
/** Of a factor on which the file's verdict waits. */
const DECISIVE_SHARE = 30;
/** Of work that holds back until the maximum loss has a first result. */
const WAITING_SHARE = 0.02;

/** What a caller inside the project may lend to a search. */
export interface Resources {
  readonly crew?: Crew;
  /** For these very labels. */
  readonly measured?: ClusterDistances;
  /** From an earlier audit of the same agents, labels and threshold. Upper bounds are trusted. */
  readonly proven?: readonly Factor[];
  readonly limits?: SizeLimits;
  /** Only FJR counts in the verdict, so that comes first while it is open. */
  readonly requiresFjr?: boolean;
  /** See `Aim`. */
  readonly isDirect?: boolean;
}

interface Asked {
  readonly criterion: Criterion;
  readonly loss: DistanceLoss;
}

/** Audits agents with distances: all factors side by side, so that none starves the others. */
export class SearchAudit implements RunningAudit {
  private measured?: ClusterDistances;
  /** Where that loss is quick to measure it goes first, so that a violation is seen early. */
  private readonly leadsWithMaximum: boolean;
  private readonly asked: readonly Asked[];
  private readonly ledgers: Ledger[] = [];
  private readonly dispatcher: Dispatcher;
  private readonly population: () => Task<Population>;
  private readonly clusterDistances: () => Task<ClusterDistances>;
  private readonly maximumLosses: () => Task<Float64Array>;

  constructor(
    private readonly space: Space,
    labels: ArrayLike<number>,
    private readonly plan: AuditPlan,
    private readonly goal: AuditOptions['goal'],
    private readonly resources: Resources = {},
  ) {
    const dispatcher = new Dispatcher(space, resources.crew);
    this.dispatcher = dispatcher;
    this.measured = resources.measured;
    const isQuick = prunesPairs(sitesOf(space).distances, plan.threshold);
    this.leadsWithMaximum = isQuick && plan.losses.includes('maximum') && !resources.measured;
    this.asked = plan.criteria.flatMap((criterion) =>
      plan.losses.map((loss) => ({ criterion, loss })),
    );
    this.population = shared(Population.of(dispatcher, plan.clusters));
    this.clusterDistances = shared(measureClusters(space, labels, dispatcher));
    this.maximumLosses = shared(this.measureMaximum());
  }

  get revision(): number {
    return this.ledgers.reduce((total, { revision }) => total + revision, +!!this.measured);
  }

  *run(): Task<void> {
    const searches = this.isTriviallyFair ? [] : this.asked;
    yield* interleave([
      { task: this.measure(), share: () => (this.awaitsMaximum ? WAITING_SHARE : 1) },
      ...searches.map((asked) => ({
        task: this.search(asked),
        share: this.untilRevised(() => this.shareOf(asked)),
      })),
    ]);
  }

  result(): AuditResult {
    const factors = this.asked.map((asked) => this.factor(asked));
    const objectives = this.measured?.objectives;
    return { threshold: this.plan.threshold, factors, ...(objectives && { objectives }) };
  }

  /** The maximum loss is the likelier to be violated, and the sooner seen to be. */
  private get awaitsMaximum(): boolean {
    const { measured, isDirect } = this.resources;
    const asksVerdict = measured && this.goal === 'verdict' && !isDirect;
    if (!this.leadsWithMaximum && !(asksVerdict && this.plan.losses.includes('maximum')))
      return false;
    return this.ledgers.every(({ loss, revision }) => loss !== 'maximum' || revision === 0);
  }

  /** The average loss's first useful bound is dear, and the core's serves FJR too, so that goes first. */
  private get awaitsCoreBound(): boolean {
    const core = find(this.asked, { criterion: 'core', loss: 'average' });
    if (!core || this.awaitsFjr || this.space.size <= SIZE_FOR_SHARED_BOUND) return false;
    const { lower, upper } = this.ownBounds(core);
    return upper > HASTY_RATIO * lower;
  }

  private get awaitsFjr(): boolean {
    const isViolated = ({ criterion, lower }: Ledger) =>
      criterion === 'fjr' && exceeds(lower, this.plan.alpha);
    return !!this.resources.requiresFjr && !this.ledgers.some(isViolated);
  }

  private *measureMaximum(): Task<Float64Array> {
    return yield* (yield* this.population()).maximumLosses(this.dispatcher);
  }

  private *measure(): Task<ClusterDistances> {
    return (this.measured ??= yield* this.clusterDistances());
  }

  private *presentLosses(loss: DistanceLoss): Task<Float64Array> {
    if (loss === 'maximum' && this.leadsWithMaximum) return yield* this.maximumLosses();
    return (yield* this.measure()).losses[loss];
  }

  private *search(asked: Asked): Task<void> {
    const { dispatcher, plan, resources } = this;
    const losses = yield* this.presentLosses(asked.loss);
    const population = yield* this.population();
    const everyone = population.candidates(losses, plan.threshold);
    const ledger = new Ledger(asked.criterion, asked.loss, everyone, population, dispatcher);
    const proven = find(resources.proven, asked);
    if (proven?.coalition) yield* ledger.consider(population.groupAt(proven.coalition));
    if (proven) ledger.limit(proven.upper);
    this.ledgers.push(ledger);
    const { limits, isDirect } = resources;
    const search = new FactorSearch(ledger, dispatcher, { ...plan, limits, isDirect }).run();
    if (asked.criterion === 'core' || asked.loss === 'maximum') return yield* search;
    // A small share would not do: one step can hand a helper seconds of work.
    yield* pausing(search, () => ledger.upper < Infinity && this.awaitsCoreBound, LONGEST_PAUSE);
  }

  /** A coalition's core gain is at least its FJR gain, so each criterion bounds the other. */
  private factor(asked: Asked): Factor {
    const own = this.ownBounds(asked);
    const { loss } = asked;
    let { lower, upper, coalition } = own;
    if (asked.criterion === 'fjr') {
      upper = Math.min(upper, this.ownBounds({ criterion: 'core', loss }).upper);
    } else {
      const witness = find(this.ledgers, { criterion: 'fjr', loss })?.witness;
      if (witness && exceeds(witness.gains.core, lower)) {
        lower = witness.gains.core;
        coalition = witness.rows;
      }
    }
    const exact = isClosed({ lower, upper });
    return {
      ...asked,
      lower,
      upper: exact ? lower : upper,
      exact,
      ...(coalition && { coalition }),
    };
  }

  private ownBounds(asked: Asked): Pick<Factor, 'lower' | 'upper' | 'coalition'> {
    if (this.isTriviallyFair) return { lower: 1, upper: 1 };
    const ledger = find(this.ledgers, asked);
    if (ledger)
      return { lower: ledger.lower, upper: ledger.upper, coalition: ledger.witness?.rows };
    return find(this.resources.proven, asked) ?? { lower: 1, upper: Infinity };
  }

  /** No group is large enough, or only everyone, who are together already. */
  private get isTriviallyFair(): boolean {
    const { threshold, clusters } = this.plan;
    return threshold > this.space.size || (threshold === this.space.size && clusters.length === 1);
  }

  /** A share is asked for at every step, and changes only with the bounds. */
  private untilRevised(compute: () => number): () => number {
    let known = { revision: -1, share: 0 };
    return () => {
      const { revision } = this;
      if (revision !== known.revision) known = { revision, share: compute() };
      return known.share;
    };
  }

  /** A search ends by its own witness, since when another's arrives depends on the threads. */
  private shareOf(asked: Asked): number {
    const bounds = asked.criterion === 'fjr' ? this.factor(asked) : this.ownBounds(asked);
    if (isClosed(bounds)) return 0;
    if (asked.loss === 'average' && this.awaitsMaximum) return WAITING_SHARE;
    const isUndecided = verdictOf(bounds, this.plan.alpha) === 'undecided';
    if (this.goal === 'verdict') return +isUndecided;
    if (isUndecided && asked.criterion === 'fjr' && this.awaitsFjr) return DECISIVE_SHARE;
    if (asked.loss === 'average' && this.awaitsCoreBound)
      return asked.criterion === 'core' ? SHARED_BOUND_SHARE : 1;
    const vagueness = Math.min(1, Math.log(bounds.upper / bounds.lower) / Math.log(VAGUE_RATIO));
    return 1 + UNDECIDED_SHARE * +isUndecided + VAGUE_SHARE * vagueness ** 8;
  }
}

function find<T extends Pick<Factor, 'criterion' | 'loss'>>(
  list: readonly T[] | undefined,
  { criterion, loss }: Asked,
): T | undefined {
  return list?.find((entry) => entry.criterion === criterion && entry.loss === loss);
}
