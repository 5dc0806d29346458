import type { Dispatcher } from '../../crew';
import { sitesOf } from '../../space/sites';
import type { Task } from '../../task';
import type { Band } from '../bands';
import type { Goal } from '../pace';
import { peel } from './peeling';
import type { SizeLimits } from '../sizeLimits';

// Tuned on k-means labels of 768 to 200,000 points in 2 to 128 dimensions.
/** Each peeling aims this much above the target, relatively. A wide margin lets one row do more. */
const MARGINS = [3, 1, 0.5, 0.15, 0.08, 0.04, 0.02, 0];
const FINEST = MARGINS.length - 1;
/** Wider margins serve only to have some bound early, and get at most this share of the rows. */
const FIRST_USEFUL = MARGINS.indexOf(0.15);
const HASTY_ROWS = 1 / 10;
/** They are skipped if the first useful one, at this many times the steps, takes a few seconds. */
const USEFUL_GROWTH = 60;
const USEFUL_STEPS = 3e9;
const SLACK_PER_MARGIN = 1 / 10;
const LEAST_SLACK = 0.004;

/** Peels a band again and again, each time closer to the target and at greater cost. */
export class PeelingLadder {
  /** The last one that got stuck, which a narrower band may pass. */
  private stuckRung = FINEST;

  constructor(
    private readonly dispatcher: Dispatcher,
    private readonly limits: SizeLimits,
    /** The next peeling's index in `MARGINS`. */
    private rung = 0,
  ) {}

  get isDone(): boolean {
    return this.rung > FINEST;
  }

  forHalf(): PeelingLadder {
    return new PeelingLadder(this.dispatcher, this.limits, Math.min(this.rung, this.stuckRung));
  }

  /** `isStuck` after the first bound too, since a wide band's halves are quicker to peel than it is. */
  *climb(band: Band, { target, isDirect }: Goal): Task<{ spent: number; isStuck: boolean }> {
    const rung = isDirect ? FINEST : Math.max(this.rung, this.leastWorthwhileRung(band, target));
    this.rung = rung + 1;
    const level = target * (1 + MARGINS[rung]);
    const shortlist = band.shortlist(level);
    if (!shortlist) return { spent: 0, isStuck: false };
    const { candidates, bundles } = shortlist;
    const slack = Math.max(LEAST_SLACK, SLACK_PER_MARGIN * MARGINS[rung]);
    const maxRows = rung < FIRST_USEFUL ? Math.ceil(HASTY_ROWS * bundles.length) : Infinity;
    const { result, spent } = yield* this.dispatcher.one(peel, {
      candidates,
      level,
      slack,
      maxRows,
    });
    band.limitEach(shortlist, result.limits);
    const pairs = bundles.length ** 2;
    const isUsefulInReach = Math.min(USEFUL_GROWTH * spent, 3 * pairs) <= USEFUL_STEPS;
    if (!result.isComplete || isUsefulInReach) this.rung = Math.max(this.rung, FIRST_USEFUL);
    // Where a row lets few leave, a margin saves little.
    if (result.isComplete && spent > pairs && rung >= FIRST_USEFUL)
      this.rung = Math.max(this.rung, FINEST);
    const isStuck = result.isComplete && band.upper > level;
    this.stuckRung = isStuck ? rung : FINEST;
    return { spent, isStuck: isStuck || rung === 0 };
  }

  private leastWorthwhileRung(band: Band, target: number): number {
    const work = band.countAbove(target) ** 2 * sitesOf(this.dispatcher.space).settledCost;
    const { peeledAtOnce } = this.limits;
    if (band.upper === Infinity) return work <= peeledAtOnce / 10 ? FINEST : 0;
    if (work <= peeledAtOnce) return FINEST;
    return MARGINS.findIndex((margin) => target * (1 + 1.25 * margin) < band.upper);
  }
}
