import assert from 'node:assert/strict';
import fc from 'fast-check';
import { labelEdits } from '../../../../src/formats/write/labelEdits';
import { labelValues, writeRelabelled } from '../../../../src/formats/write/relabel';
import { setKeysEdits } from '../../../../src/formats/write/setKeysEdits';
import { applyEdits } from '../../../../src/formats/write/textEdit';
import { writeClustering } from '../../../../src/formats/writeClustering';
import { writeInstance } from '../../../../src/formats/writeInstance';
import { namesOf, readClustering, rowsOf, uriOf } from '../memoryFiles';

const files = { 'a.instance.json': { k: 9, points: [1, 2, 3, 4], ids: ['a', 'b', 'c', 'd'] } };
const edited = async (text, labels) =>
  applyEdits(text, labelEdits(await readClustering(text, files), labels));
const pathTo = (uri) => uri.replace(uriOf(''), '');

describe('labelEdits', () => {
  const cases = [
    ['[1.0, /* keep */ 1.0,\n 5.0, -1]', [0, 1, 2, -1], '[1.0, /* keep */ 5.0,\n 6, -1]'],
    [
      '{"labels": {"d": "x", "c": "x", "b": "y", "a": ["y"]}}',
      [1, 0, 2, 1],
      '{"labels": {"d": "x", "c": "cluster 3", "b": "y", "a": ["x"]}}',
    ],
    ['{"clusters": [[1, 2, 3], [4]]}', [1, 0, 0, 1], '{"clusters": [[2, 3], [4, 1]]}'],
    [
      '{"clusters": {\n  "c1": [\n    "a",\n    "b"\n  ],\n  "c2": ["c", "d"]\n}}',
      [0, 0, 0, 2],
      '{"clusters": {\n  "c1": [\n    "a",\n    "b",\n    "c"\n  ],\n  "c2": [],\n  "c3": ["d"]\n}}',
    ],
    [
      '{"clusters": [[0, // first\n 1, 2 /* third */, 3]]}',
      [1, 0, 1, 0],
      '{"clusters": [[// first\n 1, 3], [0, 2]]}',
    ],
  ];
  for (const [before, labels, after] of cases) {
    it(`keeps the formatting of ${JSON.stringify(before)}`, async () =>
      assert.equal(await edited(before, labels), after));
  }

  it('gives a file that reads back as the new labels', async () => {
    const ids = files['a.instance.json'].ids;
    const membersOf = (labels, label) => ids.filter((_, row) => labels[row] === label);
    const forms = [
      (labels) => labels,
      (labels) => ({
        labels: Object.fromEntries(ids.map((id, row) => [id, `g${labels[row]}`]).reverse()),
      }),
      (labels) => ({ clusters: [0, 1, 2].map((label) => membersOf(labels, label)) }),
      (labels) => ({
        clusters: Object.fromEntries(
          [0, 1, 2]
            .map((label) => [label, membersOf(labels, label)])
            .map(([name, members]) => [name, members.length === 1 ? members[0] : members]),
        ),
      }),
    ];
    const labelsUpTo = (max) => fc.array(fc.nat(max), { minLength: 4, maxLength: 4 });
    const property = fc.asyncProperty(
      fc.constantFrom(...forms),
      labelsUpTo(2),
      labelsUpTo(4),
      fc.nat(2),
      async (form, before, after, indent) => {
        const text = JSON.stringify(form(before), null, indent);
        const expected = labelValues(await readClustering(text, files), after).map(String);
        assert.deepEqual(
          expected.map((name) => expected.indexOf(name)),
          after.map((label) => after.indexOf(label)),
        );
        assert.deepEqual(namesOf(await readClustering(await edited(text, after), files)), expected);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 500 });
  });

  it('leaves another tool’s file alone', async () => {
    const clustering = await readClustering(
      { labels: 'l.csv' },
      { ...files, 'l.csv': '0\n0\n1\n1' },
    );
    assert.equal(labelEdits(clustering, [0, 1, 1, 1]), undefined);
  });
});

