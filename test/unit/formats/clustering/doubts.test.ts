import assert from 'node:assert/strict';
import { isDoubt } from '../../../../src/formats/problem';
import { writeRelabelled } from '../../../../src/formats/write/relabel';
import { namesOf, readClustering, readInstance, refusal, rowsOf } from '../memoryFiles';

const doubtsOf = ({ notes }) => notes.filter(isDoubt);
const csv = (header, rows) => [header, ...rows].join('\n');

/** Reads the clustering again with the fix of its one doubt, which must leave none. */
async function fixed(code, keys, files = {}) {
  const doubts = doubtsOf(await readClustering(keys, files));
  assert.deepEqual(
    doubts.map((doubt) => doubt.code),
    [code],
  );
  const clustering = await readClustering({ ...keys, ...doubts[0].fix.keys }, files);
  assert.deepEqual(doubtsOf(clustering), []);
  return clustering;
}

describe('labels in another order than the points', () => {
  const rows = Array.from({ length: 12 }, (_, row) => ({
    key: 500 + ((row * 5) % 12),
    x: Math.sin(row + 1),
    y: Math.cos(3 * row),
    label: row % 3,
  }));
  const sorted = rows.toSorted((a, b) => a.label - b.label);
  const points = csv(
    'key,x,y',
    rows.map(({ key, x, y }) => [key, x, y]),
  );
  const keys = { points: 'p.csv', columns: ['x', 'y'], labels: 'l.csv' };
  const tables = {
    'the same columns': ['x,y,cluster', ({ x, y, label }) => [x, y, label]],
    'a key under another name': ['KEY_NR,score,cluster', ({ key, label }) => [key, 0.5, label]],
    'rounded columns': ['x,y,cluster', ({ x, y, label }) => [x.toFixed(2), y.toFixed(2), label]],
    'scaled columns': ['x,y,cluster', ({ x, y, label }) => [3 * x + 1, y / 7, label]],
    'a key beside a fresh index': [
      ',key,score,cluster',
      ({ key, label }, row) => [row, key, 0.5, label],
    ],
  };
  for (const [name, [header, cells]] of Object.entries(tables)) {
    it(`are found by ${name}`, async () => {
      const files = (order) => ({ 'p.csv': points, 'l.csv': csv(header, order.map(cells)) });
      const clustering = await fixed('assumed-join', keys, files(sorted));
      assert.deepEqual(
        namesOf(clustering),
        rows.map(({ label }) => String(label)),
      );
      assert.deepEqual(doubtsOf(await readClustering(keys, files(rows))), []);
    });
  }

  it('are not suspected from a column that only shares its name', async () => {
    const labels = csv(
      'x,score,cluster',
      rows.map(({ y, label }) => [5 * y, 0.5, label]),
    );
    assert.deepEqual(
      doubtsOf(await readClustering(keys, { 'p.csv': points, 'l.csv': labels })),
      [],
    );
  });

  it('get no fix where the shared column does not tell the points apart', async () => {
    const files = {
      'p.csv': 'zone,x,y\nn,1,2\ns,3,1\nn,5,9\ns,2,2',
      'l.csv': 'zone,score,cluster\nn,0.5,0\nn,0.5,1\ns,0.5,2\ns,0.5,2',
    };
    const [doubt] = doubtsOf(await readClustering(keys, files));
    assert.deepEqual([doubt.code, doubt.fix], ['assumed-join', undefined]);
    const labels = { path: 'l.csv', column: 'cluster', joinOn: 'zone' };
    assert.equal(
      (await refusal(readClustering({ ...keys, labels }, files))).code,
      'ambiguous-data',
    );
  });
});

