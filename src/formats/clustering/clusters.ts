import { NOISE } from './cluster';
import { InputError, type Problem } from '../problem';
import { errorAt, type Place } from '../text/source';
import { count, quote, quoteAll } from '../wording';
import type { Assignment, Group } from './assignment';

export const NOISE_POLICIES = ['exclude', 'cluster'] as const;
export type NoisePolicy = (typeof NOISE_POLICIES)[number];

const FEWEST_TELLING_ROWS = 5;

/** The groups that count as clusters, numbers in ascending order, and each row's among them. */
export function clustersOf(
  { groups, groupOf }: Assignment,
  noise: NoisePolicy,
  anchor: Place,
): { clusters: Group[]; labels: Int32Array } {
  const used = new Set(groupOf);
  const clusters = groups.filter(
    (group, at) => used.has(at) && (noise === 'cluster' || !group.isNoise),
  );
  if (clusters.every(({ value }) => typeof value === 'number')) {
    clusters.sort((a, b) => Number(a.value) - Number(b.value));
  }
  const indexes = new Map(clusters.map((group, index) => [group, index]));
  const labels = groupOf.map((at) => indexes.get(groups[at]) ?? NOISE);
  if (clusters.length === 0) {
    const message =
      'Every label is negative or null, so every point is noise and nothing is left to audit.';
    throw errorAt(anchor, 'all-noise', message);
  }
  if (clusters.length === labels.length && labels.length >= FEWEST_TELLING_ROWS) {
    const message =
      'Every point has a label of its own, so nothing can be unfair. Are these ids rather than labels?';
    anchor.source.warn('assumed-layout', message, anchor);
  }
  const excluded = labels.reduce((sum, label) => sum + Number(label === NOISE), 0);
  if (excluded > 0) {
    const names = groups.filter(({ isNoise }) => isNoise).map(({ name }) => name);
    const message = `${count(excluded, 'point')} labelled ${names.slice(0, 3).join(' or ')} ${excluded === 1 ? 'is' : 'are'} left out as noise, so n is ${labels.length - excluded}. To audit noise as a cluster, set "noise" to "cluster".`;
    anchor.source.note('noise-excluded', message, anchor);
  }
  return { clusters, labels };
}

/** `doubts` are those on the labels, one of which may be the cause. */
export function requireAtMostK(
  clusters: readonly Group[],
  k: number,
  anchor: Place,
  doubts: readonly Problem[],
): void {
  if (clusters.length <= k) return;
  const { place, name } = clusters[k];
  const message = `There are ${clusters.length} clusters (${quoteAll(clusters.map((cluster) => cluster.name))}), but k is ${k}, so ${quote(name)} is one too many. Raise "k", or merge clusters.`;
  const error = errorAt(
    place.source === anchor.source ? place : anchor,
    'too-many-clusters',
    message,
  );
  const causes = doubts.filter(
    ({ code }) => code === 'similar-labels' || code === 'possible-noise',
  );
  throw new InputError([...error.problems, ...causes]);
}
