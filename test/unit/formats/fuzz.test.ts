import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { INPUT_CODES } from '../../../src/formats/codes';
import { describeData } from '../../../src/formats/describeData';
import { loadClustering } from '../../../src/formats/loadClustering';
import { loadInstance } from '../../../src/formats/loadInstance';
import { InputError } from '../../../src/formats/problem';
import { folderContents, memoryFiles, uriOf } from './memoryFiles';

/** For a longer search: FUZZ_RUNS=100000 FUZZ_SEED=2 npx mocha test/unit/formats/fuzz.test.ts */
const settings = {
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: Number(process.env.FUZZ_RUNS ?? 600),
};

const fixtures = path.join(__dirname, '../../fixtures');
const foldersIn = (name) =>
  fs
    .readdirSync(path.join(fixtures, name), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => [entry.name, folderContents(path.join(fixtures, name, entry.name))]);

const labels = [0, 0, 1, 1, 2, 2, 0];
const clusteringOf = (key, name) =>
  key === 'labels' ? { points: labels, labels: name } : { [key]: name, labels };
const folders = [
  ...foldersIn('files').map(([, files]) => files),
  ...foldersIn('tools').flatMap(([key, files]) =>
    Object.entries(files).map(([name, bytes]) => ({
      [name]: bytes,
      'case.clustering.json': Buffer.from(JSON.stringify(clusteringOf(key, name))),
    })),
  ),
];

const token = fc.constantFrom(
  ...'",;\t \n\r#[]{}:-.\\/*\0é',
  '0',
  '1',
  '2.5',
  '1e999',
  'NA',
  'null',
  'x',
  'id',
  'cluster',
  '""',
  '[]',
  '{}',
  ',,',
  '\n\n',
  ...['$', '%', '...', '[1 2]', '(2,[1],[3])', " {'weight': 1}", 'Total', '@data', 'continuous'],
);
const splice = fc.tuple(
  fc.nat(),
  fc.oneof(fc.nat(3), fc.nat(400)),
  fc.oneof(
    token.map((text) => Buffer.from(text)),
    fc.uint8Array({ maxLength: 2 }),
  ),
);

function spliced(bytes, splices) {
  for (const [where, removed, added] of splices) {
    const at = where % (bytes.length + 1);
    bytes = Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + removed)]);
  }
  return bytes;
}

/** The folders whose data file has one of the endings, each with that file's name. */
const foldersWith = (endings) =>
  fc.constantFrom(
    ...folders.flatMap((files) =>
      Object.keys(files).flatMap((name) => (endings.test(name) ? { files, name } : [])),
    ),
  );