describe('a transposed table', () => {
  const named = 'gene,a,b,c,d\nx,1.5,2,3,4\ny,5,6.5,7,8';
  const cases = {
    'the number of labels': ['1.5,2,3,4\n5,6.5,7,8', { labels: [0, 0, 1, 1] }],
    'the members': [
      named,
      {
        clusters: [
          ['a', 'b'],
          ['c', 'd'],
        ],
      },
    ],
    'a row of labels': [`${named}\ncluster,p,p,q,q`, { labels: { column: 'cluster' } }],
  };
  for (const [name, [text, labels]] of Object.entries(cases)) {
    it(`is found by ${name}`, async () => {
      const [keys, files] = [{ points: 'p.csv', ...labels }, { 'p.csv': text }];
      const { fix } = await refusal(readClustering(keys, files));
      const clustering = await readClustering({ ...keys, ...fix.keys }, files);
      assert.deepEqual(rowsOf(clustering.instance).flat(), [1.5, 5, 2, 6.5, 3, 7, 4, 8]);
      assert.deepEqual([...clustering.labels], [0, 0, 1, 1]);
    });
  }

  it('is suspected from its shape, until labels fit its rows', async () => {
    const wide = [1, 2, 3].map((row) =>
      Array.from({ length: 30 }, (_, at) => Math.sin(row * at + 1)),
    );
    const files = { 'p.csv': wide.join('\n') };
    const [{ fix }] = doubtsOf(await readInstance({ points: 'p.csv' }, files));
    assert.equal((await readInstance({ points: 'p.csv', ...fix.keys }, files)).agents.size, 30);
    assert.deepEqual(
      doubtsOf(await readClustering({ points: 'p.csv', labels: [0, 0, 1] }, files)),
      [],
    );
  });
});

describe('noise under another label', () => {
  const blob = (x, y, radius = 1) =>
    Array.from({ length: 15 }, (_, at) => [
      x + radius * Math.sin(at * at),
      y + radius * Math.cos(5 * at),
    ]);
  const strays = [
    [-9, 8],
    [19, -7],
    [5, 14],
    [-8, -9],
    [21, 9],
  ];
  const points = [...blob(0, 0), ...blob(10, 0), ...strays];
  const labelsWith = (noise) => points.map((_, row) => (row < 15 ? 1 : row < 30 ? 2 : noise));

  it('is found by its geometry or by its name, and stays noise in a copy', async () => {
    for (const noise of [0, 'Noise']) {
      const clustering = await fixed('possible-noise', { points, labels: labelsWith(noise) });
      assert.deepEqual(
        namesOf(clustering),
        labelsWith(null).map((label) => label && String(label)),
      );
      const copy = await readClustering(writeRelabelled(clustering, clustering.labels, String));
      assert.deepEqual(namesOf(copy), namesOf(clustering));
    }
  });

  it('is found in a single point where the column is named after DBSCAN', async () => {
    const rows = points.slice(0, 31).map((point, row) => [...point, labelsWith(0)[row]]);
    const keys = { points: 'p.csv', labels: { column: 'dbscan' } };
    await fixed('possible-noise', keys, { 'p.csv': csv('x,y,dbscan', rows) });
  });

  it('is not suspected of a wide cluster 0, whatever the column is called', async () => {
    const rows = [...blob(0, 0, 4), ...blob(20, 0)].map((point, row) => [
      ...point,
      Number(row >= 15),
    ]);
    const keys = { points: 'p.csv', labels: { column: 'dbscan' } };
    assert.deepEqual(
      doubtsOf(await readClustering(keys, { 'p.csv': csv('x,y,dbscan', rows) })),
      [],
    );
  });
});

