import { verdictOf } from '../../core/factor';
import { worstBounds, type Assessment } from '../../core/repair/assessment';
import type { Repair, RepairResult } from '../../core/repair/repair';
import type { Clustering } from '../../formats/model';
import { extendedClusters } from '../../formats/write/relabel';
import type { RepairReport, RungReport, Standing } from '../../report/repair/model';
import { upperBoundText } from '../../report/wording/factorText';
import { profileOf } from '../describe/profileOf';

type Terms = Pick<RepairReport, 'require' | 'alpha' | 'maxHarm' | 'fingerprint'>;

/** Puts results into the terms of the file. `rows` gives each agent's row in the instance. */
export function repairReporter(clustering: Clustering, rows: Int32Array, terms: Terms) {
  const { require, alpha } = terms;
  const { ids, reading } = clustering.instance;

  function standingOf({ factors, objectives }: Assessment): Standing {
    const bounds = factors.map(({ criterion, loss, lower, upper, exact }) => {
      return { criterion, loss, lower, upper, exact, verdict: verdictOf({ lower, upper }, alpha) };
    });
    return {
      verdict: verdictOf(worstBounds(factors, require), alpha),
      factors: bounds,
      objectives,
    };
  }

  function rungOf(repair: Repair, provenFairer: boolean, isFinal: boolean): RungReport {
    const labels = clustering.labels.slice();
    for (const agent of repair.moved) labels[rows[agent]] = repair.labels[agent];
    const moved = Int32Array.from(repair.moved, (agent) => rows[agent]);
    const { upper } = worstBounds(repair.after.factors, require);
    const keepsAlpha = repair.proven || moved.length === 0;
    const effects = Object.entries(repair.effects).map(([loss, { worst, ...counts }]) => {
      const row = worst && rows[worst.row];
      return [loss, { ...counts, worst: worst && { ...worst, row, id: ids[rows[worst.row]] } }];
    });
    return {
      labels,
      clusterNames: extendedClusters(clustering, labels).map(({ name }) => name),
      moved,
      movedLosses: repair.movedLosses,
      after: standingOf(repair.after),
      effects: Object.fromEntries(effects) as RungReport['effects'],
      provenFairer,
      fileAlpha: keepsAlpha ? alpha : Number(upperBoundText(upper, alpha)),
      profile: isFinal && moved.length > 0 ? profileOf(clustering, moved) : undefined,
    };
  }

  return (result: RepairResult, ending?: RepairReport['ending']): RepairReport => {
    const ladder = result.ladder.map((rung) =>
      rungOf(rung, rung.provenFairer, ending !== undefined),
    );
    const rung = result.moved.length > 0 ? ladder.length - 1 : undefined;
    return {
      ...terms,
      ...(rung === undefined ? rungOf(result, false, false) : ladder[rung]),
      ending,
      n: rows.length,
      reading,
      before: standingOf(result.before),
      ladder,
      rung,
      notes: clustering.notes,
    };
  };
}
