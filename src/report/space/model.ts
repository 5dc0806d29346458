import type { Metric } from '../../core/agents';
import type { Scale } from '../../core/space/scale';

export interface SurveyRequest {
  /** Of a data file. */
  readonly uri: string;
  /** Undefined to have it found, and null where the table has no labels. */
  readonly labelColumn?: string | null;
  /** The features, where the user has chosen them. */
  readonly columns?: readonly string[];
}

export interface LabelChoice {
  readonly column: string;
  readonly clusters: number;
}

/** The share of the points that are nearest their own cluster. Absent without labels. */
interface Fitted {
  readonly fit?: number;
}

export interface MetricChoice extends Fitted {
  readonly metric: Metric;
}

export interface SpaceChoice extends Fitted {
  readonly columns: readonly string[];
  readonly scale: Scale;
  /** Those that suit it, the likeliest first. */
  readonly metrics: readonly MetricChoice[];
  /** Completes "Audit …". */
  readonly phrase: string;
}

/** What a table could be audited as. */
export interface Survey {
  /** The columns that could hold labels, the likeliest first. The spaces are rated by the first. */
  readonly labels: readonly LabelChoice[];
  /** The likeliest first. */
  readonly spaces: readonly SpaceChoice[];
  /** Columns of numbers that no space has, since a cell is empty or no number. */
  readonly faulty: readonly string[];
}

/** A file that says how a data file is read. */
export interface InstanceBeside {
  readonly uri: string;
  readonly reading: string;
}
