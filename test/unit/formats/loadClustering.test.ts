import assert from 'node:assert/strict';
import { describeData } from '../../../src/formats/describeData';
import { InstanceCache } from '../../../src/formats/instanceCache';
import { loadClustering } from '../../../src/formats/loadClustering';
import { loadInstance } from '../../../src/formats/loadInstance';
import { looksLikeClustering } from '../../../src/formats/looksLikeClustering';
import {
  codesOf,
  memoryFiles,
  namesOf,
  placeOf,
  readClustering,
  refusal,
  rowsOf,
  uriOf,
} from './memoryFiles';

const instance = { k: 2, points: [1, 2, 3] };
const labels = [0, 0, 1];

describe('loadClustering', () => {
  it('finds the instance by flag, key, stem, or as the only one', async () => {
    const files = {
      'a.instance.json': instance,
      'b.instance.json': instance,
      'c.instance.json': instance,
    };
    const found = async (...args) => (await readClustering(...args)).instance.uri;
    assert.equal(
      await found({ instance: 'b.instance.json', labels }, files, {
        instance: uriOf('c.instance.json'),
      }),
      uriOf('c.instance.json'),
    );
    assert.equal(
      await found({ instance: 'b.instance.json', labels }, files),
      uriOf('b.instance.json'),
    );
    assert.equal(await found(labels, files), uriOf('a.instance.json'));
    assert.equal(await found(labels, { 'z.instance.json': instance }), uriOf('z.instance.json'));
    const several = await refusal(
      readClustering(labels, { 'y.instance.json': instance, 'z.instance.json': instance }),
    );
    assert.match(several.message, /"y.instance.json", "z.instance.json"/);
  });

  it('takes a data file or another clustering as the instance, but not itself', async () => {
    const files = {
      'p.csv': 'x,km\n1,0\n2,1\n3,1',
      'b.clustering.json': { points: 'p.csv', labels: { column: 'km' } },
    };
    assert.equal(
      (await readClustering({ instance: 'p.csv', labels }, files)).instance.agents.dimensions,
      2,
    );
    assert.equal(
      (await readClustering({ instance: 'b.clustering.json', labels }, files)).instance.agents
        .dimensions,
      1,
    );
    const loop = { 'b.clustering.json': { instance: 'a.clustering.json', labels } };
    assert.equal(
      (await refusal(readClustering({ instance: 'b.clustering.json', labels }, loop))).code,
      'missing-instance',
    );
  });

  it('reads a table with points and labels as a clustering', async () => {
    const clustering = await loadClustering(
      uriOf('all.csv'),
      memoryFiles({ 'all.csv': 'x,y,cluster\n1,2,a\n3,4,b' }),
    );
    assert.deepEqual(
      [rowsOf(clustering.instance), namesOf(clustering)],
      [
        [
          [1, 2],
          [3, 4],
        ],
        ['a', 'b'],
      ],
    );
  });

  it('takes k from the flag, the clustering, the instance or the labels, in that order', async () => {
    const kOf = async (own, inInstance, flag?) =>
      (
        await readClustering(
          { labels, k: own },
          { 'a.instance.json': { ...instance, k: inInstance } },
          { k: flag },
        )
      ).k;
    assert.deepEqual(
      [await kOf(4, 3, 5), await kOf(4, 3), await kOf(null, 3), await kOf(null, null)],
      [5, 4, 3, 2],
    );
  });

  it('gives only the options that the file sets', async () => {
    assert.deepEqual(
      (await readClustering({ ...instance, labels, alpha: [1.5], loss: ['maximum'] })).options,
      { alpha: 1.5, loss: 'maximum' },
    );
    assert.match(
      (await refusal(readClustering({ ...instance, labels, alpha: 0.5 }))).message,
      /"alpha" is 0.5/,
    );
  });

  it('warns of keys that stand in the wrong file', async () => {
    const clustering = await readClustering(
      { labels, scale: 'standard' },
      { 'a.instance.json': { ...instance, alpha: 2 } },
    );
    assert.deepEqual(codesOf(clustering), ['ignored-key', 'ignored-key']);
  });

  it('locates labels, and finds the row under a cursor in either file', async () => {
    const files = { 'a.instance.json': '{"ids": ["a", "b"], "points": [\n7,\n8]}' };
    const clustering = await readClustering('{"labels": {\n"b": 1,\n"a": 0\n}}', files);
    assert.deepEqual([clustering.anchor, clustering.locateLabel(0)].map(placeOf), [
      'a.clustering.json:1:2',
      'a.clustering.json:3:6',
    ]);
    const rowsIn = (name) =>
      [1, 2, 3].map((line) => clustering.rowAt(uriOf(name), { line, column: 2 }));
    assert.deepEqual(
      [rowsIn('a.clustering.json'), rowsIn('a.instance.json')],
      [
        [undefined, 1, 0],
        [undefined, 0, 1],
      ],
    );
  });
});

