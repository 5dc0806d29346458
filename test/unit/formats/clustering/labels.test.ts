import assert from 'node:assert/strict';
import { codesOf, namesOf, readClustering, refusal } from '../memoryFiles';

const points = [1, 2, 3, 4];
const ids = ['a', 'b', 'c', 'd'];
const inFile = (text, keys = {}) =>
  readClustering({ points, labels: 'l.csv', ...keys }, { 'l.csv': text });
const severitiesOf = ({ notes }) => notes.map(({ severity }) => severity);

describe('labels', () => {
  it('reads floats as the numbers they are, and text as text', async () => {
    assert.deepEqual(namesOf(await inFile('1.0e+01\n10\n-0.0\n0')), ['10', '10', '0', '0']);
    assert.deepEqual(
      namesOf(await readClustering({ points, labels: ['1.1', '1.10', '01', true] })),
      ['1.1', '1.10', '01', 'true'],
    );
    assert.deepEqual(namesOf(await inFile('North 1\nSouth 1\nNorth 1\nNorth 2')), [
      'North 1',
      'South 1',
      'North 1',
      'North 2',
    ]);
  });

  it('leaves out negative and missing labels as noise, unless told otherwise', async () => {
    const excluded = await readClustering(
      '{"points": [1,2,3,4,5], "labels": [0, -1, null, NaN, "NA"]}',
    );
    assert.deepEqual(
      [namesOf(excluded), codesOf(excluded), excluded.k],
      [['0', null, null, null, null], ['noise-excluded'], 1],
    );
    assert.deepEqual(namesOf(await inFile('NA\n""\n1\nnan', { noise: 'cluster' })), [
      'null',
      'null',
      '1',
      'null',
    ]);
    assert.equal((await inFile('NA\n""\n1\nnan', { noise: 'cluster' })).k, 2);
  });

  it('tells R’s NA from North America', async () => {
    assert.deepEqual(namesOf(await inFile('"x"\n"EU"\nNA\n"NA"\n"EU"')), ['EU', null, 'NA', 'EU']);
    assert.deepEqual(namesOf(await inFile('cluster\nEU\nNA\nNA\nEU')), ['EU', 'NA', 'NA', 'EU']);
  });

  it('takes a named column of another table', async () => {
    const text = 'k2_label,k3_label\n0,0\n0,1\n1,2\n1,2';
    assert.equal((await refusal(inFile(text))).code, 'ambiguous-data');
    assert.deepEqual(
      namesOf(await inFile(text, { labels: { path: 'l.csv', column: 'k3_label' } })),
      ['0', '1', '2', '2'],
    );
  });

  it('finds the labels in a saved model', async () => {
    const model = { cluster: [1, 1, 2, 2], centers: [[1.5], [3.5]], totss: [5] };
    assert.deepEqual(
      namesOf(await readClustering({ points, labels: 'km.json' }, { 'km.json': model })),
      ['1', '1', '2', '2'],
    );
  });

  it('never lets the labels be a feature', async () => {
    const files = { 'p.csv': 'x,km\n1.5,0\n2.5,1' };
    const { instance } = await readClustering({ points: 'p.csv', labels: { column: 'km' } }, files);
    assert.deepEqual(instance.reading.columns, ['x']);
    const both = readClustering(
      { points: 'p.csv', labels: { path: 'p.csv', column: 'km' } },
      files,
    );
    assert.equal((await refusal(both)).code, 'conflicting-keys');
  });

  const joins = [
    ['a default index and named points', ',0\n0,p\n1,p\n2,q\n3,q', ids, 'ppqq', 'position', []],
    [
      'R’s index and points numbered from 0',
      '"","x"\n"1",p\n"2",p\n"3",q\n"4",q',
      undefined,
      'ppqq',
      'position',
      [],
    ],
    [
      'names and points without any',
      'name,cluster\nd,p\nc,p\nb,q\na,q',
      undefined,
      'ppqq',
      'position',
      ['warning'],
    ],
    [
      'names beside a default index',
      ',name,cluster\n0,d,p\n1,c,p\n2,b,q\n3,a,q',
      ids,
      'qqpp',
      'id',
      [],
    ],
    [
      'ids and labels with spaces, between tabs',
      'd 1\tp\nc 1\tp\nb 1\tq\na 1\tq',
      ['a 1', 'b 1', 'c 1', 'd 1'],
      'qqpp',
      'id',
      [],
    ],
    [
      'a shuffled index and points without ids',
      ',0,\n3,p,\n2,p,\n1,q,\n0,q,',
      undefined,
      'qqpp',
      'id',
      ['warning'],
    ],
    [
      'sorted ids beside remarks',
      'id,remark,cluster\n1,w,p\n2,x,p\n3,y,q\n4,z,q',
      [3, 1, 4, 2],
      'qpqp',
      'id',
      [],
    ],
    ['labels before ids', 'p,d\np,c\nq,b\nq,a', ids, 'qqpp', 'id', []],
    [
      'sorted ids and shuffled points',
      'id,cluster\n1,p\n2,p\n3,q\n4,q',
      [3, 1, 4, 2],
      'qpqp',
      'id',
      [],
    ],
    [
      'a default index and shuffled points',
      ',0\n0,p\n1,p\n2,q\n3,q',
      [2, 0, 3, 1],
      'qpqp',
      'id',
      ['warning'],
    ],
    [
      'a default index and filtered points',
      ',0\n0,p\n1,p\n2,q\n3,q',
      [0, 2, 3, 7],
      'ppqq',
      'position',
      ['warning'],
    ],
    [
      'accents composed in two ways',
      'id,cluster\nb,p\ne\u0301,q\nc,p\nd,p',
      ['é', 'b', 'c', 'd'],
      'qppp',
      'id',
      [],
    ],
  ];
  for (const [name, text, ownIds, names, joinedBy, severities] of joins) {
    it(`joins ${name} by ${joinedBy}`, async () => {
      const clustering = await inFile(text, { ids: ownIds });
      assert.deepEqual(
        [namesOf(clustering).join(''), clustering.joinedBy, severitiesOf(clustering)],
        [names, joinedBy, severities],
      );
    });
  }

  it('joins a map whose keys were sorted as text', async () => {
    const rows = [...Array(12).keys()];
    const entries = rows
      .map(String)
      .sort()
      .map((key) => `"${key}": ${key}`);
    const clustering = await readClustering(`{"points": [${rows}], "labels": {${entries}}}`);
    assert.deepEqual([...clustering.labels], rows);
  });

  const faults = [
    ['an unknown id', 'id,cluster\na,0\nb,0\nz,1\nd,1', 'unknown-id', 'l.csv:4:1'],
    [
      'an unknown id beside a fitting index',
      ',id,cluster\n1,a,0\n0,b,0\n2,z,1\n3,d,1',
      'unknown-id',
      'l.csv:4:3',
    ],
    ['an id twice', 'id,cluster\na,0\nb,0\nb,1\nd,1', 'duplicate-id', 'l.csv:4:1'],
    ['an id left out', 'id,cluster\na,0\nb,0\nd,1', 'unassigned-point', 'a.clustering.json:1:21'],
    ['a header and one label too few', 'cluster\np\np\nq', 'label-count', 'a.clustering.json:1:21'],
    ['one label too many', '1\n0\n0\n1\n1', 'label-count', 'a.clustering.json:1:21'],
    ['nothing but noise', '-1\n-1\n-1\n-1', 'all-noise', 'a.clustering.json:1:21'],
  ];
  for (const [name, text, code, at] of faults) {
    it(`refuses ${name}`, async () => {
      const problem = await refusal(inFile(text, { ids }));
      assert.deepEqual([problem.code, problem.at], [code, at], problem.message);
    });
  }

  it('takes labels by position beside a column of the points only if that confirms the order', async () => {
    const read = (data, labels) =>
      readClustering({ points: 'p.csv', labels: 'l.csv' }, { 'p.csv': data, 'l.csv': labels });
    const namesakes = 'name,x\nann,1\nann,2\nbo,3';
    assert.deepEqual((await read(namesakes, 'name,cluster\nann,0\nann,0\nbo,1')).notes, []);
    assert.equal(
      (await refusal(read(namesakes, 'name,cluster\nbo,1\nann,0\nann,0'))).code,
      'duplicate-id',
    );
    const undeclared = await refusal(
      read('code,x\n70,1\n20,2\n50,3', 'code,cluster\n20,0\n50,0\n70,1'),
    );
    assert.match(undeclared.message, /Set "ids" to "code"/);
  });

  it('warns when every label is different', async () => {
    const rows = [1, 2, 3, 4, 5];
    assert.deepEqual(severitiesOf(await readClustering({ points: rows, labels: rows })), [
      'warning',
    ]);
  });

  it('joins by a list of ids that stands beside the labels', async () => {
    const clustering = await readClustering(
      { ids: ids.toReversed(), labels: ['p', 'p', 'q', 'q'] },
      { 'a.instance.json': { points, ids } },
    );
    assert.deepEqual([namesOf(clustering).join(''), clustering.notes], ['qqpp', []]);
  });

  it('does not join a map of names by position', async () => {
    assert.equal(
      (await refusal(readClustering({ points, labels: { a: 0, b: 0, c: 1, d: 1 } }))).code,
      'unknown-id',
    );
  });
});

