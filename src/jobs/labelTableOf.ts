import type { Clustering } from '../formats/model';
import { labelValues, type NewLabels } from '../formats/write/relabel';
import { labelTable } from '../report/labelTable';

/** A clustering's labels as CSV, or repaired ones with those beside them. */
export function labelTableOf(clustering: Clustering, repaired?: NewLabels): string {
  const { ids } = clustering.instance;
  const present = labelValues(clustering, clustering.labels);
  return repaired
    ? labelTable(ids, labelValues(clustering, repaired), present)
    : labelTable(ids, present);
}