function assertLocated({ code, message, location: { uri, start, end } }) {
  assert.ok(
    code in INPUT_CODES && message.length < 1000 && !/undefined|\[object/.test(message),
    message,
  );
  assert.ok(uri.startsWith(uriOf('')) && start.line >= 1 && start.column >= 1, message);
  assert.ok(
    end.line > start.line || (end.line === start.line && end.column >= start.column),
    message,
  );
}

function assertSound({ agents, ids, notes, locateRow }) {
  assert.ok(agents.size > 0 && ids.length === agents.size && new Set(ids).size === ids.length);
  assert.ok(!(agents.coordinates ?? agents.distances)?.some(Number.isNaN));
  assert.ok(locateRow(agents.size - 1).start.column >= 1);
  notes.forEach(assertLocated);
}

const orLocatedError = (reading) =>
  reading.catch((error) => {
    if (!(error instanceof InputError)) throw error;
    error.problems.forEach(assertLocated);
  });

async function assertResultOrError(contents, name) {
  const files = memoryFiles(contents);
  for (const entry of new Set(['case.clustering.json', name])) {
    const clustering = await orLocatedError(loadClustering(uriOf(entry), files));
    if (!clustering) continue;
    assertSound(clustering.instance);
    clustering.notes.forEach(assertLocated);
    assert.equal(clustering.labels.length, clustering.instance.agents.size);
    assert.ok(clustering.labels.every((label) => label >= -1 && label < clustering.k));
  }
  await orLocatedError(loadInstance(uriOf(name), files).then(assertSound));
  await orLocatedError(describeData(uriOf(name), files));
}

describe('any input gives a result or a located error', () => {
  const key = fc.constantFrom('points', 'distances', 'edges', 'labels');

  it('damaged fixtures', async () => {
    const property = fc.asyncProperty(
      fc.nat(folders.length - 1),
      fc.nat(),
      fc.array(splice, { minLength: 1, maxLength: 3 }),
      (folder, pick, splices) => {
        const names = Object.keys(folders[folder]);
        const name = names[pick % names.length];
        const bytes = spliced(folders[folder][name], splices);
        return assertResultOrError({ ...folders[folder], [name]: bytes }, name);
      },
    );
    await fc.assert(property, settings);
  });

  // A splice shifts the offsets in a binary file, and would be caught before its content is read.
  it('binary files with bytes overwritten', async () => {
    const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 0x7f, 0xff));
    const property = fc.asyncProperty(
      foldersWith(/\.(parquet|xlsx|np[yz]|gz|zip)$/),
      fc.array(fc.tuple(fc.noBias(fc.nat()), byte), { minLength: 1, maxLength: 4 }),
      ({ files, name }, changes) => {
        const bytes = Buffer.from(files[name]);
        for (const [where, value] of changes) bytes[where % bytes.length] = value;
        return assertResultOrError({ ...files, [name]: bytes }, name);
      },
    );
    await fc.assert(property, settings);
  });

  it('sound archives of damaged parts', async () => {
    const property = fc.asyncProperty(
      foldersWith(/\.(xlsx|npz)$/),
      fc.nat(),
      splice,
      ({ files, name }, pick, change) => {
        const parts = unzipSync(files[name]);
        const names = Object.keys(parts).filter((part) => /sheet|book|strings|npy/i.test(part));
        const part = names[pick % names.length];
        const bytes = zipSync({ ...parts, [part]: spliced(parts[part], [change]) }, { level: 0 });
        return assertResultOrError({ ...files, [name]: bytes }, name);
      },
    );
    await fc.assert(property, { ...settings, numRuns: Math.ceil(settings.numRuns / 4) });
  });

  it('random text and bytes', async () => {
    const content = fc.oneof(
      fc.array(token, { maxLength: 30, size: 'max' }).map((tokens) => tokens.join('')),
      fc.uint8Array(),
    );
    const property = fc.asyncProperty(key, content, (name, data) =>
      assertResultOrError(
        { 'case.clustering.json': clusteringOf(name, 'd.csv'), 'd.csv': data },
        'd.csv',
      ),
    );
    await fc.assert(property, settings);
  });

  it('JSON of any shape under the known keys', async () => {
    const word = fc.constantFrom(
      '0',
      '1',
      'a',
      'id',
      'data',
      'index',
      'columns',
      'schema',
      'type',
      'Feature',
      'geometry',
      'column',
      'loss',
      'group',
      'value',
      'Count',
      'nodes',
      'links',
      'source',
      'target',
      'indices',
      'values',
      'size',
      '',
    );
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        fc.oneof(fc.integer({ min: -1, max: 3 }), word, fc.constantFrom(null, true, 0.5)),
        fc.array(tie('value'), { maxLength: 3 }),
        fc.dictionary(word, tie('value'), { maxKeys: 3 }),
      ),
    }));
    const known = fc.constantFrom(
      'points',
      'distances',
      'edges',
      'losses',
      'ids',
      'columns',
      'labels',
      'clusters',
      'instance',
      'k',
      'header',
      'transpose',
      'noiseLabel',
    );
    const base = fc.constantFrom(
      { points: [1, 2] },
      { labels: [0, 1] },
      { points: [1, 2], labels: [0, 1] },
    );
    const property = fc.asyncProperty(
      base,
      fc.dictionary(known, value, { minKeys: 1, maxKeys: 2 }),
      (keys, others) =>
        assertResultOrError(
          { 'case.clustering.json': { ...keys, ...others } },
          'case.clustering.json',
        ),
    );
    await fc.assert(property, settings);
  });
});
