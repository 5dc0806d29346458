import { selectAgents, type Agents } from '../core/agents';
import type { FileAccess } from '../formats/fileAccess';
import { InstanceCache } from '../formats/instanceCache';
import { loadClustering } from '../formats/loadClustering';
import { loadInstance } from '../formats/loadInstance';
import { NOISE, type Clustering, type Instance } from '../formats/model';

/** One per worker thread, shared by all jobs; the pool sends a file's jobs to the same thread. */
const cache = new InstanceCache();

export function loadCachedClustering(
  uri: string,
  files: FileAccess,
  { instance, k }: { readonly instance?: string; readonly k?: number } = {},
): Promise<Clustering> {
  return loadClustering(uri, files, { instance, k, cache });
}

export function loadCachedInstance(uri: string, files: FileAccess): Promise<Instance> {
  return loadInstance(uri, files, { cache });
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