describe('InstanceCache', () => {
  const setUp = (contents) => {
    const [files, cache] = [memoryFiles(contents), new InstanceCache()];
    return {
      files,
      cache,
      load: () => loadClustering(uriOf('a.clustering.json'), files, { cache }),
    };
  };

  it('reads only the clustering after its labels change, and the data after that does', async () => {
    const { files, load } = setUp({
      'a.clustering.json': labels,
      'a.instance.json': { points: 'p.csv' },
      'p.csv': 'T\n\nx\n1\n2\n3',
    });
    const first = await load();
    files.write('a.clustering.json', [0, 1, 1]);
    files.reads.length = 0;
    const second = await load();
    assert.equal(second.instance.agents, first.instance.agents);
    assert.deepEqual(
      [files.reads, codesOf(second)],
      [[uriOf('a.clustering.json')], ['assumed-layout']],
    );
    files.write('p.csv', 'x\n1\n2\n9');
    assert.deepEqual(rowsOf((await load()).instance), [[1], [2], [9]]);
  });

  it('keeps the agents, but not the positions, when labels and data share a file', async () => {
    const { files, load } = setUp({ 'a.clustering.json': { labels, ...instance } });
    const first = await load();
    files.write('a.clustering.json', { labels: [0, 0, 1000], ...instance });
    const second = await load();
    assert.equal(second.instance.agents, first.instance.agents);
    assert.equal(
      second.instance.locateRow(0).start.column,
      first.instance.locateRow(0).start.column + 3,
    );
    files.write('a.clustering.json', { labels, ...instance, metric: 'manhattan' });
    assert.equal((await load()).instance.agents.metric, 'manhattan');
  });

  it('forgets the instance used longest ago', async () => {
    const names = Array.from({ length: 20 }, (_, at) => `${at}.instance.json`);
    const { files, cache } = setUp(Object.fromEntries(names.map((name) => [name, instance])));
    for (const name of [...names, names[19], names[0]])
      await loadInstance(uriOf(name), files, { cache });
    assert.deepEqual(files.reads, [...names, names[0]].map(uriOf));
  });
});

describe('looksLikeClustering', () => {
  it('knows a clustering with an instance, however long', () => {
    const long = Array(300_000).fill(1);
    const clusterings = [
      { instance: 'a.instance.json', labels },
      { instance: 'a.instance.json', clusters: { a: [0] } },
      { ...instance, labels: { column: 'km' } },
      { points: 'p.csv', labels: 'l.txt' },
      {
        points: [
          [1, 2],
          [3, 4],
        ],
        labels: [0, 1],
      },
      { k: 2, points: long, labels: long },
    ];
    for (const value of clusterings)
      assert.ok(
        looksLikeClustering(`// run 4\n${JSON.stringify(value)}`),
        Object.keys(value).join(),
      );
  });

  it('leaves other JSON alone', () => {
    const others = [
      labels,
      { labels: ['bug'], instance: 'production' },
      { labels: ['Jan', 'Feb'], points: [3, 4] },
      { data: { k: 2, points: [1], labels: [0] } },
      [{ ...instance, labels }],
      { clusters: [{ name: 'east' }], edges: [] },
    ];
    for (const value of others)
      assert.ok(!looksLikeClustering(JSON.stringify(value)), JSON.stringify(value));
  });
});

describe('describeData', () => {
  it('tells what each column can be', async () => {
    const files = memoryFiles({
      'p.csv': ',name,x,city,cluster\n0,a,1.5,Oslo,0\n1,b,2,Oslo,1\n2,c,3,Rome,1',
    });
    const { source, rows, columns } = await describeData(uriOf('p.csv'), files);
    assert.deepEqual([source, rows], ['points', 3]);
    assert.deepEqual(
      columns.map(({ name, role, isNumeric, canBeIds, clusters }) => [
        name,
        role,
        isNumeric,
        canBeIds,
        clusters,
      ]),
      [
        ['name', 'id', false, true, undefined],
        ['x', 'feature', true, false, undefined],
        ['city', 'ignored', false, false, 2],
        ['cluster', 'label', true, false, 2],
      ],
    );
  });
});
