import type { NoisePolicy } from './clustering/clusters';
import type { ClusteringOptions, LabelValue } from './model';
import { writeObject } from './write/writeObject';

export interface ClusteringContent extends ClusteringOptions {
  /** The path of an instance file, a data file or a self-contained clustering, from the new file. */
  readonly instance?: string;
  readonly k?: number;
  readonly noise?: NoisePolicy;
  readonly noiseLabel?: LabelValue;
  readonly confirmed?: readonly string[];
  /** A label for each row, or the column of the points' table that holds them. */
  readonly labels: ArrayLike<LabelValue> | { readonly column: string };
}

/** The text of a clustering file. `instanceKeys` holds the JSON of each key of a self-contained one. */
export function writeClustering(
  {
    instance,
    k,
    loss,
    alpha,
    delta,
    require,
    noise,
    noiseLabel,
    confirmed,
    labels,
  }: ClusteringContent,
  instanceKeys?: ReadonlyMap<string, string>,
): string {
  return writeObject(
    {
      instance,
      k,
      loss,
      alpha,
      delta,
      require,
      noise,
      noiseLabel,
      confirmed: confirmed?.length ? confirmed : undefined,
      labels: 'column' in labels ? labels : Array.from(labels),
    },
    instanceKeys,
  );
}
