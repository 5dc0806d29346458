import type * as vscode from 'vscode';
import { nameOf } from './uris';

export const INSTANCE_SUFFIX = '.instance.json';
export const CLUSTERING_SUFFIX = '.clustering.json';

const TEXT_EXTENSIONS = [
  'csv',
  'tsv',
  'jsonl',
  'ndjson',
  'geojson',
  'arff',
  'tab',
  'edgelist',
  'tsp',
];

/** Endings that mark a file as data, less `json` and `txt`, which may be anything. */
export const TABLE_EXTENSIONS = [
  ...TEXT_EXTENSIONS.flatMap((extension) => [extension, `${extension}.gz`]),
  ...['npy', 'npz', 'parquet', 'xlsx'],
];

/** Dependencies and version control hold none of the user's clusterings. */
export const SKIPPED_FOLDERS = '**/{node_modules,.git,site-packages}/**';

export function isNamedInstance(uri: vscode.Uri): boolean {
  return uri.path.toLowerCase().endsWith(INSTANCE_SUFFIX);
}

export function isNamedClustering(uri: vscode.Uri): boolean {
  return uri.path.toLowerCase().endsWith(CLUSTERING_SUFFIX);
}

export function isNamedTable(uri: vscode.Uri): boolean {
  return TABLE_EXTENSIONS.some((extension) => uri.path.toLowerCase().endsWith(`.${extension}`));
}

/** "iris" for iris.instance.json, iris.clustering.json and iris.csv.gz. */
export function stemOf(uri: vscode.Uri): string {
  return nameOf(uri).replace(/(\.instance|\.clustering)?\.[^.]*(\.gz)?$/i, '');
}
