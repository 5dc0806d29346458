import type { Criterion, Loss } from '../../core/factor';
import type { Attribute } from '../../core/profile/attribute';
import type { Profile } from '../../core/profile/profile';
import type { Projection } from '../../core/projection/projection';
import type { Reading } from '../../formats/model';
import type { Location, Position } from '../../formats/problem';

/** Many strings as one, which crosses threads far faster. Text `i` ends at `ends[i]`. */
export interface PackedTexts {
  readonly text: string;
  readonly ends: Uint32Array;
}

/** What it takes to draw a clustering. Arrays have an entry for each row, noise included. */
export interface View {
  readonly projection: Projection;
  /** An index into `clusters`, or a negative number for a row left out as noise. */
  readonly labels: Int32Array;
  readonly clusters: readonly { readonly name: string; readonly size: number }[];
  readonly noiseCount: number;
  readonly ids: PackedTexts;
  readonly reading: Reading;
  /** Each row's loss in its cluster. Absent where that would hold up the plot. */
  readonly losses?: readonly { readonly loss: Loss; readonly values: Float64Array }[];
  /** For a graph that is small enough to draw: the two ends of each edge, in turn. */
  readonly edges?: Int32Array;
  /** Differs whenever the table may. Absent when there is none. */
  readonly tableStamp?: string;
}

/** The columns of the points' table, apart from ids and labels. */
export interface TableView {
  readonly attributes: readonly Attribute[];
  /** How many more there are, for which a large table leaves no room. */
  readonly omitted: number;
}

export interface GroupRequest {
  readonly uri: string;
  readonly rows: Int32Array;
  readonly criterion: Criterion;
  readonly loss: Loss;
  /** The size from which a group is entitled to a cluster. */
  readonly threshold: number;
  readonly alpha: number;
}

/** What a group would gain as a cluster of its own. Arrays have an entry for each member. */
export interface GroupEvaluation {
  readonly criterion: Criterion;
  readonly loss: Loss;
  /** Ascending, without rows left out as noise. */
  readonly rows: Int32Array;
  readonly before: Float64Array;
  readonly after: Float64Array;
  readonly gains: Float64Array;
  /** The group's gain under `criterion`. */
  readonly gain: number;
  /** The members, by place in `rows`, whose loss now and whose loss in the group make up `gain`. */
  readonly limiting: { readonly before: number; readonly after: number };
  /** How many members would be better off. */
  readonly gainers: number;
  /** How many more members the group needs to be entitled to a cluster. */
  readonly shortfall: number;
  readonly isViolation: boolean;
  readonly profile?: Profile;
}

export interface RowRequest {
  readonly uri: string;
  readonly row: number;
}

export interface RowLocations {
  readonly label: Location;
  readonly data: Location;
  /** The `labels` or `clusters` key, for when the editor cannot open the other two. */
  readonly anchor: Location;
}

export interface RowLoss {
  readonly loss: Loss;
  readonly value: number;
}

export interface Coalition {
  readonly criterion: Criterion;
  readonly loss: Loss;
  readonly rows: ArrayLike<number>;
}

export interface InspectRequest {
  /** The clustering. */
  readonly uri: string;
  /** The file that `position` is in, when that is another: the labels' or the data's. */
  readonly documentUri?: string;
  readonly position: Position;
  readonly coalitions: readonly Coalition[];
}

export interface Inspection {
  readonly row: number;
  readonly id: string;
  /** The label, member or data row under the cursor. */
  readonly location: Location;
  /** Absent for a row left out as noise, which also has no losses. */
  readonly cluster?: { readonly name: string; readonly size: number };
  readonly losses: readonly RowLoss[];
  /** One for each coalition that holds the row. */
  readonly gains: readonly {
    readonly criterion: Criterion;
    readonly loss: Loss;
    readonly coalitionSize: number;
    readonly before: number;
    readonly after: number;
    readonly gain: number;
  }[];
}
