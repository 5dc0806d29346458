import type { SpaceKeys } from '../../core/space/dataFrame';
import { idsOfLabels, labelColumnOf } from '../clustering/labelReference';
import type { FileAccess } from '../fileAccess';
import { FileReader, type OpenFile } from '../fileReader';
import { addressErrors, keyFileNaming, settle, type KeyFile } from '../fixes';
import type { InstanceCache } from '../instanceCache';
import { Fields } from '../json/fields';
import { isJson, parseJson, type Json } from '../json/value';
import {
  ASSIGNMENT_KEYS,
  checkKeys,
  DATA_KEYS,
  KNOWN_KEYS,
  OPTION_KEYS,
  READING_KEYS,
  warnOfIgnored,
} from '../keys';
import { InputError, type FixTarget } from '../problem';
import { lengthOf } from '../table/jsonRows';
import { errorAt, startOf, type Place } from '../text/source';
import { fileName, quoteAll } from '../wording';
import type { DataContext, LoadedInstance } from './data';
import { instanceOfData, instanceOfKeys } from './readInstance';
import { overridesIn } from './spaceOverrides';

export interface Search {
  readonly files: FileAccess;
  readonly cache?: InstanceCache;
  readonly labelColumn?: string;
  /** In place of the instance's own. */
  readonly space?: SpaceKeys;
  /** The clusterings that led here, each naming the next as its instance. */
  readonly visited?: readonly string[];
}

/** A clustering file, opened. A bare list of labels has no fields. */
export interface ClusteringFile {
  readonly reader: FileReader;
  readonly fields: Fields;
  readonly head: Place;
  readonly root?: Json;
}

const INSTANCE_SUFFIX = /\.instance\.json$/i;
const CLUSTERING_SUFFIX = /\.clustering\.json$/i;

/** The instance in an instance file or a data file, or the one that a clustering file is about. */
export async function instanceAt(
  uri: string,
  search: Search,
  namedAt = startOf(uri),
): Promise<LoadedInstance> {
  const { files, cache, labelColumn } = search;
  const cached = await cache?.find(uri, variantOf(search), files);
  if (cached) return cached;
  const reader = new FileReader(files);
  const file = await reader.open(uri, namedAt);
  const root = rootOf(file);
  const fields = new Fields(root?.isObject && !root.document.isSequence ? root : undefined);
  const kind = kindOfFile(uri, fields);
  if (root && kind === 'clustering') {
    checkKeys(fields);
    const own = { ...search, labelColumn: labelColumn ?? labelColumnOf(fields) };
    return instanceOfClustering({ reader, fields, root, head: root.head }, own);
  }
  let loaded;
  if (root?.isObject && kind === 'instance') {
    requireSingleValue(root);
    checkKeys(fields);
    warnOfIgnored(fields, OPTION_KEYS, 'it belongs in the clustering file');
    loaded = await instanceOfKeys(root, contextOf(uri, root, reader, search), false);
  } else loaded = instanceOfData(file, contextOf(uri, undefined, reader, search));
  return cache?.keep(loaded, variantOf(search), reader) ?? loaded;
}

function contextOf(
  uri: string,
  object: Json | undefined,
  reader: FileReader,
  { labelColumn, space }: Search,
): DataContext {
  const fields = new Fields(object, overridesIn(uri, reader, space));
  return { fields, reader, labelColumn, isOverridden: space !== undefined };
}

/** What tells apart the readings of one file. */
function variantOf({ labelColumn, space }: Search): string {
  return JSON.stringify([labelColumn, space]);
}

function kindOfFile(uri: string, fields: Fields): 'clustering' | 'instance' | 'data' {
  if (CLUSTERING_SUFFIX.test(uri)) return 'clustering';
  const has = (names: readonly string[]) => fields.present(names).length > 0;
  const isNamedInstance = INSTANCE_SUFFIX.test(uri);
  const isNodeLink =
    has(['nodes']) && has(['directed', 'multigraph']) && !has(['k', ...ASSIGNMENT_KEYS]);
  if (!isNamedInstance && isNodeLink) return 'data';
  // A data frame may well have a column named "points".
  if (!isNamedInstance && hasForeignData(fields)) return 'data';
  if (has(ASSIGNMENT_KEYS) && has(['instance', ...DATA_KEYS])) return 'clustering';
  return isNamedInstance || has(DATA_KEYS) ? 'instance' : 'data';
}

