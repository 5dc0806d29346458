import type { Dispatcher } from '../../crew';
import { sum, valuesAt } from '../../rows';
import type { Task } from '../../task';
import { renumbered, STEPS_PER_DISTANCE, type Group } from '../candidates';
import type { Deviation } from '../deviation';
import { findDeviation, type Answer } from '../findDeviation';
import { askInLanes } from '../lanes';
import type { SizeLimits } from '../sizeLimits';

// Tuned on k-means labels of 1,800 to 200,000 points in 2 to 128 dimensions.
/** Once the first part is refuted, the rest may overrun the budget this many times. */
const OVERRUN = 6;
/** Where a smaller part held a group, refuting one takes at least this many steps a pair. */
const NEAR_STEPS = 6;

/** The agents whose number, along the tour, leaves `residue` when divided by `modulus`. */
interface Part {
  readonly modulus: number;
  readonly residue: number;
}

/**
 * Answers a question under the maximum loss on thinned-out copies of it. Part of a coalition gains
 * no less than the whole. So deal the agents into parts, neighbours to different ones, and give the
 * parts quotas that add up to one less than the threshold: any coalition exceeds the quota of some
 * part, and if no part has such a group, there is no coalition. This holds for any distances.
 *
 * A part that has such a group is merged with its twin, and so on up to the whole question.
 */
export class Parts {
  spent = 0;
  /** The group found in the largest part: no coalition, but a guide to one. */
  sketch?: Group;
  private lanes = 1;
  /** By agent, its candidate. */
  private readonly owners: Int32Array;

  constructor(
    private readonly dispatcher: Dispatcher,
    private readonly deviation: Deviation,
    private readonly limits: SizeLimits,
    /** How many parts to start from: a power of 2. Afterwards, how many it took. */
    public modulus = Infinity,
  ) {
    const { sites, weights, threshold } = deviation;
    this.owners = new Int32Array(sum(weights));
    for (let candidate = 0, agent = 0; candidate < weights.length; candidate++) {
      for (let copy = 0; copy < weights[candidate]; copy++) this.owners[agent++] = candidate;
    }
    const most = Math.min(sites.length / limits.leastPart, threshold / limits.leastQuota);
    this.modulus = Math.min(modulus, 2 ** Math.floor(Math.log2(Math.max(1, most))));
  }

  /** `lanes` share the question if it must be asked whole. */
  *answer(budget: number, lanes = 1): Task<Answer> {
    this.lanes = lanes;
    // One part goes ahead, to find how large they must be and whether all can be afforded.
    for (let isNear = false; ; this.modulus /= 2, isNear = true) {
      const size = this.deviation.sites.length / this.modulus;
      if (isNear && NEAR_STEPS * size ** 2 * this.modulus > budget) return { outcome: 'open' };
      const [answer] = yield* this.ask([{ modulus: this.modulus, residue: 0 }], budget);
      if (this.modulus === 1) return answer;
      if (answer.outcome === 'none') return yield* this.refuteTheRest(OVERRUN * budget);
      if (answer.outcome !== 'found') return { outcome: answer.outcome };
    }
  }

  private *refuteTheRest(budget: number): Task<Answer> {
    let { modulus } = this;
    let pending = Array.from({ length: modulus - 1 }, (_, i) => i + 1);
    while (pending.length > 0) {
      if (this.spent > budget) return { outcome: 'open' };
      const parts = pending.map((residue) => ({ modulus, residue }));
      const answers = yield* this.ask(parts, budget * Math.sqrt(modulus / parts.length));
      if (modulus === 1) return answers[0];
      const unsettled = answers.find(({ outcome }) => outcome !== 'none' && outcome !== 'found');
      if (unsettled) return { outcome: unsettled.outcome };
      const failed = pending.filter((_, i) => answers[i].outcome === 'found');
      modulus /= 2;
      pending = [...new Set(failed.map((residue) => residue % modulus))];
    }
    return { outcome: 'none' };
  }

  /** Each part gets its share of `budget`. If they are not worth starting, one answer says so. */
  private *ask(parts: readonly Part[], budget: number): Task<Answer[]> {
    const maxSteps = budget / parts[0].modulus;
    const dealt = parts.map((part) => this.deal(part));
    const size = Math.max(...dealt.map(({ candidates }) => candidates.length));
    if (size ** 2 * STEPS_PER_DISTANCE > maxSteps) return [{ outcome: 'open' }];
    if (size > this.limits.greatestPart) return [{ outcome: 'too-large' }];
    const loss = 'maximum' as const;
    const requests = dealt.map(({ deviation }) => ({ loss, deviation, maxSteps }));
    const done =
      parts[0].modulus === 1
        ? [yield* askInLanes(this.dispatcher, requests[0], this.lanes)]
        : yield* this.dispatcher.all(findDeviation, requests);
    return done.map(({ result, spent }, i) => {
      this.spent += spent;
      if (result.group) this.sketch = renumbered(result.group, dealt[i].candidates);
      return result;
    });
  }

  private deal({ modulus, residue }: Part): { deviation: Deviation; candidates: Int32Array } {
    const { owners, deviation: whole } = this;
    const chosen: number[] = [];
    const weights: number[] = [];
    for (let agent = residue; agent < owners.length; agent += modulus) {
      if (chosen.at(-1) === owners[agent]) {
        weights[weights.length - 1]++;
      } else {
        chosen.push(owners[agent]);
        weights.push(1);
      }
    }
    const candidates = Int32Array.from(chosen);
    if (modulus === 1) return { deviation: whole, candidates };
    // What dealing out one less than the threshold gives this part, so a merged part has the sum.
    const quota = Math.ceil((whole.threshold - 1 - residue) / modulus);
    const deviation = {
      sites: candidates.map((candidate) => whole.sites[candidate]),
      weights: Float64Array.from(weights),
      allowance: valuesAt(whole.allowance, candidates),
      threshold: quota + 1,
    };
    return { deviation, candidates };
  }
}
