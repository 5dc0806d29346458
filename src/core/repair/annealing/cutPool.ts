import type { Cut } from '../cut';
import { SEPARATION } from '../tuning';

/** The cuts met so far. They hold no factor, so that all targets share them. */
export class CutPool {
  private readonly byKey = new Map<string, Cut>();
  private readonly lastViolated = new Map<Cut, number>();
  private clock = 0;

  /** Returns the pool's own copy. A cut that took an audit to find is kept for good. */
  add(cut: Cut, isLasting = false): Cut {
    const key = `${cut.loss} ${cut.members.join()}`;
    const own = this.byKey.get(key) ?? cut;
    this.byKey.set(key, own);
    if (isLasting) this.lastViolated.set(own, Number.MAX_VALUE);
    else this.touch(own);
    return own;
  }

  /** Notes that a cut is in the way. */
  touch(cut: Cut): void {
    this.lastViolated.set(cut, Math.max(this.lastViolated.get(cut) ?? 0, ++this.clock));
  }

  /** The cuts that were last in the way. The rest are forgotten. */
  recent(): Cut[] {
    const timeOf = (cut: Cut) => this.lastViolated.get(cut) ?? 0;
    const sorted = [...this.byKey].sort(([, a], [, b]) => timeOf(b) - timeOf(a));
    for (const [key, cut] of sorted.splice(SEPARATION.pooledCuts)) {
      this.byKey.delete(key);
      this.lastViolated.delete(cut);
    }
    return sorted.map(([, cut]) => cut);
  }
}