/** The JSON of a file that may hold keys. Those must stay open to edits, so a packed file is only data. */
/** Whether an unknown key holds as many values as `points` does, as the columns of a frame would. */
function hasForeignData(fields: Fields): boolean {
  const points = fields.value('points');
  const others = fields.others(KNOWN_KEYS);
  const length = points && others.length > 0 && !fields.entry('k') ? lengthOf(points) : undefined;
  return length !== undefined && others.every(({ value }) => lengthOf(value) === length);
}

export function rootOf({ source, container, isPacked }: OpenFile): Json | undefined {
  const root = !container && isJson(source) ? parseJson(source) : undefined;
  if (!isPacked || !root) return root;
  const fields = new Fields(root.isObject && !root.document.isSequence ? root : undefined);
  if (fields.present(['instance', ...DATA_KEYS, ...ASSIGNMENT_KEYS]).length === 0) return undefined;
  const message = `${fileName(source.uri)} is a compressed instance or clustering. Unpack it: only the data that it names may be compressed.`;
  throw errorAt(root.head, 'unsupported-format', message);
}

export function requireSingleValue({ document, source, start }: Json): void {
  if (!document.isSequence) return;
  const second = document.next(start);
  const message = 'Expected the file to end after its first object, but found another.';
  throw source.error('invalid-syntax', message, { start: second, end: second + 1 });
}

/** By the `instance` key, else the file's own keys, else the files beside it. */
export async function instanceOfClustering(
  file: ClusteringFile,
  search: Search,
): Promise<LoadedInstance> {
  const { reader, fields, root, head } = file;
  const { uri } = head.source;
  const { files, cache, visited = [] } = search;
  const entry = fields.oneOf(['instance', ...DATA_KEYS]);
  if (root && entry && (entry.name !== 'instance' || entry.value.isObject)) {
    const object = entry.name === 'instance' ? entry.value : root;
    const context = contextOf(uri, object, reader, search);
    if (object !== root) checkKeys(context.fields);
    const cached = await cache?.find(uri, variantOf(search), files);
    if (cached) return cached;
    const loaded = await instanceOfKeys(object, context, true);
    return cache?.keep(loaded, variantOf(search), reader) ?? loaded;
  }
  const misplaced = READING_KEYS.filter((name) => name !== 'ids' || !idsOfLabels(fields));
  warnOfIgnored(fields, misplaced, 'it belongs in the instance file');
  const path = fields.text('instance', 'the path of an instance file');
  const place = entry?.value ?? head;
  const found =
    path === undefined ? await siblingInstance(head, files) : await reader.resolve(path, place);
  if (found === uri || visited.includes(found)) {
    throw errorAt(
      place,
      'missing-instance',
      `${fileName(found)} leads back to this file; expected the path of an instance.`,
    );
  }
  const loading = instanceAt(found, { ...search, visited: [...visited, uri] }, place);
  return path === undefined ? loading : withOwnFixes(loading, keyFileNaming(uri, path, fields));
}

/** A data file cannot hold keys, so the clustering that names it takes the fixes of its reading. */
async function withOwnFixes(
  loading: Promise<LoadedInstance>,
  keyFileOf: (unmade: FixTarget) => KeyFile,
): Promise<LoadedInstance> {
  const loaded = await loading.catch((error: unknown) => {
    const target = error instanceof InputError ? error.problems[0].fix?.target : undefined;
    throw target?.isNew ? addressErrors(error, keyFileOf(target)) : error;
  });
  if (!loaded.keyFile.target.isNew) return loaded;
  const keyFile = keyFileOf(loaded.keyFile.target);
  const notes = settle(loaded.instance.notes, keyFile);
  return { ...loaded, keyFile, instance: { ...loaded.instance, notes } };
}

async function siblingInstance(head: Place, files: FileAccess): Promise<string> {
  const { uri } = head.source;
  const siblings = await files.siblings(uri).catch(() => []);
  const instances = siblings.filter((other) => other !== uri && INSTANCE_SUFFIX.test(other)).sort();
  const stem = fileName(uri).replace(/(\.clustering)?\.\w+$/i, '');
  const stemOf = (other: string) => fileName(other).replace(INSTANCE_SUFFIX, '');
  const found =
    instances.find((other) => stemOf(other) === stem) ??
    instances.find((other) => stemOf(other).toLowerCase() === stem.toLowerCase()) ??
    (instances.length === 1 ? instances[0] : undefined);
  if (found !== undefined) return found;
  const folder =
    instances.length === 0
      ? 'no *.instance.json file'
      : `several: ${quoteAll(instances.map(fileName))}`;
  const message = `This clustering names no instance, and its folder has ${folder}. Add "instance" with the path of the instance or of the data.`;
  throw errorAt(head, 'missing-instance', message);
}
