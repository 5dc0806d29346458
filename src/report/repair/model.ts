import type { Criterion, Loss, Verdict } from '../../core/factor';
import type { Objectives } from '../../core/objectives';
import type { Profile } from '../../core/profile/profile';
import type { Effect } from '../../core/repair/effects';
import type { Reading } from '../../formats/model';
import type { Problem } from '../../formats/problem';
import type { TextEdit } from '../../formats/write/textEdit';
import type { AuditRequest, FactorReport } from '../audit/model';

export interface RepairRequest extends Pick<
  AuditRequest,
  'uri' | 'budgetSeconds' | 'defaults' | 'overrides' | 'proof'
> {
  /** Default 0. */
  readonly seed?: number;
  /** No point's average loss may grow more than this many times. */
  readonly maxHarm?: number;
}

export type FactorBounds = Omit<FactorReport, 'coalition'>;

/** What is proven about the clustering before the repair, or after it. */
export interface Standing {
  /** On the criterion that the repair aims at. */
  readonly verdict: Verdict;
  /** While the search goes on, only that criterion's. */
  readonly factors: readonly FactorBounds[];
  readonly objectives?: Objectives;
}

/** The row of the worst hit point is the instance's. */
export interface EffectReport extends Effect {
  readonly worst?: Effect['worst'] & { readonly id: string };
}

/** One clustering that could replace the file's. */
export interface RungReport {
  /** For each row of the instance, an index into `clusterNames`, or a negative number for noise. */
  readonly labels: Int32Array;
  /** The file's clusters, followed by any new ones. */
  readonly clusterNames: readonly string[];
  /** The rows whose label changes, ascending. */
  readonly moved: Int32Array;
  /** For each of `moved`, its average (or arbitrary) loss. */
  readonly movedLosses: { readonly before: Float64Array; readonly after: Float64Array };
  readonly after: Standing;
  readonly effects: Partial<Record<Loss, EffectReport>>;
  readonly provenFairer: boolean;
  /** The `alpha` to write: the goal's or, short of the goal, a round one that is proven. */
  readonly fileAlpha: number;
  /** What sets the moved points apart. Absent while the search goes on. */
  readonly profile?: Profile;
}

/**
 * A repair's result, and also its progress: each update holds the best so far. Its own labels are
 * those of the chosen rung or, without one, the file's.
 */
export interface RepairReport extends RungReport {
  /** Absent while the search goes on. */
  readonly ending?: 'finished' | 'cancelled';
  /** Without the rows left out as noise. */
  readonly n: number;
  readonly require: Criterion;
  readonly alpha: number;
  readonly maxHarm?: number;
  readonly reading: Reading;
  readonly before: Standing;
  /** From the slightest repair to the fairest. */
  readonly ladder: readonly RungReport[];
  /** The place in `ladder` of the chosen one. */
  readonly rung?: number;
  /** Of the files that the repair is for. */
  readonly fingerprint: string;
  readonly notes: readonly Problem[];
}

/** The same report with another rung chosen. */
export function withRung(report: RepairReport, rung: number): RepairReport {
  return rung < report.ladder.length ? { ...report, ...report.ladder[rung], rung } : report;
}

/** One moved point, in the file's own terms. */
export interface Move {
  readonly row: number;
  readonly id: string;
  readonly from: string;
  readonly to: string;
  /** Its average (or arbitrary) loss. */
  readonly lossBefore: number;
  readonly lossAfter: number;
}

/** A repair that is being searched for, or waits to be applied. */
export interface Proposal {
  /** Absent until the clustering itself has been audited. */
  readonly report?: RepairReport;
  readonly budgetSeconds: number;
  readonly maxHarm?: number;
  /** The files are no longer those that it was computed for. */
  readonly isOutdated: boolean;
}

export interface WriteRepairRequest
  extends
    Pick<RepairRequest, 'uri' | 'overrides'>,
    Pick<RepairReport, 'labels' | 'fingerprint' | 'require' | 'fileAlpha'> {
  /** Where `text` will be saved. Without it, the text names its instance by an absolute path. */
  readonly outputUri?: string;
  /** The text is a table of id, label and previous label. */
  readonly asTable?: boolean;
}

export interface WrittenRepair {
  /** A new clustering file. */
  readonly text: string;
  /** The same change to the file itself. Absent when its labels stand in another tool's file. */
  readonly edits?: readonly TextEdit[];
  /** By row, the ids and the labels before the repair. */
  readonly origins: { readonly ids: readonly string[]; readonly labels: Int32Array };
  /** The files that were read, none of which the text may replace. */
  readonly dependencies: readonly string[];
}
