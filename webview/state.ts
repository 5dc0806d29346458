import type { Audit, Factor, FactorKey, Subject } from '../src/extension/panel/protocol';
import type { GroupEvaluation, RowLoss, View } from '../src/report/panel/model';
import type { Proposal, RepairReport } from '../src/report/repair/model';
import type { Camera } from './plot/viewport';

export type SortColumn = 'id' | 'cluster' | 'before' | 'after' | 'gain';

export interface Sort {
  readonly column: SortColumn;
  readonly descending: boolean;
}

/** The user's choices for one file. Plain JSON, since the editor stores it. */
export interface Preferences {
  readonly factor?: FactorKey;
  readonly lasso?: readonly number[];
  readonly hasLeft?: boolean;
  readonly columns?: readonly [number, number];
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
  readonly audit?: Audit;
  readonly view?: View;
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

/** The factor that the verdict is about: a violation, of FJR if there is one, then the largest. */
export function leadingFactor(audit: Audit | undefined): Factor | undefined {
  const urgency = ({ verdict, criterion }: Factor) =>
    verdict === 'violated' ? (criterion === 'fjr' ? 2 : 1) : 0;
  return audit?.findings?.factors
    .toSorted((a, b) => urgency(b) - urgency(a) || b.lower - a.lower)
    .at(0);
}

export function chosenFactor({ audit, preferences }: State): Factor | undefined {
  const chosen = audit?.findings?.factors.find((one) => isSameFactor(one, preferences.factor));
  return chosen ?? leadingFactor(audit);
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
