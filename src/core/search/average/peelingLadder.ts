import type { Dispatcher } from '../../crew';
import { sitesOf } from '../../space/sites';
import type { Task } from '../../task';
import type { Band } from '../bands';
import { peel } from './peeling';
import type { SizeLimits } from '../sizeLimits';

// Tuned on k-means labels of 768 to 200,000 points in 2 to 128 dimensions.
/** Each peeling aims this much above the target, relatively. A wide margin lets one row do more. */
const MARGINS = [3, 1, 0.5, 0.2, 0.1, 0.05, 0.02, 0];
const FINEST = MARGINS.length - 1;
/** Wider margins serve only to have some bound early, and get at most this share of the rows. */
const FIRST_USEFUL = MARGINS.indexOf(0.2);
const HASTY_ROWS = 1 / 6;
const SLACK_PER_MARGIN = 1 / 6;
const LEAST_SLACK = 0.004;

/** Peels a band again and again, each time closer to the target and at greater cost. */
export class PeelingLadder {
  constructor(
    private readonly dispatcher: Dispatcher,
    private readonly limits: SizeLimits,
    /** The next peeling's index in `MARGINS`. */
    private rung = 0,
  ) {}

  get isDone(): boolean {
    return this.rung > FINEST;
  }

  /** For half of the band, which the last margin may take further. */
  forHalf(): PeelingLadder {
    return new PeelingLadder(this.dispatcher, this.limits, Math.max(0, this.rung - 1));
  }

  /** `isStuck` if the band's bound stays above the level that was aimed at. */
  *climb(band: Band, target: number): Task<{ spent: number; isStuck: boolean }> {
    const rung = Math.max(this.rung, this.leastWorthwhileRung(band, target));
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
    if (!result.isComplete) this.rung = FIRST_USEFUL;
    // Where a row lets few leave, a margin saves little.
    else if (spent > 0.75 * bundles.length ** 2) this.rung = Math.max(this.rung, FINEST);
    return { spent, isStuck: result.isComplete && band.upper > level };
  }

  private leastWorthwhileRung(band: Band, target: number): number {
    const work = band.countAbove(target) ** 2 * sitesOf(this.dispatcher.space).settledCost;
    const { peeledAtOnce } = this.limits;
    if (band.upper === Infinity) return work <= peeledAtOnce / 10 ? FINEST : 0;
    if (work <= peeledAtOnce) return FINEST;
    const improves = MARGINS.findIndex((margin) => target * (1 + 1.25 * margin) < band.upper);
    return Math.max(improves, work <= 15 * peeledAtOnce ? FIRST_USEFUL : 0);
  }
}
