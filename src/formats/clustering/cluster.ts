export type LabelValue = string | number | null;

/** The entry of `Clustering.labels` for a row left out as noise. */
export const NOISE = -1;

export interface Cluster {
  /** As messages show it. */
  readonly name: string;
  /** As a `labels` list holds it. */
  readonly value: LabelValue;
}
