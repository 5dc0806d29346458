import type { Dispatcher } from '../crew';
import { greatest } from '../rows';
import { together, type Task } from '../task';
import { Band } from './bands';
import { BandSearch, type Turn } from './bandSearch';
import { isClosed, type Ledger } from './ledger';
import type { Goal } from './pace';
import { SIZE_LIMITS, type SizeLimits } from './sizeLimits';
import { WitnessHunt } from './hunt/witnessHunt';

// Tuned on k-means labels of 100 to 200,000 points in 2 to 128 dimensions.
/** Bands that are worked on side by side, if their bounds are in the top share of the gap. */
const BANDS_AT_ONCE = 3;
const TOP_SHARE = 0.25;
/** A stuck band is split if its width, in ratio, is at least this share of its gap. */
const WIDE_SHARE = 1 / 3;
/** Steps on upper bounds for each step on witnesses. */
const PROOF_TO_HUNT = 4;
/** Small inputs are mostly settled within these steps, with no hunt. */
const FIRST_HUNT_STEPS = 2e6;

// Tuned on repaired k-means labels of 3,000 to 20,000 points in 3 to 128 dimensions.
/** Direct questions ask about one fixed factor, on narrow bands: a milestone, and then alpha. */
const DIRECT = {
  /** The ratios of ceiling to floor that bands keep between. */
  widest: { average: 2, maximum: 1.15 },
  narrowest: 1.015,
  /** Unless asked for, they start at this many times the target, and get this many times the others' steps. */
  from: 1.3,
  share: 3,
  /** Over the target. It is many times cheaper to prove. */
  milestone: 1.2,
  /** Most inputs pass it by strides within these steps, on fewer bands. */
  milestoneAfter: 2e8,
};

export interface Aim {
  /** Whether the factor exceeds this is settled first. */
  readonly alpha: number;
  /** Go straight for `alpha`. That proves it several times sooner, but gives no bound on the way. */
  readonly isDirect?: boolean;
  readonly limits?: SizeLimits;
}

/**
 * Narrows one factor until it is exact. It takes nothing from the other factors or the clock, so it
 * meets the same witnesses in the same order, however many threads carry out its orders.
 */
export class FactorSearch {
  private bands: BandSearch[];
  private readonly hunt: WitnessHunt;
  private readonly isSmall: boolean;
  /** Spent on questions that lower the bound by strides, and on direct ones. */
  private proofSteps = 0;
  private directSteps = 0;

  constructor(
    private readonly ledger: Ledger,
    private readonly dispatcher: Dispatcher,
    private readonly aim: Aim,
  ) {
    const { criterion, loss, everyone } = ledger;
    const { limits = SIZE_LIMITS } = aim;
    this.bands = [new BandSearch(Band.whole(criterion, everyone), { dispatcher, loss, limits })];
    this.isSmall = everyone.sites.length <= limits.unhunted;
    this.hunt = new WitnessHunt(ledger, dispatcher);
  }

  *run(): Task<void> {
    const { ledger, hunt, dispatcher } = this;
    if (!this.isSmall) yield* hunt.round();
    yield* dispatcher.keepDistances();
    for (const { band } of this.bands) band.limitAll(ledger.upper);
    while (!isClosed(ledger) && this.canLearnMore) {
      const spent = Math.max(this.proofSteps, this.directSteps / DIRECT.share);
      if (spent > PROOF_TO_HUNT * hunt.spent + FIRST_HUNT_STEPS) yield* hunt.round();
      else yield* this.lowerHighestBands();
      this.bands = this.bands.filter(({ band }) => band.upper > ledger.reached);
      ledger.limit(this.upper);
    }
    ledger.limit(this.upper);
  }

  private get upper(): number {
    return Math.max(this.ledger.reached, greatest(this.bands.map(({ band }) => band.upper)));
  }

  private get canLearnMore(): boolean {
    const { upper } = this;
    const isWall = (search: BandSearch) => search.isExhausted && search.band.upper === upper;
    return upper > this.ledger.reached && !this.bands.some(isWall);
  }

  private get goal(): Goal {
    const { alpha } = this.aim;
    const { reached } = this.ledger;
    const isVerdict = reached <= alpha && alpha < this.upper;
    const target = isVerdict ? alpha : reached;
    if (this.isSmall) return { target, isVerdict, isDirect: false };
    if (isVerdict && this.aim.isDirect) return { target, isVerdict, isDirect: true };
    const milestone = DIRECT.milestone * target;
    const isFar = this.upper > milestone * DIRECT.narrowest;
    const isDue = isFar ? this.proofSteps > DIRECT.milestoneAfter : isVerdict;
    const isDirect = isDue && this.isDirectsTurn(target);
    return { target: isDirect && isFar ? milestone : target, isVerdict, isDirect };
  }

  /** Once there is a useful bound, direct questions take turns with those that lower it. */
  private isDirectsTurn(target: number): boolean {
    const { ledger, directSteps, proofSteps } = this;
    const isNear = ledger.loss === 'maximum' && this.upper < DIRECT.from * target;
    return isNear && ledger.criterion === 'fjr' && directSteps < DIRECT.share * proofSteps;
  }

  private *lowerHighestBands(): Task<void> {
    const { goal, upper } = this;
    const high = upper === Infinity ? upper : upper / (upper / goal.target) ** TOP_SHARE;
    const chosen = this.bands
      .filter(({ band, isExhausted }) => !isExhausted && band.upper >= Math.min(high, upper))
      .sort((a, b) => b.band.upper - a.band.upper || 0)
      .slice(0, BANDS_AT_ONCE);
    const widest = goal.isDirect ? DIRECT.widest[this.ledger.loss] : Infinity;
    const wide = chosen.find(({ band }) => band.canSplit && band.ceiling / band.floor > widest);
    if (wide) {
      this.split(wide);
      return;
    }
    const turns = yield* together(chosen.map((search) => search.turn(goal)));
    for (const [i, search] of chosen.entries()) yield* this.takeIn(search, turns[i], goal);
  }

  private *takeIn(search: BandSearch, turn: Turn, { target, isDirect }: Goal): Task<void> {
    const { band } = search;
    const { found, sketch, isStuck, spent } = turn;
    if (isDirect) this.directSteps += spent;
    else this.proofSteps += spent;
    if (sketch) this.hunt.sketch = sketch;
    const isOverstated = found && (yield* this.ledger.consider(found.group)) <= found.factor;
    // The relaxation gives away up to the ratio of ceiling to floor: is that much of the gap?
    const narrowest = isDirect ? DIRECT.narrowest : (band.upper / target) ** WIDE_SHARE;
    const isTooWide = band.ceiling / band.floor >= narrowest;
    if (band.canSplit && (isOverstated || (isStuck && isTooWide))) this.split(search);
  }

  private split(search: BandSearch): void {
    this.bands = this.bands.flatMap((other) => (other === search ? search.split() : [other]));
  }
}
