import type { LoadedInstance } from '../instance/data';
import type { LabelValue } from './cluster';
import type { Source } from '../text/source';
import type { Assignment, Group } from './assignment';
import type { NoisePolicy } from './clusters';

/** How a clustering is written, for writing it again with other labels. */
export interface Origin {
  readonly source: Source;
  readonly loaded: LoadedInstance;
  readonly assignment: Assignment;
  /** The group behind each of the clustering's clusters. */
  readonly clusters: readonly Group[];
  readonly noise?: NoisePolicy;
  readonly noiseLabel?: LabelValue;
  /** The codes of the doubts that the clustering file itself silences. */
  readonly confirmed: readonly string[];
  /** Whether the labels are JSON in the clustering file itself. */
  readonly isEditable: boolean;
}
