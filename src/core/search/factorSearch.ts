import type { Dispatcher } from '../crew';
import { greatest } from '../rows';
import { together, type Task } from '../task';
import { Band } from './bands';
import { BandSearch, type Turn } from './bandSearch';
import { isClosed, type Ledger } from './ledger';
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

export interface Aim {
  /** Whether the factor exceeds this is settled first. */
  readonly alpha: number;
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
  private proofSteps = 0;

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
      if (this.proofSteps > PROOF_TO_HUNT * hunt.spent + FIRST_HUNT_STEPS) yield* hunt.round();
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

  private *lowerHighestBands(): Task<void> {
    const { ledger, upper } = this;
    const { alpha } = this.aim;
    const isVerdict = ledger.reached <= alpha && alpha < upper;
    const target = isVerdict ? alpha : ledger.reached;
    const high = upper === Infinity ? upper : upper / (upper / target) ** TOP_SHARE;
    const chosen = this.bands
      .filter(({ band, isExhausted }) => !isExhausted && band.upper >= Math.min(high, upper))
      .sort((a, b) => b.band.upper - a.band.upper || 0)
      .slice(0, BANDS_AT_ONCE);
    const turns = yield* together(chosen.map((search) => search.turn({ target, isVerdict })));
    for (const [i, search] of chosen.entries()) yield* this.takeIn(search, turns[i], target);
  }

  private *takeIn(search: BandSearch, turn: Turn, target: number): Task<void> {
    const { band } = search;
    const { found, sketch, isStuck, spent } = turn;
    this.proofSteps += spent;
    if (sketch) this.hunt.sketch = sketch;
    const isOverstated = found && (yield* this.ledger.consider(found.group)) <= found.factor;
    // The relaxation gives away up to the ratio of ceiling to floor: is that much of the gap?
    const isTooWide = band.ceiling / band.floor >= (band.upper / target) ** WIDE_SHARE;
    if (band.canSplit && (isOverstated || (isStuck && isTooWide))) {
      this.bands = this.bands.flatMap((other) => (other === search ? search.split() : [other]));
    }
  }
}
