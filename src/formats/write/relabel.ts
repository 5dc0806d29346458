import type { LoadedInstance } from '../instance/data';
import { NOISE, type Cluster, type Clustering, type LabelValue } from '../model';
import { writeClustering, type ClusteringContent } from '../writeClustering';

/**
 * New labels for a clustering: for each row of the instance an index into `clusters`, or NOISE
 * where the row is noise already. An index past the last cluster stands for a cluster to be added.
 */
export type NewLabels = ArrayLike<number>;

/** The clustering's clusters, followed by those that `labels` adds, with unused values of the user's kind. */
export function extendedClusters({ clusters, origin }: Clustering, labels: NewLabels): Cluster[] {
  const { groups } = origin.assignment;
  const taken = new Set(groups.map(({ name }) => name));
  const values = groups.flatMap(({ value, isNoise }) => (isNoise ? [] : [value]));
  const numbered = values.map((value) => /^(.*?)(\d{1,15})$/s.exec(String(value)));
  const prefix = numbered[0]?.[1] ?? '';
  const isNumbered = numbered.every((match) => match?.[1] === prefix);
  const isText = !isNumbered || prefix !== '' || values.some((value) => typeof value === 'string');
  let number = isNumbered
    ? numbered.reduce((most, match) => Math.max(most, Number(match?.[2])), -1)
    : values.length;
  const extended = [...clusters];
  for (let row = 0; row < labels.length; row++) {
    while (extended.length <= labels[row]) {
      const name = `${isNumbered ? prefix : 'cluster '}${++number}`;
      if (!taken.has(name)) extended.push({ name, value: isText ? name : number });
    }
  }
  return extended;
}

/** Each row's label as a file holds it. Noise keeps the value it had. */
export function labelValues(clustering: Clustering, labels: NewLabels): LabelValue[] {
  const { groups, groupOf } = clustering.origin.assignment;
  const clusters = extendedClusters(clustering, labels);
  return Array.from(
    labels,
    (label, row) => (label === NOISE ? groups[groupOf[row]] : clusters[label]).value,
  );
}

/**
 * The text of a new file that is `clustering` with other labels: the same instance, k and options.
 * `pathTo` gives the path by which the new file is to name a URI.
 */
export function writeRelabelled(
  clustering: Clustering,
  labels: NewLabels,
  pathTo: (uri: string) => string,
): string {
  const { k, options, origin } = clustering;
  const { noise, noiseLabel, confirmed, loaded } = origin;
  return writeLabelsOf(
    loaded,
    { k, ...options, noise, noiseLabel, confirmed, labels: labelValues(clustering, labels) },
    pathTo,
  );
}

/** The text of a clustering of `loaded`. It names the instance's file, unless no file reads as that did. */
export function writeLabelsOf(
  { instance, definition, table, keyFile }: LoadedInstance,
  content: ClusteringContent,
  pathTo: (uri: string) => string,
): string {
  if (!definition) return writeClustering({ instance: pathTo(instance.uri), ...content });
  const keys = new Map<string, string>();
  for (const [name, value] of definition) {
    keys.set(name, typeof value === 'string' ? value : JSON.stringify(pathTo(value.uri)));
  }
  // The column that held the labels would otherwise become a feature.
  const { columns } = instance.reading;
  if (table && columns) keys.set('columns', JSON.stringify(columns));
  const confirmed = [...new Set([...keyFile.confirmed, ...(content.confirmed ?? [])])];
  return writeClustering({ ...content, confirmed }, keys);
}