describe('writeRelabelled', () => {
  it('carries over the instance, the options and the values of noise', async () => {
    const clustering = await readClustering(
      { labels: ['x', 'y', -2, null], alpha: 1.5, delta: 2, loss: 'average', k: 3 },
      files,
    );
    assert.deepEqual(JSON.parse(writeRelabelled(clustering, [1, 1, -1, -1], pathTo)), {
      instance: 'a.instance.json',
      k: 3,
      loss: 'average',
      alpha: 1.5,
      delta: 2,
      labels: ['y', 'y', -2, null],
    });
  });

  it('keeps a former column of labels out of the features', async () => {
    const data = {
      'a.instance.json': { points: 'p.csv', scale: 'minmax' },
      'p.csv': 'x,km\n2,0\n4,1',
    };
    const text = writeRelabelled(
      await readClustering({ labels: { column: 'km' } }, data),
      [0, 0],
      pathTo,
    );
    assert.deepEqual(rowsOf((await readClustering(text, data)).instance), [[0], [1]]);
  });

  it('copies a self-contained instance', async () => {
    const clustering = await readClustering(
      '{"distances": [Infinity], "ids": ["a", "b"], "labels": [0, 1]}',
    );
    const copy = await readClustering(writeRelabelled(clustering, [1, 1], pathTo));
    assert.deepEqual(
      [rowsOf(copy.instance)[0], copy.instance.ids, copy.k],
      [[0, Infinity], ['a', 'b'], 2],
    );
  });
});

describe('setKeysEdits', () => {
  const cases = [
    ['{"alpha": [1], "labels": [0]}', '{"alpha": [1.5], "labels": [0]}'],
    [
      '{\r\n\t"k": 2, // two\r\n\t"labels": [0],\r\n}',
      '{\r\n\t"k": 2, // two\r\n\t"alpha": 1.5,\r\n\t"labels": [0],\r\n}',
    ],
    ['// run 4\n[0, 1]\n', '// run 4\n{ "alpha": 1.5, "labels": [0, 1] }\n'],
  ];
  for (const [before, after] of cases) {
    it(`sets alpha in ${JSON.stringify(before)}`, () =>
      assert.equal(applyEdits(before, setKeysEdits(before, { alpha: 1.5 })), after));
  }

  const edits = [
    [
      '{"k": 2, "points": "a.csv"}',
      { scale: 'none', k: 3 },
      '{"k": 3, "points": "a.csv", "scale": "none"}',
    ],
    ['{"columns": ["a"]}', { columns: ['a', 'b'] }, '{"columns": ["a", "b"]}'],
    ['{"a": 1, "b": 2, "c": 3}', { a: null, c: null, d: null }, '{"b": 2}'],
    ['{"a": 1, /* why */ "b": 2,}', { b: null }, '{"a": 1, /* why */ }'],
    ['{"a": 1}', { a: null, b: 2 }, '{"b": 2}'],
    ['{}', { a: 1, b: { c: 'd' } }, '{"a": 1, "b": { "c": "d" }}'],
    ['{"points": [[0, 1]]}', { points: null, distances: 'd.csv' }, '{"distances": "d.csv"}'],
    ['[0, 1]', { noise: 'cluster', k: 3 }, '{ "noise": "cluster", "k": 3, "labels": [0, 1] }'],
  ];
  for (const [before, keys, after] of edits) {
    it(`sets ${JSON.stringify(keys)} in ${before}`, () =>
      assert.equal(applyEdits(before, setKeysEdits(before, keys)), after));
  }

  it('sets keys in an instance that is written out in the clustering', () => {
    const before = '{"instance": {"points": [1]}, "labels": [0]}';
    assert.equal(
      applyEdits(before, setKeysEdits(before, { k: 1 }, 'instance')),
      '{"instance": {"k": 1, "points": [1]}, "labels": [0]}',
    );
  });
});

describe('writeInstance and writeClustering', () => {
  it('write files that read back, in lines of at most 100 characters', async () => {
    const labels = Array.from({ length: 200 }, (_, row) => `"${row % 3}"`);
    const text = writeClustering({ instance: 'b.instance.json', labels });
    const clustering = await readClustering(text, {
      'b.instance.json': writeInstance({ path: 'p.csv', k: 4, columns: ['y'] }),
      'p.csv': `x,y\n${'1,2\n'.repeat(200)}`,
    });
    assert.deepEqual(
      [namesOf(clustering), clustering.k, clustering.instance.reading.columns],
      [labels, 4, ['y']],
    );
    assert.ok(text.split('\n').every((line) => line.length <= 100));
  });
});
