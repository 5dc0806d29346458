import { clusteringFingerprint } from '../fingerprint';
import type { Job } from '../job';
import { loadCachedClustering } from '../load';

/** Differs from a repair's fingerprint once the repair is out of date. */
export const fingerprintJob: Job<{ readonly uri: string }, string> = async ({ uri }, { files }) =>
  clusteringFingerprint(await loadCachedClustering(uri, files), files);