describe('member lists', () => {
  const read = (clusters, ownIds?) => readClustering({ points, ids: ownIds, clusters });

  it('reads ids before row numbers', async () => {
    assert.deepEqual(
      namesOf(
        await read(
          [
            [0, 1],
            [2, 3],
          ],
          [3, 2, 1, 0],
        ),
      ),
      ['1', '1', '0', '0'],
    );
    assert.deepEqual(
      namesOf(
        await read(
          [
            [0, 1],
            [2, 3],
          ],
          ids,
        ),
      ),
      ['0', '0', '1', '1'],
    );
    assert.deepEqual(
      severitiesOf(
        await read(
          [
            [0, 1],
            [2, 3],
          ],
          [0, 1, 3, 9],
        ),
      ),
      ['warning'],
    );
  });

  it('reads what jsonlite makes of split(): rows from 1, a lone member unboxed', async () => {
    assert.deepEqual(namesOf(await read({ 1: [1, 2, 4], 2: 3 })), ['1', '1', '2', '1']);
  });

  it('counts neither an empty list nor noise as a cluster', async () => {
    const clustering = await read({ red: [0, 1, 2], blue: [], '-1': [3] });
    assert.deepEqual([clustering.k, namesOf(clustering)], [1, ['red', 'red', 'red', null]]);
  });

  const faults = [
    [[[0, 1], [2]], 'unassigned-point', /no cluster: "3"/],
    [
      [
        [0, 1],
        [2, 3, 4],
      ],
      'unknown-id',
      /"4"/,
    ],
    [
      [
        [0, 1, 1],
        [2, 3],
      ],
      'duplicate-member',
      /twice in cluster "0"/,
    ],
    [[0, 0, 1, 1], 'invalid-value', /goes in "labels"/],
    [
      [
        [0, 1],
        [2, null],
      ],
      'invalid-value',
      /A member is null/,
    ],
  ];
  for (const [clusters, code, message] of faults) {
    it(`refuses ${JSON.stringify(clusters)}`, async () => {
      const problem = await refusal(read(clusters));
      assert.equal(problem.code, code);
      assert.match(problem.message, message);
    });
  }
});
