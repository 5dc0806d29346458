import { fileName } from '../../formats/wording';
import { labelEdits } from '../../formats/write/labelEdits';
import { labelValues, writeRelabelled } from '../../formats/write/relabel';
import { refusal } from '../../report/codes';
import { labelTable } from '../../report/labelTable';
import { DependencyRecorder } from '../dependencyRecorder';
import { clusteringFingerprint } from '../fingerprint';
import type { Job } from '../job';
import { loadCachedClustering } from '../load';
import { pathBetween } from '../pathBetween';
import type { AuditOptions } from '../../report/audit/model';
import type { WriteRepairRequest, WrittenRepair } from '../../report/repair/model';

/** Puts repaired labels in writing, unless the files are no longer those that were repaired. */
export const writeRepairJob: Job<WriteRepairRequest, WrittenRepair> = async (
  { uri, overrides, labels, fingerprint, outputUri, asTable },
  context,
) => {
  const files = new DependencyRecorder(context.files);
  const clustering = await loadCachedClustering(uri, files, overrides);
  if ((await clusteringFingerprint(clustering, files)) !== fingerprint) {
    const message = `${fileName(uri)} or its data has changed since the repair began. Repair it again.`;
    throw refusal('changed-input', uri, message);
  }
  // The new file asks for the goal that it was made for.
  const chosen = <Key extends keyof AuditOptions>(key: Key) =>
    overrides?.[key] ?? clustering.options[key];
  const options = {
    loss: chosen('loss'),
    alpha: chosen('alpha'),
    delta: chosen('delta'),
    require: chosen('require'),
  };
  return {
    text: asTable
      ? labelTable(
          clustering.instance.ids,
          labelValues(clustering, labels),
          labelValues(clustering, clustering.labels),
        )
      : writeRelabelled({ ...clustering, options }, labels, (to) => pathBetween(outputUri, to)),
    edits: labelEdits(clustering, labels),
    dependencies: files.dependencies,
  };
};
