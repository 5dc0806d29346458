import assert from 'node:assert/strict';
import { codesOf, readInstance, refusal, rowsOf } from '../memoryFiles';

const read = (points, keys = '') => readInstance(`{"points": ${points}${keys}}`);

describe('JSON tables', () => {
  const shapes = {
    'comments and trailing commas': '[[1, /* x */ 2,], // first\n [3, 4], [5, 6],]',
    'quoted numbers': '[["1", "2.0"], ["3", 4], [5, " 6e0 "]]',
    'a first row of names': '[["x", "y"], [1, 2], [3, 4], [5, 6]]',
    'records with their keys in any order': '[{"x":1,"y":2}, {"y":4,"x":3}, {"x":5,"y":6}]',
    'nested records': '[{"at":{"x":1,"y":2}}, {"at":{"x":3,"y":4}}, {"at":{"x":5,"y":6}}]',
    'columns with their rows in any order': '{"x":{"0":1,"1":3,"2":5}, "y":{"2":6,"0":2,"1":4}}',
    'keys that look like integers, in the file’s order':
      '{"x":{"9":1,"2":3,"5":5}, "y":{"9":2,"2":4,"5":6}}',
    'columns named like built-ins': '{"__proto__":[1,3,5], "constructor":[2,4,6]}',
    'PowerShell’s wrapped lists':
      '[{"value":[1,2],"Count":2}, {"value":[3,4],"Count":2}, {"value":[5,6],"Count":2}]',
  };
  for (const [name, points] of Object.entries(shapes)) {
    it(`reads ${name}`, async () => {
      assert.deepEqual(rowsOf(await read(points)), [
        [1, 2],
        [3, 4],
        [5, 6],
      ]);
    });
  }

  it('reads a flat list as points on a line', async () => {
    assert.deepEqual(rowsOf(await read('[3, -1]')), [[3], [-1]]);
  });

  it('says how it read an object that could be rows or columns, and takes "orient"', async () => {
    const points = '{"a":[1,2], "b":[3,4], "c":[5,6]}';
    const guessed = await read(points);
    assert.deepEqual([guessed.ids, codesOf(guessed)], [['a', 'b', 'c'], ['assumed-layout']]);
    assert.deepEqual(rowsOf(await read(points, ', "orient": "columns"')), [
      [1, 3, 5],
      [2, 4, 6],
    ]);
    assert.deepEqual(rowsOf(await read(points, ', "columns": ["c"]')), [[5], [6]]);
    const square = '{"a":{"x":1,"y":2}, "b":{"x":3,"y":4}}';
    assert.equal((await refusal(read(square))).code, 'ambiguous-data');
  });

  it('reads GeoJSON’s longitude and latitude the right way round', async () => {
    const feature = (id, coordinates) => ({
      type: 'Feature',
      id,
      geometry: { type: 'Point', coordinates },
      properties: { people: 7 },
    });
    const features = [feature('oslo', [10.7, 59.9, 23]), feature('tokyo', [139.7, 35.7])];
    const points = { type: 'FeatureCollection', features };
    const instance = await readInstance({ points, metric: 'haversine' });
    assert.deepEqual(rowsOf(instance), [
      [59.9, 10.7],
      [35.7, 139.7],
    ]);
    assert.deepEqual(instance.ids, ['oslo', 'tokyo']);
    assert.deepEqual(rowsOf(await readInstance({ points, columns: ['people'] })), [[7], [7]]);
    const untyped = features.map(({ geometry }) => ({ geometry }));
    assert.deepEqual(rowsOf(await readInstance({ points: untyped })), rowsOf(instance));
    features[1].geometry = {
      type: 'LineString',
      coordinates: [
        [0, 0],
        [1, 1],
      ],
    };
    assert.match((await refusal(readInstance({ points }))).message, /Feature 1.*LineString/);
  });

  const faults = [
    ['null', '[[1, null], [3, 4]]', 'missing-value', 'null'],
    ['an empty string', '[[1, 2], [3, ""]]', 'missing-value', '""'],
    ['a record without a key', '[{"x":1,"y":2}, {"x":3}]', 'missing-value', '{"x":3}'],
    ['true among numbers', '[[1, 2], [3, true]]', 'not-a-number', 'true'],
    ['a list among numbers', '[[1, 2], [3, [4, 5]]]', 'not-a-number', '[4, 5]'],
    ['a short first row', '[[1], [2, 3], [4, 5]]', 'ragged-row', '[1]'],
    ['a short column', '{"x":[1,2,3], "y":[1,2]}', 'ragged-row', '"y"'],
    ['a number among rows', '[[1, 2], 3]', 'invalid-value', '3'],
    ['no rows', '[]', 'invalid-value', '[]'],
    ['a key twice in a record', '[{"x":1, "x":2}]', 'duplicate-key', '"x":2'],
    ['a key twice in the file', '[1], "points" : [2]', 'duplicate-key', '"points" :'],
    ['a missing comma', '[1 2]', 'invalid-syntax', '2'],
    ['two commas', '[1,, 2]', 'invalid-syntax', ', 2'],
    ['printed Python', '[None]', 'invalid-syntax', 'None'],
    ['a Windows path', '"data\\points.csv"', 'invalid-syntax', '"data'],
    ['deep nesting', `${'['.repeat(63)}[0`, 'too-large', '[0'],
  ];
  for (const [name, points, code, token] of faults) {
    it(`refuses ${name}, on the token`, async () => {
      const { location, ...problem } = await refusal(read(points));
      assert.equal(problem.code, code, problem.message);
      assert.equal(location.start.column - 1, '{"points": '.length + points.indexOf(token));
    });
  }

  it('calls every proper beginning of a file incomplete', async () => {
    const text = '{"k": 2, "ids": ["a\\n", "b"], "points": [[-1.5e-3, NaN], [true, null]]}';
    for (let length = 0; length < text.length; length++) {
      assert.equal((await refusal(readInstance(text.slice(0, length)))).code, 'incomplete-file');
    }
  });
});