describe('labels that are spelt alike', () => {
  const points = [1, 2, 3, 4, 5, 6];

  it('are merged under the commonest spelling', async () => {
    const labels = ['big spender', 'Big Spender', 'Big Spender', 'BigSpender.', 'U.S.', 'US'];
    const clustering = await fixed('similar-labels', { points, labels });
    assert.deepEqual(namesOf(clustering), [...Array(4).fill('Big Spender'), 'U.S.', 'U.S.']);
  });

  it('are named as the likely cause of too many clusters', async () => {
    const keys = { points, k: 2, labels: ['a', 'A', 'a', 'b', 'b', 'b'] };
    const [error, cause] = await readClustering(keys).catch(({ problems }) => problems);
    assert.deepEqual([error.code, cause.fix.keys], ['too-many-clusters', { mergeLabels: true }]);
  });

  it('do not include 1.5 and 15', async () => {
    const labels = ['c1.5', 'c15', 'c1 5', 1.5, 15, 15];
    assert.deepEqual(doubtsOf(await readClustering({ points, labels })), []);
  });
});

describe('edge weights', () => {
  const labels = [0, 0, 0, 0, 1, 1, 1, 1];
  const edgesWith = (inside, between) =>
    labels.flatMap((own, i) =>
      labels.slice(0, i).map((other, j) => [j, i, own === other ? inside : between]),
    );

  it('are doubted when the heavy ones lie inside the clusters', async () => {
    const { instance } = await fixed('edge-weights', { edges: edgesWith(4, 1), labels });
    assert.deepEqual(rowsOf(instance)[0], [0, 0.25, 0.25, 0.25, 1, 1, 1, 1]);
    for (const keys of [
      { edges: edgesWith(1, 4) },
      { edges: edgesWith(1, 1) },
      { edges: edgesWith(4, 1), edgeWeights: 'length' },
    ]) {
      assert.deepEqual(doubtsOf(await readClustering({ ...keys, labels })), []);
    }
  });

  it('are doubted once when they are named like strengths, and never when named like lengths', async () => {
    const files = (name) => ({ 'e.csv': csv(`from,to,${name}`, edgesWith(4, 1)) });
    await fixed('edge-weights', { edges: 'e.csv', labels }, files('cosine_similarity'));
    assert.deepEqual(
      doubtsOf(await readClustering({ edges: 'e.csv', labels }, files('distance'))),
      [],
    );
  });

  it('are doubted on less evidence when they are called weights', async () => {
    const edges = edgesWith(1, 1).with(0, [0, 1, 9]).with(1, [0, 2, 9]);
    await fixed(
      'edge-weights',
      { edges: 'e.csv', labels },
      { 'e.csv': csv('from,to,weight', edges) },
    );
    assert.deepEqual(doubtsOf(await readClustering({ edges, labels })), []);
  });

  it('can be chosen among several, or left out', async () => {
    const files = { 'e.txt': "a b {'weight': 2, 'length': 5.5}\n" };
    const { fix } = await refusal(readInstance({ edges: 'e.txt' }, files));
    const lengthWith = async (keys) =>
      rowsOf(await readInstance({ edges: 'e.txt', ...keys }, files))[0][1];
    assert.deepEqual(
      [await lengthWith(fix.keys), await lengthWith({ edgeWeights: 'none' })],
      [5.5, 1],
    );
  });
});

describe('a node-link graph', () => {
  it('keeps the order of its nodes, those on no edge, and their labels', async () => {
    const nodes = [
      { club: 'x', id: 2 },
      { club: 'y', id: 0 },
      { club: 'x', id: 1 },
    ];
    const graph = { directed: false, nodes, edges: [{ source: 1, target: 2 }] };
    for (const keys of [{ edges: 'g.json' }, { instance: 'g.json' }]) {
      const clustering = await readClustering(
        { ...keys, labels: { column: 'club' } },
        { 'g.json': graph },
      );
      assert.deepEqual(rowsOf(clustering.instance)[0], [0, Infinity, 1]);
      assert.deepEqual(namesOf(clustering), ['x', 'y', 'x']);
      const copy = writeRelabelled(clustering, clustering.labels, () => 'g.json');
      assert.deepEqual(
        rowsOf((await readClustering(copy, { 'g.json': graph })).instance),
        rowsOf(clustering.instance),
      );
    }
  });
});
