import type { LoadedInstance } from '../instance/data';
import type { Fields } from '../json/fields';
import type { Json } from '../json/value';
import type { Cluster } from './cluster';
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
  /** The names of the labels' file and column, which may tell what made them. */
  readonly title?: string;
}

/** What labels are held against, once they are read. */
export interface LabelContext {
  readonly fields: Fields;
  readonly loaded: LoadedInstance;
  readonly anchor: Place;
}
