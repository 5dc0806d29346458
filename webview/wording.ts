import { listed } from '../src/report/wording/phrases';
import type { View } from '../src/report/panel/model';
import { countByCluster } from './rows';

/** "cluster 2" or "clusters 1 and 4". */
export function originText(view: View, rows: Int32Array): string {
  const counts = countByCluster(view, rows);
  const names = Array.from(counts.keys())
    .filter((cluster) => counts[cluster] > 0)
    .map((cluster) => view.clusters[cluster].name);
  return `${names.length === 1 ? 'cluster' : 'clusters'} ${listed(names, 4)}`;
}
