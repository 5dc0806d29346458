import type { Dispatcher } from '../crew';
import type { DistanceLoss } from '../factor';
import type { Task } from '../task';
import type { Band, Shortlist } from './bands';
import { renumbered, type Group } from './candidates';
import { deviationAt } from './deviation';
import { askInLanes, laneCount } from './lanes';
import { Parts } from './maximum/parts';
import { Pace, type Goal } from './pace';
import { PeelingLadder } from './average/peelingLadder';
import type { SizeLimits } from './sizeLimits';

export interface Setting {
  readonly dispatcher: Dispatcher;
  readonly loss: DistanceLoss;
  readonly limits: SizeLimits;
}

/** What one turn of a band's search gave. */
export interface Turn {
  readonly spent: number;
  /** A group of bundles that gains more than `factor` by the band's relaxed terms. */
  readonly found?: { readonly group: Group; readonly factor: number };
  /** A few bundles that suggest where a coalition is. */
  readonly sketch?: Group;
  /** The band as it stands could not be brought down as far as was asked. */
  readonly isStuck: boolean;
}

/** Lowers the upper bound of one band: by peeling, then by asking about lower and lower factors. */
export class BandSearch {
  /** How many parts the last proof took. Lower factors will take no more. */
  private parts = Infinity;

  constructor(
    readonly band: Band,
    private readonly setting: Setting,
    private readonly ladder = new PeelingLadder(setting.dispatcher, setting.limits),
    private readonly pace = new Pace(),
  ) {}

  /** Its bound can come down no further within the memory allowed. */
  get isExhausted(): boolean {
    return this.pace.isExhausted;
  }

  split(): BandSearch[] {
    const { setting, ladder, pace } = this;
    return this.band
      .split()
      .map((half) => new BandSearch(half, setting, ladder.forHalf(), pace.copy()));
  }

  /** One step towards proving that no coalition of the band gains more than the target. */
  *turn(goal: Goal): Task<Turn> {
    const { band, ladder, pace, setting } = this;
    const count = band.countAbove(goal.target);
    yield 20 * count;
    // Under the maximum loss, parts prove more than peeling does, and sooner.
    const peels = setting.loss === 'average' && !ladder.isDone && count > setting.limits.unpeeled;
    if (peels) return yield* ladder.climb(band, goal);
    pace.prepare(count);
    return yield* this.ask(goal);
  }

  private *ask(goal: Goal): Task<Turn> {
    const { pace, band } = this;
    const factor = pace.nextFactor(goal, band.upper);
    const isLongShot = pace.isLongShot(goal, band.upper);
    const shortlist = band.shortlist(factor);
    if (!shortlist) {
      pace.record('none', 0, band.upper, goal);
      return { spent: 0, isStuck: false };
    }
    const { bundles } = shortlist;
    const { answer, spent, sketch } = yield* this.answer(shortlist, factor);
    pace.record(answer.outcome, spent, band.upper, goal);
    if (answer.outcome === 'none') band.limitAll(factor);
    if (answer.survivors) {
      const limits = new Float64Array(bundles.length).fill(factor);
      for (const candidate of answer.survivors) limits[candidate] = Infinity;
      band.limitEach(shortlist, limits);
    }
    return {
      spent,
      found: answer.group && { group: renumbered(answer.group, bundles), factor },
      sketch: sketch && renumbered(sketch, bundles),
      isStuck: answer.outcome !== 'none' && !answer.group && !isLongShot,
    };
  }

  private *answer({ candidates, required }: Shortlist, factor: number) {
    const { budget, expectedSteps } = this.pace;
    const { dispatcher, loss, limits } = this.setting;
    const deviation = { ...deviationAt(factor, candidates), required };
    const lanes = limits.lanes ?? laneCount(candidates.sites.length, expectedSteps);
    if (loss === 'average') {
      const request = { loss, deviation, maxSteps: budget };
      const { result, spent } = yield* askInLanes(dispatcher, request, lanes);
      return { answer: result, spent, sketch: result.group };
    }
    const parts = new Parts(dispatcher, deviation, limits, this.parts);
    const answer = yield* parts.answer(budget, lanes);
    if (answer.outcome === 'none') this.parts = parts.modulus;
    return { answer, spent: parts.spent, sketch: parts.sketch };
  }
}
