import type { SpaceKeys } from '../../core/space/dataFrame';
import type { OpenFile } from '../fileReader';
import type { LoadedInstance } from '../instance/data';
import { defaultRole } from '../instance/features';
import {
  instanceAt,
  instanceOfClustering,
  type ClusteringFile,
  type Search,
} from '../instance/findInstance';
import { listedIds } from '../instance/ids';
import type { InstanceCache } from '../instanceCache';
import { ASSIGNMENT_KEYS, DATA_KEYS, missingKey } from '../keys';
import { InputError } from '../problem';
import { jsonTable } from '../table/jsonTable';
import { tableOfFile } from '../table/readTable';
import { keyColumns } from '../table/rowKeys';
import { findColumn } from '../table/table';
import type { Place } from '../text/source';
import type { Assignment } from './assignment';
import { idsOfLabels, labelColumnOf } from './labelReference';
import { assign, labelOptions, labelsInTable, namedLabelColumn, readLabels } from './labels';
import { readMembers } from './members';

export interface InstanceChoice {
  /** The URI of an instance, in place of the one that the file names. */
  readonly instance?: string;
  /** In place of the instance's own. */
  readonly space?: SpaceKeys;
  readonly cache?: InstanceCache;
}

/** A clustering's instance, and its labels joined to that. */
interface Parts {
  readonly loaded: LoadedInstance;
  readonly assignment: Assignment;
  readonly anchor: Place;
}

function findInstance(
  file: ClusteringFile,
  options: InstanceChoice,
  labelColumn?: string,
): Promise<LoadedInstance> {
  const { cache, space } = options;
  const search: Search = { files: file.reader.files, cache, space, labelColumn };
  return options.instance === undefined
    ? instanceOfClustering(file, search)
    : instanceAt(options.instance, search);
}

export async function readKeys(file: ClusteringFile, options: InstanceChoice): Promise<Parts> {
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
  if (name === 'clusters')
    return { loaded, anchor, assignment: readMembers(value, anchor, loaded) };
  const ids = loaded.instance.uri === head.source.uri ? undefined : idsOfLabels(fields);
  if (!ids) return { loaded, anchor, assignment: await readLabels(value, anchor, loaded, reader) };
  const table = jsonTable(value, labelOptions(loaded));
  const index = listedIds(ids, table.rows).column;
  return { loaded, anchor, assignment: labelsInTable({ ...table, index }, anchor, loaded) };
}

export async function readTableOfLabels(
  opened: OpenFile,
  file: ClusteringFile,
  options: InstanceChoice,
): Promise<Parts> {
  const ownColumn = options.instance === undefined ? labelsBesidePoints(opened) : undefined;
  const loaded = await findInstance(
    file,
    ownColumn === undefined ? options : { ...options, instance: opened.source.uri },
    ownColumn,
  );
  // Read again for its labels, a container might give another of its tables.
  if (opened.container && ownColumn !== undefined && loaded.table) {
    const { table } = loaded;
    const column = findColumn(table, ownColumn, table.head);
    const assignment = assign({ table, column, loaded, anchor: table.head });
    return { loaded, assignment, anchor: table.head };
  }
  const table = tableOfFile(opened, labelOptions(loaded));
  return { loaded, assignment: labelsInTable(table, table.head, loaded), anchor: table.head };
}

/** The column of labels in a table that holds the points as well. */
function labelsBesidePoints(file: OpenFile): string | undefined {
  const { uri, notes } = file.source;
  if (/\.clustering\.json$/i.test(uri)) return undefined;
  const earlierNotes = notes.length;
  try {
    const table = tableOfFile(file, { purpose: 'points' });
    const labels = namedLabelColumn(table);
    const taken = [labels, ...keyColumns(table).map(({ column }) => column)];
    const features = table.columns.filter(
      (column) => !taken.includes(column) && defaultRole(table, column) === 'feature',
    );
    return features.length > 1 || features.at(0)?.partOf ? labels?.name : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  } finally {
    // The notes of this trial reading stay out of the report.
    notes.length = earlierNotes;
  }
}
