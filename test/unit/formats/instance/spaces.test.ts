import assert from 'node:assert/strict';
import { pointSet, tablePoints } from '../../../../src/index';
import { customers, CUSTOMERS_CSV, sklearnSpaces } from '../../../oracles/customers';
import { readInstance, refusal, rowsOf } from '../memoryFiles';

const read = (keys, text = CUSTOMERS_CSV) =>
  readInstance({ points: 't.csv', ...keys }, { 't.csv': text });

function assertDistances(agents, expected) {
  const [first, ...others] = rowsOf({ agents });
  expected.forEach((distance, at) => {
    const found = Math.hypot(...first.map((value, t) => value - others[at][t]));
    assert.ok(Math.abs(found / distance - 1) < 1e-9, `${found} is not ${distance}`);
  });
}

describe('"columns" and "scale"', () => {
  for (const { columns, scale, distances } of sklearnSpaces) {
    it(`give scikit-learn's distances for ${columns} with ${scale}`, async () => {
      assertDistances((await read({ columns, scale })).agents, distances);
      assertDistances(tablePoints(customers, { columns, scale }), distances);
    });
  }

  it('take steps in one text, in any case', async () => {
    const { reading } = await read({ scale: 'Log1p, PCA( 2 )' });
    assert.deepEqual(
      [reading.scale, reading.axes],
      ['log1p, pca(2)', ['component 1', 'component 2']],
    );
  });

  it('name the coordinates, and keep real units only where they are shifted and stretched', async () => {
    const text = 'x,g\n0,b\n3,a\n1,\n';
    const encoded = await read(
      { columns: ['x', 'onehot(g)', 'ordinal(g)'], scale: 'minmax' },
      text,
    );
    assert.deepEqual(encoded.reading.axes, ['x', 'g=a', 'g=b', 'g=', 'ordinal(g)']);
    assert.deepEqual(rowsOf(encoded)[0], [0, 0, 1, 0, 0.5]);
    assert.deepEqual([encoded.columnRanges[0], encoded.reading.ignoredColumns], [[0, 3], []]);
    const logged = await read({ scale: 'log1p' }, text);
    assert.deepEqual([logged.reading.axes, logged.columnRanges], [['x (log1p)'], undefined]);
  });

  it('take null, undefined and NaN in a table as a file takes an empty cell', async () => {
    const table = { x: [1, 2, 3, 4, 5], g: ['z', null, undefined, NaN, 'a'] };
    for (const columns of [undefined, ['onehot(g)'], ['ordinal(g)']]) {
      const file = await read({ columns }, 'x,g\n1,z\n2,\n3,\n4,\n5,a\n');
      assert.deepEqual(rowsOf({ agents: tablePoints(table, { columns }) }), rowsOf(file));
    }
  });

  it('prefer a column that is named like a term', async () => {
    assert.deepEqual(rowsOf(await read({ columns: ['log1p(x)'] }, 'x,log1p(x)\n1,5\n2,6\n')), [
      [5],
      [6],
    ]);
  });

  it('order categories that are numbers by size', async () => {
    assert.deepEqual(rowsOf(await read({ columns: ['ordinal(x)'] }, 'x\n10\n9\n10.0\n')), [
      [1],
      [0],
      [1],
    ]);
  });

  it('leave what has no spread or no length as scikit-learn does', () => {
    assert.deepEqual(
      [...pointSet([1, 1, 1, 1, 9], { scale: 'robust' }).coordinates],
      [0, 0, 0, 0, 8],
    );
    assert.deepEqual(
      [
        ...pointSet(
          [
            [0, 0],
            [3e-200, 4e-200],
          ],
          { scale: 'unit' },
        ).coordinates,
      ].map((value) => value.toFixed(9)),
      [0, 0, 0.6, 0.8].map((value) => value.toFixed(9)),
    );
  });

  const refusals = [
    [{ scale: 'robuts' }, 'invalid-value', /Did you mean "robust"/, 'a.instance.json'],
    [{ scale: ['standard', 'pca(0)'] }, 'invalid-value', /pca\(N\)/, 'a.instance.json'],
    [{ scale: 'pca(3)' }, 'invalid-value', /needs 3 columns, but there are 2/, 'a.instance.json'],
    [{ scale: 'log1p' }, 'invalid-point', /"y" on line 3.*more than -1/, 't.csv:3:3'],
    [{ columns: ['log1p(y)'] }, 'invalid-point', /"y" on line 3.*more than -1/, 't.csv:3:3'],
    [{ columns: ['g'] }, 'not-a-number', /list it as "onehot\(g\)"/, 't.csv:2:5'],
    [{ columns: ['onehot(h)'] }, 'unknown-column', /no column "h"/, 'a.instance.json'],
  ];
  for (const [keys, code, message, place] of refusals) {
    it(`refuse ${JSON.stringify(keys)}`, async () => {
      const problem = await refusal(read(keys, 'x,y,g\n1,2,a\n3,-1,b\n5,0,a\n'));
      assert.equal(problem.code, code);
      assert.match(problem.message, message);
      assert.ok(problem.at.startsWith(place), problem.at);
    });
  }
});
