import { CRITERIA, DISTANCE_LOSSES } from '../core/factor';
import { clustersOf, NOISE_POLICIES, requireAtMostK } from './clustering/clusters';
import { doubtNoise, noiseLabelIn, withNoise } from './clustering/noiseLabel';
import { readKeys, readTableOfLabels, type InstanceChoice } from './clustering/readParts';
import { settleSpellings } from './clustering/spellings';
import type { FileAccess } from './fileAccess';
import { FileReader } from './fileReader';
import { addressLabelErrors, keyFileOf, settleLabelNotes } from './fixes';
import { doubtWeightsByLabels } from './instance/edgeWeights';
import { requireSingleValue, rootOf } from './instance/findInstance';
import { Fields } from './json/fields';
import { checkKeys } from './keys';
import type { Clustering, ClusteringOptions } from './model';
import type { Problem } from './problem';

export interface LoadOptions extends InstanceChoice {
  /** In place of the files' k. */
  readonly k?: number;
}

/** Reads a clustering file, or a table of labels, with its instance. Throws only InputError. */
export async function loadClustering(
  uri: string,
  files: FileAccess,
  options: LoadOptions = {},
): Promise<Clustering> {
  const reader = new FileReader(files);
  const opened = await reader.open(uri);
  const root = rootOf(opened);
  const hasKeys = root?.isObject && !/\.(jsonl|ndjson)$/i.test(uri);
  if (hasKeys) requireSingleValue(root);
  const fields = new Fields(hasKeys ? root : undefined);
  checkKeys(fields);
  const settings = optionsIn(fields);
  const noise = fields.choice('noise', NOISE_POLICIES);
  const noiseLabel = noiseLabelIn(fields);
  const ownK = fields.wholeNumber('k');

  const head = root?.head ?? { source: opened.source, start: 0, end: 0 };
  const file = { reader, fields, root, head };
  const keyFile =
    root && (hasKeys || /\.clustering\.json$/i.test(uri)) ? keyFileOf(root, fields) : undefined;
  const {
    loaded,
    anchor,
    assignment: written,
  } = await (hasKeys ? readKeys(file, options) : readTableOfLabels(opened, file, options)).catch(
    (error: unknown) => {
      throw addressLabelErrors(error, keyFile);
    },
  );
  const { instance } = loaded;
  const context = { fields, loaded, anchor };
  const assignment = settleSpellings(withNoise(written, noiseLabel), context);
  doubtNoise(assignment, context);
  const { clusters, labels } = clustersOf(assignment, noise ?? 'exclude', anchor);
  const k = options.k ?? ownK ?? instance.k ?? clusters.length;
  if (loaded.edges && loaded.openWeights)
    doubtWeightsByLabels(loaded.edges, loaded.openWeights, labels, anchor);
  // The file that would be made for a table that is audited directly takes the fixes of its labels too.
  const own = keyFile ?? (loaded.table && loaded.dataUri === uri ? loaded.keyFile : undefined);
  // Labels that fit the rows show that the rows are the points.
  const notes = settleLabelNotes(reader.notes, loaded, own).filter(
    ({ code }) => code !== 'transposed-table',
  );
  requireAtMostK(clusters, k, anchor, notes);
  return {
    uri,
    instance,
    labels,
    clusters: clusters.map(({ name, value }) => ({ name, value })),
    k,
    options: settings,
    joinedBy: assignment.joinedBy,
    notes: withoutRepeats(notes),
    anchor: anchor.source.locate(anchor),
    locateLabel: assignment.spans.locate,
    rowAt: (at, position) => assignment.entries.rowAt(at, position) ?? instance.rowAt(at, position),
    origin: {
      source: opened.source,
      loaded,
      assignment,
      clusters,
      noise,
      noiseLabel,
      confirmed: keyFile?.confirmed ?? [],
      isEditable: root !== undefined && assignment.isInline,
    },
  };
}

/** A table with both points and labels is read once for each. */
function withoutRepeats(notes: readonly Problem[]): Problem[] {
  const keys = notes.map((note) => note.location.uri + note.message);
  return notes.filter((_, at) => keys.indexOf(keys[at]) === at);
}

/** Only those that are set, so that they can be spread over defaults. */
function optionsIn(fields: Fields): ClusteringOptions {
  const loss = fields.choice('loss', [...DISTANCE_LOSSES, 'both']);
  const alpha = fields.factor('alpha');
  const delta = fields.factor('delta');
  const require = fields.choice('require', CRITERIA);
  return {
    ...(loss && { loss }),
    ...(alpha && { alpha }),
    ...(delta && { delta }),
    ...(require && { require }),
  };
}
