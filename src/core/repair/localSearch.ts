import type { Space } from '../agents';
import { audit } from '../audit/audit';
import { hasExpired, type Deadline } from '../deadline';
import { exceeds } from '../factor';
import { distanceLoss } from '../losses';
import type { Random } from '../random';
import type { Arrangement } from './annealer';
import { worstBound } from './assessment';
import type { Blocks } from './blocks';
import { evictFor } from './eviction';
import { Explorer } from './explorer';
import { Guard } from './guard';
import type { Candidate, Referee } from './referee';
import { timeShare } from './timeShare';

/** The search ends after this many rounds in a row that save less than `NEGLIGIBLE_PRICE`. */
const PATIENCE = 4;
/** Above this price the search is twice as patient, since a much cheaper structure may exist. */
const HIGH_PRICE = 0.3;
const MAX_ROUNDS = 30;

/** About 0.2% of the cost. A lower core factor at this price, with no more moves, is free. */
const NEGLIGIBLE_PRICE = 0.002;

const MAX_AUDITS_IN_A_ROW = 12;
const MAX_EVICTION_ROUNDS = 24;
/** Of the time left, what one audit of a small instance may take. */
const AUDIT_SHARE = 0.5;
/** Of the search's time, the least that an audit of a large instance is started with. */
const LEAST_AUDIT_SHARE = 0.12;
/** In a large instance, what the search may take before its first audit. */
const EXPLORING_SHARE = 0.25;

/** A lower core factor is sought in steps of at least this ratio. */
const CORE_STEP = 0.99;

/** Searches under the cheap guard, has the audit check each result, and learns what that finds. */
export class LocalSearch {
  private readonly guard: Guard;
  private readonly explorer: Explorer;
  private readonly leastAuditSeconds: number;
  private proven: Arrangement | undefined;

  constructor(
    private readonly space: Space,
    private readonly blocks: Blocks,
    private readonly referee: Referee,
    random: Random,
    private readonly deadline: Deadline,
  ) {
    const { input, goal } = referee;
    this.leastAuditSeconds = LEAST_AUDIT_SHARE * deadline.secondsLeft();
    this.guard = new Guard(space, blocks, goal, deadline);
    this.explorer = new Explorer(blocks, input.labels, goal.k, this.guard, random, deadline);
  }

  run(starts: readonly Int32Array[]): void {
    if (this.referee.isLarge) {
      this.mendByEviction(this.referee.input, timeShare(this.deadline, EXPLORING_SHARE));
      const time = timeShare(this.deadline, EXPLORING_SHARE);
      this.certify(this.explore(starts, (found) => found, time));
    } else {
      const proven = this.explore(starts, (found) => this.certify(found), this.deadline);
      if (proven) this.lowerCore(proven);
    }
  }

  /** Runs rounds while they pay. `vet` turns the best of a round into the one to go on from. */
  private explore(
    starts: readonly Int32Array[],
    vet: (found?: Arrangement) => Arrangement | undefined,
    time: Deadline,
  ): Arrangement | undefined {
    let best = vet(this.explorer.fromStarts(starts));
    for (let round = 0, idle = 0; round < MAX_ROUNDS && idle < patienceFor(best); round++) {
      if (hasExpired(best ? time : this.deadline)) break;
      const previous = best;
      best = vet(this.explorer.improve(best));
      idle = best && best.price < (previous?.price ?? Infinity) - NEGLIGIBLE_PRICE ? 0 : idle + 1;
    }
    return best;
  }

  /** Audits and mends `found` while it is cheaper than the best that is proven, and returns that. */
  private certify(found: Arrangement | undefined): Arrangement | undefined {
    for (let audits = 0; audits < MAX_AUDITS_IN_A_ROW; audits++) {
      if (!found || found.price >= (this.proven?.price ?? Infinity)) break;
      if (this.referee.isLarge && !this.canAudit(this.deadline)) break;
      const candidate = this.referee.judge(this.labelsOf(found), this.auditDeadline());
      if (candidate.proven) return (this.proven = found);
      if (!candidate.violated) break;
      if (this.referee.isLarge && this.mendByEviction(candidate, this.deadline)) break;
      this.guard.learnFrom(candidate.factors);
      found = this.explorer.mend(found) ?? this.retry(found);
    }
    return this.proven;
  }

  /** Whether answering coalition after coalition led to a clustering with no known violation. */
  private mendByEviction(start: Candidate, time: Deadline): boolean {
    const { referee, space, deadline } = this;
    let candidate = start;
    for (let round = 0; round < MAX_EVICTION_ROUNDS; round++) {
      const { coalition, loss } = candidate.factors.reduce((a, b) => (b.lower > a.lower ? b : a));
      if (!coalition || !this.canAudit(time)) break;
      const complaint = { ...referee.goal, coalition, loss: distanceLoss(loss) };
      candidate = referee.judge(evictFor(space, candidate.labels, complaint, { deadline }), time);
      if (!candidate.violated) return true;
    }
    return false;
  }

  /** A small instance has further rounds to come. A large one has not, so it searches on here. */
  private retry(failed: Arrangement): Arrangement | undefined {
    if (!this.referee.isLarge) return undefined;
    return this.explore(
      [this.labelsOf(failed)],
      (found) => found,
      timeShare(this.deadline, EXPLORING_SHARE),
    );
  }

  /** Forbids the core's coalitions one after another, for as long as that is free. */
  private lowerCore(start: Arrangement): void {
    const { referee, guard } = this;
    const { price, moved } = referee.best;
    let core = this.coreOf(referee.best.labels);
    let latest = core;
    let found: Arrangement | undefined = start;
    for (let audits = 0; audits < MAX_AUDITS_IN_A_ROW; audits++) {
      const factor = worstBound(core, 'core', 'lower');
      if (!exceeds(factor, referee.goal.alpha)) return;
      const target = Math.max(referee.goal.alpha, factor * CORE_STEP);
      for (const witnessed of latest.factors) guard.forbid(witnessed, target);
      found = this.explorer.mend(found);
      if (!found || found.price > start.price + NEGLIGIBLE_PRICE) return;
      const candidate = referee.examine(this.labelsOf(found), this.auditDeadline());
      const isFree =
        candidate.price <= price + NEGLIGIBLE_PRICE && candidate.moved.length <= moved.length;
      if (!isFree) return;
      if (!candidate.proven) {
        guard.learnFrom(candidate.factors);
        continue;
      }
      latest = this.coreOf(candidate.labels);
      if (exceeds(factor, worstBound(latest, 'core', 'upper'))) {
        core = latest;
        referee.accept(candidate);
      }
    }
  }

  /** In a large instance an audit that finds nothing counts for a result, so it must not be a glance. */
  private canAudit(time: Deadline): boolean {
    return time.secondsLeft() >= this.leastAuditSeconds && !hasExpired(time);
  }

  private coreOf(labels: Int32Array) {
    const deadline = this.auditDeadline();
    return audit(this.space, labels, { ...this.referee.goal, criteria: ['core'], deadline });
  }

  private labelsOf({ labels }: Arrangement): Int32Array {
    return this.blocks.blockOf.map((block) => labels[block]);
  }

  private auditDeadline(): Deadline {
    return timeShare(this.deadline, this.referee.isLarge ? 1 : AUDIT_SHARE);
  }
}

function patienceFor(best: Arrangement | undefined): number {
  return (best?.price ?? Infinity) > HIGH_PRICE ? 2 * PATIENCE : PATIENCE;
}
