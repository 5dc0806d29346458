import { hasExpired, type Deadline } from '../deadline';

/**
 * Work up to here is done whatever the clock says, so that a small table gets the same answer on a
 * busy machine. It covers the whole test of 500 rows of a few columns.
 */
const ASSURED_STEPS = 2e7;

/** Counts arithmetic steps, and says when a search must make do with what it has. */
export class Allowance {
  steps = 0;
  /** Whether any work was left out. */
  wasCut = false;

  constructor(private readonly deadline: Deadline) {}

  spend(steps: number): void {
    this.steps += steps;
  }

  isSpent(): boolean {
    return (this.wasCut ||= this.steps > ASSURED_STEPS && hasExpired(this.deadline));
  }
}
