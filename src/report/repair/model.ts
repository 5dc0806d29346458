import type { Verdict } from '../../core/factor';
import type { Objectives } from '../../core/objectives';
import type { Problem } from '../../formats/problem';
import type { TextEdit } from '../../formats/write/textEdit';
import type { AuditRequest, FactorReport } from '../audit/model';

export interface RepairRequest extends Pick<
  AuditRequest,
  'uri' | 'budgetSeconds' | 'defaults' | 'overrides'
> {
  /** Default 0. */
  readonly seed?: number;
}

export type FactorBounds = Omit<FactorReport, 'coalition'>;

/** What is proven about the clustering before the repair, or after it. */
export interface Standing {
  /** On FJR alone, which is what a repair aims at. */
  readonly verdict: Verdict;
  /** While the search goes on, only the FJR factors. */
  readonly factors: readonly FactorBounds[];
  readonly objectives?: Objectives;
}

/** A repair's result, and also its progress: each update holds the best clustering so far. */
export interface RepairReport {
  /** Absent while the search goes on. */
  readonly ending?: 'finished' | 'cancelled';
  /** Without the rows left out as noise. */
  readonly n: number;
  readonly alpha: number;
  /** For each row of the instance, an index into `clusterNames`, or a negative number for noise. */
  readonly labels: Int32Array;
  /** The file's clusters, followed by any new ones. */
  readonly clusterNames: readonly string[];
  /** The rows whose label changes, ascending. */
  readonly moved: Int32Array;
  readonly before: Standing;
  readonly after: Standing;
  /** Of the files that the repair is for. */
  readonly fingerprint: string;
  readonly notes: readonly Problem[];
}

/** A repair that is being searched for, or waits to be applied. */
export interface Proposal {
  /** Absent until the clustering itself has been audited. */
  readonly report?: RepairReport;
  readonly budgetSeconds: number;
  /** The files are no longer those that it was computed for. */
  readonly isOutdated: boolean;
}

export interface WriteRepairRequest
  extends Pick<RepairRequest, 'uri' | 'overrides'>, Pick<RepairReport, 'labels' | 'fingerprint'> {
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
  /** The files that were read, none of which the text may replace. */
  readonly dependencies: readonly string[];
}
