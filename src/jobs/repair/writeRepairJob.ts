import type { Clustering, ClusteringOptions } from '../../formats/model';
import { fileName } from '../../formats/wording';
import { labelEdits } from '../../formats/write/labelEdits';
import { labelValues, writeRelabelled } from '../../formats/write/relabel';
import { setKeysEdits } from '../../formats/write/setKeysEdits';
import { applyEdits, replace, type TextEdit } from '../../formats/write/textEdit';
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
  { uri, overrides, labels, fingerprint, require, fileAlpha, outputUri, asTable },
  context,
) => {
  const files = new DependencyRecorder(context.files);
  const clustering = await loadCachedClustering(uri, files, overrides);
  if ((await clusteringFingerprint(clustering, files)) !== fingerprint) {
    const message = `${fileName(uri)} or its data has changed since the repair began. Repair it again.`;
    throw refusal('changed-input', uri, message);
  }
  // The result asks for what is proven of it, so that it passes its own audit.
  const chosen = <Key extends keyof AuditOptions>(key: Key) =>
    overrides?.[key] ?? clustering.options[key];
  const options = {
    loss: chosen('loss'),
    alpha: fileAlpha === 1 && clustering.options.alpha === undefined ? undefined : fileAlpha,
    delta: chosen('delta'),
    require,
  };
  return {
    text: asTable
      ? labelTable(
          clustering.instance.ids,
          labelValues(clustering, labels),
          labelValues(clustering, clustering.labels),
        )
      : writeRelabelled({ ...clustering, options }, labels, (to) => pathBetween(outputUri, to)),
    edits: editsOf(clustering, labels, { require, alpha: options.alpha }),
    origins: { ids: clustering.instance.ids, labels: clustering.labels },
    dependencies: files.dependencies,
  };
};

function editsOf(
  clustering: Clustering,
  labels: Int32Array,
  options: Pick<ClusteringOptions, 'require' | 'alpha'>,
): TextEdit[] | undefined {
  const relabelling = labelEdits(clustering, labels);
  if (!relabelling) return undefined;
  const { text } = clustering.origin.source;
  const keys = Object.fromEntries(
    (['require', 'alpha'] as const).flatMap((key) => {
      const value = options[key];
      return value === undefined || value === clustering.options[key] ? [] : [[key, value]];
    }),
  );
  const edits = [...setKeysEdits(text, keys), ...relabelling].sort((a, b) => a.offset - b.offset);
  const areApart = edits.every(
    ({ offset }, at) => at === 0 || edits[at - 1].offset + edits[at - 1].length <= offset,
  );
  if (areApart) return edits;
  // The keys stand on both sides of the labels, as when a bare list becomes an object.
  const relabelled = applyEdits(text, relabelling);
  const whole = { start: 0, end: text.length };
  return [replace(whole, applyEdits(relabelled, setKeysEdits(relabelled, keys)))];
}
