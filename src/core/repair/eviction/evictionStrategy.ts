import type { Space } from '../../agents';
import { hasExpired, type Deadline } from '../../deadline';
import type { Random } from '../../random';
import { annealedLayout } from '../annealing/layout';
import { attainable } from '../goal';
import type { Candidate, Referee } from '../referee';
import type { Errand, Strategy } from '../strategy';
import { inTime, timeShare } from '../timeShare';
import { ANNEALED_UP_TO, MARGIN, PRICE, PROOF, TIME } from '../tuning';
import { closeIn } from './closeIn';
import { Stages, type Stage } from './stages';

/** For many agents. It goes on past the target, since a margin is what makes a proof cheap. */
export class EvictionStrategy implements Strategy {
  private readonly stages: Stages;

  constructor(
    private readonly space: Space,
    private readonly referee: Referee,
    private readonly random: Random,
  ) {
    this.stages = new Stages(space, referee);
  }

  /** The stage with most margin is proven first, and then cheaper ones while that succeeds. */
  reach(errand: Errand, deadline: Deadline): Candidate | undefined {
    const plenty = TIME.most * deadline.secondsLeft();
    const first = this.begin(errand, deadline);
    if (!first) return undefined;
    if (deadline.secondsLeft() < plenty) this.secure(first, deadline);
    if (first.ending === 'relaxed') {
      this.salvage(first, timeShare(deadline, TIME.most));
      return undefined;
    }
    const stages = this.deepen(first, timeShare(deadline, TIME.margin));
    let proven = this.prove(stages.pop() ?? first, errand.target, deadline);
    for (const { candidate } of stages.reverse()) {
      if (!proven) break;
      const time = timeToSave(TIME.perSaving * (proven.price - candidate.price), deadline);
      if (this.referee.decide(candidate, errand.target, time) !== 'passed') break;
      proven = candidate;
    }
    return proven;
  }

  approach(errand: Errand, deadline: Deadline): Candidate | undefined {
    const target = attainable(errand.target * (1 - MARGIN.wide), this.referee.goal);
    return this.begin({ ...errand, target }, deadline)?.candidate;
  }

  /** Evicts from the first start. That keeps its clusters, so a fresh layout may be cheaper. */
  private begin(errand: Errand, deadline: Deadline): Stage | undefined {
    const { space, referee, random } = this;
    const aim = { average: errand.target, maximum: errand.target };
    const kept = this.stages.first(errand.starts[0].labels, aim, timeShare(deadline, TIME.most));
    if (kept?.ending === 'late') return kept;
    const priceOf = (stage?: Stage) =>
      stage ? stage.candidate.price + Math.log(stage.aim.maximum / errand.target) : Infinity;
    const price = priceOf(kept);
    if (price <= PRICE.ofLifting) return kept;
    // A limit on harm rules out most layouts.
    const saving = referee.goal.maxHarm < Infinity ? Math.min(price, TIME.step) : price;
    const time = timeToSave(saving, deadline);
    const layout = inTime(() => annealedLayout(space, referee, errand, random, time));
    if (!layout || layout.price + PRICE.ofLifting >= price) return kept;
    const laidOut = this.stages.first(layout.labels, aim, timeShare(deadline, TIME.half));
    if (!kept) return laidOut;
    return laidOut?.ending !== 'late' && priceOf(laidOut) < price ? laidOut : kept;
  }

  /** Where eviction is slow, so are proofs. A loose one comes first, lest time run out with none. */
  private secure({ candidate, aim }: Stage, deadline: Deadline): void {
    const { referee } = this;
    const loose = Math.min(
      PROOF.looseGap * aim.maximum,
      referee.factorOf(referee.best) * (1 - MARGIN.slight),
    );
    if (loose > PROOF.firstGap * aim.maximum) referee.decide(candidate, loose, deadline);
  }

  /** Proves about what a stage that fell short has met, if that beats the best so far. */
  private salvage({ candidate, aim }: Stage, deadline: Deadline): void {
    const { referee } = this;
    const hope = aim.maximum * (1 + MARGIN.step);
    if (hope * (1 + MARGIN.step) < referee.factorOf(referee.best))
      closeIn(referee, candidate, hope, deadline);
  }

  /** `first`, and stages with ever more margin while that is cheap: one for each doubling of n. */
  private deepen(first: Stage, deadline: Deadline): Stage[] {
    const stages = [first];
    const { eviction } = first;
    const count = 1 + Math.round(Math.log2(this.space.size / ANNEALED_UP_TO));
    const dearest = Math.max(first.candidate.price + PRICE.ofMargin, PRICE.modest);
    for (let last = first; last.ending === 'met' && stages.length < Math.max(2, count);) {
      const stage = this.stages.next(last, [...eviction.binding], MARGIN.step, deadline);
      if (stage?.ending !== 'met' || this.referee.isTooHarmful(stage.candidate)) break;
      if (stage.candidate.price > dearest) break;
      stages.push((last = stage));
    }
    return stages;
  }

  /** Audits a stage, and mends it for as long as the audit finds coalitions. */
  private prove(first: Stage, target: number, deadline: Deadline): Candidate | undefined {
    const { referee } = this;
    for (let stage: Stage | undefined = first; stage && !hasExpired(deadline);) {
      const { candidate, eviction, ending }: Stage = stage;
      const verdict = closeIn(referee, candidate, target, deadline);
      if (verdict === 'passed') return candidate;
      if (verdict === 'undecided' || ending === 'relaxed' || referee.isTooHarmful(candidate)) break;
      const violated = this.stages.teach(eviction, candidate, target);
      stage = this.stages.next(stage, violated, MARGIN.slight, timeShare(deadline, TIME.half));
      if (stage?.candidate === candidate) break;
    }
    return undefined;
  }
}

/** The more of the price there is to save, the more of the time it is worth. */
function timeToSave(saving: number, deadline: Deadline): Deadline {
  return timeShare(deadline, Math.max(0, Math.min(TIME.half, saving)));
}
