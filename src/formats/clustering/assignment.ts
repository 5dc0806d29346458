import type { Json } from '../json/value';
import type { Cluster, LabelValue } from '../model';
import type { Cell } from '../table/cell';
import type { RowSpans } from '../text/rowSpans';
import type { Place } from '../text/source';

/** A distinct label, before the noise policy and k are applied. */
export interface Group extends Cluster {
  readonly isNoise: boolean;
  /** Where it first stands. */
  readonly place: Place;
  /** Its list, when clusters are written as members. */
  readonly members?: Json;
}

/** What `labels` or `clusters` says. */
export interface Assignment {
  readonly groups: readonly Group[];
  /** For each row of the instance, an index into `groups`. */
  readonly groupOf: Int32Array;
  readonly joinedBy: 'id' | 'position';
  /** Each row's label or member. */
  readonly spans: RowSpans;
  /** Each row's label with the id beside it, for finding a row under the cursor. */
  readonly entries: RowSpans;
  /** Whether it is written in the clustering file itself, as `labels` or `clusters`. */
  readonly isInline: boolean;
  /** The `clusters` value, when that is how the file is written. */
  readonly lists?: Json;
}

/** What a cell means as a label. In JSON quoted text stays text; in a table 1.0e+01 is 10. */
export function labelOf(cell: Cell, isJson: boolean): LabelValue {
  const { kind, text, value, isQuoted } = cell;
  if (kind === 'missing' && (text === '' || (isJson && !isQuoted))) return null;
  const isExact = Math.abs(value) <= Number.MAX_SAFE_INTEGER && !/^0\d/.test(text);
  return kind === 'number' && isExact && !(isJson && isQuoted) ? value + 0 : text.normalize();
}

export function isNegative(cell: Cell): boolean {
  return cell.kind === 'number' && cell.value < 0;
}
