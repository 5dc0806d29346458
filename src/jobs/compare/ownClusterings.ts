import type { Omission, OwnClustering } from '../../core/compare/experiment';
import type { FileAccess } from '../../formats/fileAccess';
import type { Clustering, Instance } from '../../formats/model';
import { InputError } from '../../formats/problem';
import { fileName } from '../../formats/wording';
import { spaceFingerprint } from '../fingerprint';
import { isClusteringOf, isNamedClustering } from '../load';
import { loadCachedClustering, loadCachedInstance } from '../load';
import { pathBetween } from '../pathBetween';
import { listed } from '../../report/wording/phrases';
import type { CompareRequest } from '../../report/compare/model';

export interface OwnClusterings {
  readonly clusterings: OwnClustering[];
  readonly uris: string[];
  readonly omissions: Omission[];
}

/** The clusterings that were asked for, and those beside `instance` that are about it. */
export async function findOwnClusterings(
  instance: Instance,
  { uri, clusterings: given = [], space }: CompareRequest,
  files: FileAccess,
): Promise<OwnClusterings> {
  const asked = isClusteringOf(instance, uri) ? [uri, ...given] : given;
  const beside = (await files.siblings(instance.uri).catch(() => [])).filter(isNamedClustering);
  const found: OwnClusterings = { clusterings: [], uris: [], omissions: [] };
  for (const file of [...new Set([...asked, ...beside])].sort()) {
    const about = await orError(loadCachedInstance(file, files, space));
    const isRelated = !(about instanceof InputError) && isSameData(about, instance);
    if (!isRelated && !asked.includes(file)) continue;
    const name = pathBetween(instance.uri, file);
    const clustering = await orError(loadCachedClustering(file, files, { space }));
    if (clustering instanceof InputError) {
      const reason = `it cannot be read: ${clustering.message.replace(/\.$/, '')}`;
      found.omissions.push({ name, reason });
      continue;
    }
    const reason = mismatchOf(clustering, instance);
    if (reason) found.omissions.push({ name, reason });
    else {
      found.clusterings.push({ name, k: clustering.k, labels: clustering.labels });
      found.uris.push(file);
    }
  }
  return found;
}

function mismatchOf({ instance: own }: Clustering, compared: Instance): string | undefined {
  if (!isSameData(own, compared)) return `it is about another instance, ${fileName(own.uri)}`;
  const labelColumns = (compared.reading.columns ?? []).filter(
    (column) => !own.reading.columns?.includes(column),
  );
  if (labelColumns.length === 0) return undefined;
  return `its labels, in column ${listed(labelColumns)}, are a feature here; list the features in "columns"`;
}

/** A repair of a self-contained clustering declares the same data again, in a file of its own. */
function isSameData(a: Instance, b: Instance): boolean {
  if (a.uri === b.uri) return true;
  if (a.agents.kind === 'losses' || b.agents.kind === 'losses') return false;
  const hasSameIds = a.ids.length === b.ids.length && a.ids.every((id, row) => id === b.ids[row]);
  return hasSameIds && spaceFingerprint(a.agents) === spaceFingerprint(b.agents);
}

function orError<T>(loading: Promise<T>): Promise<T | InputError> {
  return loading.catch((error: unknown) => {
    if (error instanceof InputError) return error;
    throw error;
  });
}
