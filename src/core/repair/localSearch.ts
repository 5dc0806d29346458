import type { Space } from '../agents';
import { audit } from '../audit/audit';
import { hasExpired, type Deadline } from '../deadline';
import { exceeds } from '../factor';
import type { Random } from '../random';
import type { Arrangement } from './annealer';
import { worstBound } from './assessment';
import type { Blocks } from './blocks';
import { Explorer } from './explorer';
import { Guard } from './guard';
import type { Referee } from './referee';
import { timeShare } from './timeShare';

/** The search ends after this many rounds in a row that save less than `NEGLIGIBLE_PRICE`. */
const PATIENCE = 4;
const MAX_ROUNDS = 30;

/** About 0.2% of the cost. A lower core factor at this price, with no more moves, is free. */
const NEGLIGIBLE_PRICE = 0.002;

const MAX_AUDITS_IN_A_ROW = 12;
/** Of the time left, what one audit may take. */
const AUDIT_SHARE = 0.4;

/** A lower core factor is sought in steps of at least this ratio. */
const CORE_STEP = 0.99;

/** Searches under the cheap guard, has the audit check each result, and learns what that finds. */
export class LocalSearch {
  private readonly guard: Guard;
  private readonly explorer: Explorer;
  private proven: Arrangement | undefined;

  constructor(
    private readonly space: Space,
    private readonly blocks: Blocks,
    private readonly referee: Referee,
    random: Random,
    private readonly deadline: Deadline,
  ) {
    const { input, goal } = referee;
    this.guard = new Guard(space, blocks, goal, deadline);
    this.explorer = new Explorer(blocks, input.labels, goal.k, this.guard, random, deadline);
  }

  run(starts: readonly Int32Array[]): void {
    this.certify(this.explorer.fromStarts(starts));
    for (let round = 0, idle = 0; round < MAX_ROUNDS && idle < PATIENCE; round++) {
      if (hasExpired(this.deadline)) return;
      const { price } = this;
      this.certify(this.explorer.improve(this.proven));
      idle = this.price < price - NEGLIGIBLE_PRICE ? 0 : idle + 1;
    }
    // Beyond this size, core factors are seldom exact enough to tell which of two is lower.
    if (this.proven && this.blocks.count === this.space.size) this.lowerCore(this.proven);
  }

  private get price(): number {
    return this.proven?.price ?? Infinity;
  }

  /** Audits and mends `found` until it is proven, or no longer cheaper than what is. */
  private certify(found: Arrangement | undefined): void {
    for (let audits = 0; audits < MAX_AUDITS_IN_A_ROW; audits++) {
      if (!found || found.price >= this.price) return;
      const candidate = this.referee.judge(this.labelsOf(found), this.auditDeadline());
      if (candidate.proven) {
        this.proven = found;
        return;
      }
      this.guard.learnFrom(candidate);
      found = this.explorer.mend(found);
    }
  }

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
      if (candidate.price > price + NEGLIGIBLE_PRICE || candidate.moved.length > moved.length)
        return;
      if (!candidate.proven) {
        guard.learnFrom(candidate);
        continue;
      }
      latest = this.coreOf(candidate.labels);
      if (exceeds(factor, worstBound(latest, 'core', 'upper'))) {
        core = latest;
        referee.accept(candidate);
      }
    }
  }

  private coreOf(labels: Int32Array) {
    const deadline = this.auditDeadline();
    return audit(this.space, labels, { ...this.referee.goal, criteria: ['core'], deadline });
  }

  private labelsOf({ labels }: Arrangement): Int32Array {
    return this.blocks.blockOf.map((block) => labels[block]);
  }

  private auditDeadline(): Deadline {
    return timeShare(this.deadline, AUDIT_SHARE);
  }
}
