import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { FileAccessError } from '../../../src/formats/fileAccess';
import { loadClustering } from '../../../src/formats/loadClustering';
import { loadInstance } from '../../../src/formats/loadInstance';
import { InputError } from '../../../src/formats/problem';

export const uriOf = (name) => `file:///data/${name}`;

/** Files in one folder. Anything but text and bytes is written as JSON. */
export function memoryFiles(initial) {
  const contents = new Map();
  let version = 0;
  const entry = (uri) => {
    if (!contents.has(uri)) throw new FileAccessError('missing');
    return contents.get(uri);
  };
  const files = {
    reads: [],
    write(name, value) {
      const text = typeof value === 'string' ? value : undefined;
      const bytes =
        value instanceof Uint8Array ? value : Buffer.from(text ?? JSON.stringify(value));
      contents.set(uriOf(name), { bytes, version: String(++version) });
    },
    resolve: async (from, to) => new URL(to, from).href,
    status: async (uri) => ({ bytes: entry(uri).bytes.length, version: entry(uri).version }),
    read: async (uri) => (files.reads.push(uri), entry(uri).bytes),
    siblings: async () => [...contents.keys()],
  };
  for (const [name, value] of Object.entries(initial)) files.write(name, value);
  return files;
}

export function folderContents(folder) {
  const names = fs.readdirSync(folder);
  return Object.fromEntries(names.map((name) => [name, fs.readFileSync(path.join(folder, name))]));
}

export const readInstance = (instance, others = {}) =>
  loadInstance(uriOf('a.instance.json'), memoryFiles({ 'a.instance.json': instance, ...others }));

export const readClustering = (clustering, others = {}, options = {}) =>
  loadClustering(
    uriOf('a.clustering.json'),
    memoryFiles({ 'a.clustering.json': clustering, ...others }),
    options,
  );

/** The rows of an instance's coordinates or distances. */
export function rowsOf({ agents }) {
  const numbers = agents.coordinates ?? agents.distances;
  const width = numbers.length / agents.size;
  return Array.from({ length: agents.size }, (_, row) => [
    ...numbers.subarray(row * width, (row + 1) * width),
  ]);
}

/** Each row's cluster name, or null for noise. */
export const namesOf = ({ labels, clusters }) =>
  Array.from(labels, (label) => clusters[label]?.name ?? null);

export const codesOf = ({ notes }) => notes.map(({ code }) => code);

export const placeOf = ({ uri, start }) =>
  `${path.posix.basename(uri)}:${start.line}:${start.column}`;

/** The problem that reading stops with. */
export async function refusal(reading) {
  const error = await reading.then(
    () => assert.fail('The input was accepted.'),
    (thrown) => thrown,
  );
  if (!(error instanceof InputError)) throw error;
  return { ...error.problems[0], at: placeOf(error.problems[0].location) };
}
