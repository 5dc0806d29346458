import { DISTANCE_LOSSES } from '../core/factor';
import type { Assignment } from './clustering/assignment';
import { clustersOf, NOISE_POLICIES, requireAtMostK } from './clustering/clusters';
import { labelColumnOf } from './clustering/labelReference';
import { labelOptions, labelsInTable, namedLabelColumn, readLabels } from './clustering/labels';
import { readMembers } from './clustering/members';
import type { FileAccess } from './fileAccess';
import { FileReader, type OpenFile } from './fileReader';
import type { LoadedInstance } from './instance/data';
import { defaultRole } from './instance/features';
import {
  instanceAt,
  instanceOfClustering,
  requireSingleValue,
  rootOf,
  type ClusteringFile,
  type Search,
} from './instance/findInstance';
import type { InstanceCache } from './instanceCache';
import { Fields } from './json/fields';
import { ASSIGNMENT_KEYS, checkKeys, DATA_KEYS, missingKey } from './keys';
import type { Clustering } from './model';
import { InputError } from './problem';
import { tableOfFile } from './table/readTable';
import { keyColumns } from './table/rowKeys';
import { Source, type Place } from './text/source';

export interface LoadOptions {
  /** The URI of an instance, in place of the one that the file names. */
  readonly instance?: string;
  /** In place of the files' k. */
  readonly k?: number;
  readonly cache?: InstanceCache;
}

interface Parts {
  readonly loaded: LoadedInstance;
  readonly assignment: Assignment;
  readonly anchor: Place;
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
  const settings = {
    loss: fields.choice('loss', [...DISTANCE_LOSSES, 'both']),
    alpha: fields.factor('alpha'),
    delta: fields.factor('delta'),
  };
  const noise = fields.choice('noise', NOISE_POLICIES);
  const ownK = fields.wholeNumber('k');

  const head = root?.head ?? { source: opened.source, start: 0, end: 0 };
  const file = { reader, fields, root, head };
  const { loaded, assignment, anchor } = await (hasKeys
    ? readKeys(file, options)
    : readTableOfLabels(opened, file, options));
  const { instance } = loaded;
  const { clusters, labels } = clustersOf(assignment, noise ?? 'exclude', anchor);
  const k = options.k ?? ownK ?? instance.k ?? clusters.length;
  requireAtMostK(clusters, k, anchor);
  return {
    uri,
    instance,
    labels,
    clusters: clusters.map(({ name, value }) => ({ name, value })),
    k,
    options: Object.fromEntries(
      Object.entries(settings).filter(([, value]) => value !== undefined),
    ),
    joinedBy: assignment.joinedBy,
    notes: [...instance.notes, ...reader.notes],
    anchor: anchor.source.locate(anchor),
    locateLabel: assignment.spans.locate,
    rowAt: (at, position) => assignment.entries.rowAt(at, position) ?? instance.rowAt(at, position),
    origin: {
      source: opened.source,
      loaded,
      assignment,
      clusters,
      noise,
      isEditable: root !== undefined && assignment.isInline,
    },
  };
}

function findInstance(
  file: ClusteringFile,
  options: LoadOptions,
  labelColumn?: string,
): Promise<LoadedInstance> {
  const search: Search = { files: file.reader.files, cache: options.cache, labelColumn };
  return options.instance === undefined
    ? instanceOfClustering(file, search)
    : instanceAt(options.instance, search);
}

async function readKeys(file: ClusteringFile, options: LoadOptions): Promise<Parts> {
  const { fields, reader, head } = file;
  const entry = fields.oneOf(ASSIGNMENT_KEYS);
  if (!entry) {
    const advice =
      ' This is an instance: audit a clustering of it, or make one with GreedyCapture.';
    throw missingKey(
      fields,
      ASSIGNMENT_KEYS,
      head,
      fields.present(DATA_KEYS).length > 0 ? advice : '',
    );
  }
  const { name, key: anchor, value } = entry;
  const loaded = await findInstance(file, options, labelColumnOf(fields));
  const assignment =
    name === 'labels'
      ? await readLabels(value, anchor, loaded, reader)
      : readMembers(value, anchor, loaded);
  return { loaded, assignment, anchor };
}

async function readTableOfLabels(
  opened: OpenFile,
  file: ClusteringFile,
  options: LoadOptions,
): Promise<Parts> {
  const ownColumn = options.instance === undefined ? labelsBesidePoints(opened) : undefined;
  const loaded = await findInstance(
    file,
    ownColumn === undefined ? options : { ...options, instance: opened.source.uri },
    ownColumn,
  );
  const table = tableOfFile(opened, labelOptions(loaded));
  return { loaded, assignment: labelsInTable(table, table.head, loaded), anchor: table.head };
}

/** The column of labels in a table that holds the points as well. */
function labelsBesidePoints({ source, npy }: OpenFile): string | undefined {
  if (npy || /\.clustering\.json$/i.test(source.uri)) return undefined;
  try {
    // A source of its own keeps the notes of this trial reading out of the report.
    const table = tableOfFile(
      { source: new Source(source.uri, source.text) },
      { purpose: 'labels' },
    );
    const labels = namedLabelColumn(table);
    const taken = [labels, ...keyColumns(table).map(({ column }) => column)];
    const features = table.columns.filter(
      (column) => !taken.includes(column) && defaultRole(table, column) === 'feature',
    );
    return features.length > 1 ? labels?.name : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
