import assert from 'node:assert/strict';
import { LIMITS } from '../../../../src/formats/limits';
import { loadInstance } from '../../../../src/formats/loadInstance';
import {
  codesOf,
  memoryFiles,
  placeOf,
  readInstance,
  refusal,
  rowsOf,
  uriOf,
} from '../memoryFiles';

const read = (text, keys = {}) => readInstance({ points: 'p.csv', ...keys }, { 'p.csv': text });
const lines = (header, count, line) =>
  [header, ...Array.from({ length: count }, (_, row) => line(row))].join('\n');

describe('points', () => {
  const people =
    'PassengerId,city,age,member,cluster,hours\n7,Oslo,30,True,0,40\n9,Oslo,50,False,1,20';

  it('leaves ids, text, booleans and labels out, and says so', async () => {
    const instance = await read(people);
    assert.deepEqual(instance.reading.columns, ['age', 'hours']);
    assert.deepEqual(instance.reading.ignoredColumns, ['PassengerId', 'city', 'member', 'cluster']);
    assert.deepEqual(instance.ids, ['7', '9']);
    assert.deepEqual(codesOf(instance), ['ignored-column', 'ignored-column']);
  });

  it('takes the listed columns in their order, booleans included', async () => {
    const instance = await read(people, { columns: ['hours', 'member'], scale: 'minmax' });
    assert.deepEqual(rowsOf(instance), [
      [1, 1],
      [0, 0],
    ]);
    assert.deepEqual(instance.columnRanges, [
      [20, 40],
      [0, 1],
    ]);
  });

  it('keeps measurements whose names only resemble ids or labels', async () => {
    const names = ['X', 'Y', 'acid', 'index', 'target', 'cluster_distance'];
    const instance = await read(lines(names.join(), 3, (row) => `${row + 1},1,2,0.5,-1.5,3`));
    assert.deepEqual(instance.reading.columns, names);
  });

  it('keeps ids as written', async () => {
    const ids = ['007', '7', '9007199254740993', '9007199254740992', '1.10', '1.1', '__proto__'];
    assert.deepEqual((await read(lines('id,x', ids.length, (row) => `${ids[row]},1`))).ids, ids);
    const inline = await readInstance(
      '{"points": [1, 2, 3], "ids": [9007199254740993, 2.0, 1e+05]}',
    );
    assert.deepEqual(inline.ids, ['9007199254740993', '2', '100000']);
  });

  it('puts latitude first under haversine', async () => {
    const instance = await read('lon,lat,people\n139.7,35.7,9\n10.7,59.9,1', {
      metric: 'haversine',
    });
    assert.deepEqual(rowsOf(instance)[0], [35.7, 139.7]);
  });

  it('hints at a column that drowns the rest, until a scale is chosen', async () => {
    const text = lines('age,income', 12, (row) => `${20 + 3 * row},${1000 * row * row}`);
    assert.match((await read(text)).notes[0].message, /"income".*"scale"/);
    assert.deepEqual((await read(text, { scale: 'none' })).notes, []);
  });

  it('warns of a total, a row counter and a matrix taken for points', async () => {
    const doubtful = [
      'name,x\na,1\nb,2\nTotal,3',
      lines('t,x', 12, (row) => `${row},${row % 5}`),
      '0,3,5\n3,0,4\n5,4,0',
    ];
    for (const text of doubtful) assert.equal((await read(text)).notes[0].severity, 'warning');
  });

  it('hints at misspelt keys only', async () => {
    const { notes } = await readInstance({ points: [1], metrics: 'cosine', notes: '', data: 1 });
    assert.deepEqual(
      notes.map(({ message }) => message),
      ['The key "metrics" is ignored. Did you mean "metric"?'],
    );
  });

  it('finds rows and the row under a cursor', async () => {
    const instance = await read('x,y\r\n1,2\r\n\r\n3,4\r\n');
    assert.equal(placeOf(instance.locateRow(1)), 'p.csv:4:1');
    const rowAt = (line) => instance.rowAt(uriOf('p.csv'), { line, column: 3 });
    assert.deepEqual([1, 2, 4, 9].map(rowAt), [undefined, 0, 1, undefined]);
  });

  const faults = [
    [{ points: [1], version: 2 }, 'unsupported-version', /version 2/],
    [{ pionts: [1] }, 'missing-key', /Did you mean "points"/],
    [{ points: [1], distances: [1] }, 'conflicting-keys', /"points" and "distances"/],
    [{ points: [1], k: 2.5 }, 'invalid-value', /"k" is 2.5; expected a whole number/],
    [{ points: [1], metric: 'euclidian' }, 'invalid-value', /Did you mean "euclidean"/],
    [{ points: [1, 2], ids: ['a', 'b', 'c'] }, 'id-count', /3 ids for 2 points/],
    [{ points: [1, 2], ids: ['a', 'a'] }, 'duplicate-id', /"a"/],
    [{ points: [{ age: 1 }], columns: ['Age'] }, 'unknown-column', /Did you mean "age"/],
    [
      {
        points: [
          { id: 'a', x: 1 },
          { id: 'b', x: 2 },
        ],
        ids: ['b', 'a'],
      },
      'conflicting-keys',
      /order/,
    ],
    [
      {
        points: [
          [0, 0],
          [1, 1],
        ],
        metric: 'cosine',
      },
      'invalid-point',
      /all zeros/,
    ],
    [{ points: [[139, 35]], metric: 'haversine' }, 'invalid-point', /latitude 139/],
    [{ points: 'https://example.invalid/p.csv' }, 'unreadable-file', /URL/],
    [{ points: [Array(LIMITS.dimensions + 1).fill(1)] }, 'too-large', /features/],
    [{ points: Array(LIMITS.points + 1).fill(1) }, 'too-large', /points/],
  ];
  for (const [instance, code, message] of faults) {
    it(`reports ${code} with ${message}`, async () => {
      const problem = await refusal(readInstance(instance));
      assert.equal(problem.code, code);
      assert.match(problem.message, message);
    });
  }

  it('refuses a file that is too large without reading it', async () => {
    const files = {
      ...memoryFiles({}),
      status: async () => ({ bytes: LIMITS.fileBytes + 1, version: '' }),
    };
    assert.equal((await refusal(loadInstance(uriOf('p.csv'), files))).code, 'too-large');
    assert.deepEqual(files.reads, []);
  });

  it('tells what a data file holds when it is used directly', async () => {
    const sourceOf = async (name, content) =>
      (await loadInstance(uriOf(name), memoryFiles({ [name]: content }))).reading;
    assert.equal((await sourceOf('d.csv', '0,1,2\n1,0,1\n2,1,0')).source, 'distances');
    assert.equal((await sourceOf('e.csv', 'source,target\n0,1\n1,2')).source, 'edges');
    assert.deepEqual(
      (await sourceOf('f.json', { points: [1, 2, 3], assists: [4, 5, 6] })).columns,
      ['points', 'assists'],
    );
  });
});
