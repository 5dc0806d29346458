import type { Subject } from '../src/extension/panel/protocol';
import { leadingFactor } from '../src/report/audit/verdict';
import type { FactorKey, ShownAudit, ShownFactor } from '../src/report/panel/shownAudit';
import type { GroupEvaluation, RowLoss, TableView, View } from '../src/report/panel/model';
import type { Proposal, RepairReport } from '../src/report/repair/model';
import type { Camera } from './plot/viewport';

export type SortColumn = 'id' | 'cluster' | 'before' | 'after' | 'gain' | `table ${string}`;

export interface Sort {
  readonly column: SortColumn;
  readonly descending: boolean;
}

/** The user's choices for one file. Plain JSON, since the editor stores it. */
export interface Preferences {
  readonly factor?: FactorKey;
  readonly lasso?: readonly number[];
  readonly hasLeft?: boolean;
  /** These two are by name, so that they hold for other clusterings of the same data. */
  readonly columns?: readonly [string, string];
  readonly colourBy?: string;
  readonly sort?: Sort;
  readonly camera?: Camera;
}

/** The rows that the plot outlines: the chosen factor's coalition, or the user's own selection. */
export interface Group extends FactorKey {
  readonly source: 'coalition' | 'lasso';
  readonly rows: Int32Array;
}

export interface State {
  /** False until the extension has said which file to show, if any. */
  readonly isConnected: boolean;
  readonly subject?: Subject;
  readonly preferences: Preferences;
  readonly audit?: ShownAudit;
  readonly view?: View;
  readonly table?: TableView;
  readonly viewFailure?: string;
  readonly group?: Group;
  readonly evaluation?: GroupEvaluation;
  readonly groupFailure?: string;
  /** While these are set, the last result stays on the page, marked as out of date. */
  readonly awaitsAudit?: boolean;
  readonly awaitsView?: boolean;
  readonly awaitsEvaluation?: boolean;
  readonly selectedRow?: number;
  readonly askedLosses?: { readonly row: number; readonly losses: readonly RowLoss[] };
  /** The cluster picked out in the legend. */
  readonly spotlight?: number;
  /** A repair takes the place of the verdict and its coalition. */
  readonly proposal?: Proposal;
  readonly showsBefore?: boolean;
}

export function isSameFactor(a: FactorKey, b: FactorKey | undefined): boolean {
  return a.criterion === b?.criterion && a.loss === b.loss;
}

export function chosenFactor({ audit, preferences }: State): ShownFactor | undefined {
  const factors = audit?.findings?.audits ?? [];
  return factors.find((one) => isSameFactor(one, preferences.factor)) ?? leadingFactor(factors);
}

/** The picture on the page is older than the findings. */
export function isReloading({ awaitsView = false, view, audit }: State): boolean {
  return awaitsView && view !== undefined && audit?.findings !== undefined;
}

/** The repair to draw: one that moves points, and is about the rows in the picture. */
export function previewOf({ proposal, view }: State): RepairReport | undefined {
  const report = proposal?.isOutdated ? undefined : proposal?.report;
  const fits = report?.labels.length === view?.labels.length;
  return fits && report?.moved.length ? report : undefined;
}
