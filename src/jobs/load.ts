import { selectAgents, type Agents } from '../core/agents';
import type { SpaceKeys } from '../core/space/dataFrame';
import type { FileAccess } from '../formats/fileAccess';
import type { LoadedInstance } from '../formats/instance/data';
import { instanceAt, type Search } from '../formats/instance/findInstance';
import { InstanceCache } from '../formats/instanceCache';
import { loadClustering, type LoadOptions } from '../formats/loadClustering';
import { NOISE, type Clustering, type Instance } from '../formats/model';
import { InputError } from '../formats/problem';

/** One per worker thread, shared by all jobs; the pool sends a file's jobs to the same thread. */
const cache = new InstanceCache();

export function loadCachedClustering(
  uri: string,
  files: FileAccess,
  { instance, k, space }: Omit<LoadOptions, 'cache'> = {},
): Promise<Clustering> {
  return loadClustering(uri, files, { instance, k, space, cache });
}

export async function loadCachedInstance(
  uri: string,
  files: FileAccess,
  space?: SpaceKeys,
): Promise<Instance> {
  return (await loadCachedParts(uri, files, { space })).instance;
}

/** An instance with all that was read for it. A `labelColumn` is no feature unless the instance lists it. */
export function loadCachedParts(
  uri: string,
  files: FileAccess,
  options: Pick<Search, 'labelColumn' | 'space'> = {},
): Promise<LoadedInstance> {
  return instanceAt(uri, { ...options, files, cache });
}

/** What an algorithm is run on. */
export interface Subject {
  readonly instance: Instance;
  readonly k?: number;
  /** The file that a result must name in order to be read with the same instance. */
  readonly reference: string;
}

/** `uri` is an instance, a data file, or a clustering, whose instance and k are then used. */
export async function loadSubject(
  uri: string,
  files: FileAccess,
  space?: SpaceKeys,
): Promise<Subject> {
  const instance = await loadCachedInstance(uri, files, space);
  const itself = { instance, k: instance.k, reference: uri };
  if (!isClusteringOf(instance, uri)) return itself;
  try {
    const { k, origin } = await loadCachedClustering(uri, files, { space });
    // Only this clustering knows that a column of the points' table holds labels, not a feature.
    return { instance, k, reference: origin.loaded.table ? uri : instance.uri };
  } catch (error) {
    // Faulty labels are no obstacle to making new ones.
    if (error instanceof InputError) return itself;
    throw error;
  }
}

export function isNamedClustering(uri: string): boolean {
  return /\.clustering\.json$/i.test(uri);
}

/** Whether `uri`, from which `instance` was loaded, is a clustering file. */
export function isClusteringOf(instance: Instance, uri: string): boolean {
  return instance.uri !== uri || isNamedClustering(uri);
}

/** A clustering as the core takes it. */
export interface Clustered {
  readonly agents: Agents;
  readonly labels: Int32Array;
  /** For each of `agents`, its row in the instance. */
  readonly rows: Int32Array;
}

export function withoutNoise({ instance: { agents }, labels }: Clustering): Clustered {
  const rows = labels.map((_, row) => row).filter((row) => labels[row] !== NOISE);
  if (rows.length === labels.length) return { agents, labels, rows };
  return { agents: selectAgents(agents, rows), labels: rows.map((row) => labels[row]), rows };
}
