import { jsonText } from '../wording/jsonText';
import type { RepairReport, RungReport } from './model';
import { movesOf, type Origins } from './moves';

/** The whole account of a repair: the chosen result at the top, and each rung in the same shape. */
export function repairJson(report: RepairReport, origins: Origins): string {
  const { n, require, alpha, maxHarm, rung, before, ladder } = report;
  const entryOf = (entry: RungReport) => ({
    fileAlpha: entry.fileAlpha,
    provenFairer: entry.provenFairer,
    after: entry.after,
    effects: entry.effects,
    profile: entry.profile?.traits,
    moved: movesOf(entry, origins),
  });
  return jsonText({
    version: 1,
    n,
    require,
    alpha,
    maxHarm,
    rung: rung === undefined ? undefined : rung + 1,
    before,
    ...entryOf(report),
    ladder: ladder.map(entryOf),
  });
}
