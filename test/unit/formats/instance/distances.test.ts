import assert from 'node:assert/strict';
import { LIMITS } from '../../../../src/formats/limits';
import { codesOf, readInstance, refusal, rowsOf } from '../memoryFiles';

const read = (text) => readInstance({ distances: 'd.csv' }, { 'd.csv': text });

describe('distances', () => {
  it('reads infinity as Python, R and JSON write it', async () => {
    for (const infinity of ['Infinity', '"Infinity"', '"Inf"', '1e999']) {
      const instance = await readInstance(`{"distances": [${infinity}]}`);
      assert.deepEqual(rowsOf(instance), [
        [0, Infinity],
        [Infinity, 0],
      ]);
    }
  });

  it('allows a broken triangle inequality, with a note', async () => {
    const instance = await read(',a,b,c\na,0,1,9\nb,1,0,1\nc,9,1,0');
    assert.equal(instance.agents.isMetric, false);
    assert.deepEqual(codesOf(instance), ['not-a-metric']);
    assert.match(instance.notes[0].message, /"a" to "c" is 9.*"b"/);
  });

  it('reads an upper triangle that has no names', async () => {
    for (const text of ['0,1.5,2.5\n,0,3.5\n,,0', '0 1.5 2.5\nnan 0 3.5\nnan nan 0']) {
      assert.deepEqual(rowsOf(await read(text))[2], [2.5, 3.5, 0]);
    }
  });

  it('reads a triangle with decimal commas', async () => {
    for (const text of [
      ';a;b;c\na;0,0;;\nb;1,5;0,0;\nc;2,5;3,5;0,0',
      '0,0\n1,5 0,0\n2,5 3,5 0,0',
    ]) {
      assert.deepEqual(rowsOf(await read(text))[2], [2.5, 3.5, 0]);
    }
  });

  it('leaves out a row of sums under any name, but not a point named Total', async () => {
    const line = [0, 1, 2, 3, 4];
    const rows = line.map((i) => [`p${i}`, ...line.map((j) => Math.abs(i - j))]);
    const text = [['', ...rows.map(([name]) => name)], ...rows].join('\n');
    assert.equal((await read(`${text}\nYhteensä,10,7,6,7,10`)).agents.size, 5);
    assert.equal((await read(text.replaceAll('p4', 'Total'))).agents.size, 5);
  });

  const faults = [
    ['a triangle whose columns are reversed', 'a,b,c\n,,0\n,0,5\n0,4,6', 'missing-value', '2:1'],
    ['asymmetry', ',a,b\na,0,1\nb,2,0', 'asymmetric-matrix', '2:5'],
    ['a triangle of similarities', '1\n0.5,1\n0.6,0.4,1', 'similarity-matrix', '1:1'],
    ['a triangle with a hole', '0,,,\n5,0,,\n6,,0,\n7,3,2,0', 'missing-value', '3:3'],
    ['a negative entry', '0,-1\n-1,0', 'negative-distance', '1:3'],
    ['correlations', '1,-0.5\n-0.5,1', 'similarity-matrix', '1:1'],
    ['a diagonal', '0,5\n5,1', 'nonzero-diagonal', '2:3'],
    ['an empty cell', ',a,b\na,0,\nb,1,0', 'missing-value', '2:5'],
    ['a stand-in for infinity', '0,1.8e307\n1.8e307,0', 'not-a-number', '1:3'],
    ['coordinates', '1,2\n3,4\n5,6\n7,8', 'matrix-shape', '1:1'],
    ['a list that is not condensed', '1\n2\n3\n4', 'matrix-shape', '1:1'],
    ['columns that are not the rows', ',b,a,z\na,1,0,2\nb,0,1,2\nc,2,2,0', 'unknown-id', '1:1'],
  ];
  for (const [name, text, code, at] of faults) {
    it(`refuses ${name}`, async () => {
      const problem = await refusal(read(text));
      assert.deepEqual([problem.code, problem.at], [code, `d.csv:${at}`], problem.message);
    });
  }
});

describe('edges', () => {
  it('orders numbered nodes by number, and gives an edge the length 1', async () => {
    const instance = await readInstance({
      edges: [
        [10, 2, 0.5],
        [2, 1],
      ],
    });
    assert.deepEqual(instance.ids, ['1', '2', '10']);
    assert.deepEqual(rowsOf(instance)[0], [0, 1, 1.5]);
  });

  it('takes nodes and their order from "ids", by name or by row', async () => {
    for (const edges of [[['b', 'a', 2]], [[2, 1, 2]]]) {
      assert.deepEqual(rowsOf(await readInstance({ edges, ids: ['alone', 'a', 'b'] }))[1], [
        Infinity,
        0,
        2,
      ]);
    }
  });

  it('counts a numbered node that is on no edge', async () => {
    const instance = await readInstance({
      edges: [
        [0, 1],
        [1, 3],
      ],
    });
    assert.deepEqual([instance.agents.size, codesOf(instance)], [4, ['assumed-layout']]);
  });

  it('tells a header from a first edge', async () => {
    for (const text of ['u v\nv w', 'from,to\nu,v\nv,w', 'u v 1\nv w 1']) {
      assert.deepEqual((await readInstance({ edges: 'e.txt' }, { 'e.txt': text })).ids, [
        'u',
        'v',
        'w',
      ]);
    }
  });

  const faults = [
    [{ edges: [['a', 'z']], ids: ['a', 'b'] }, 'unknown-id'],
    [{ edges: [[0, 1, -1]] }, 'negative-distance'],
    [
      {
        edges: [
          [0, 1, 2],
          [1, 2, null],
        ],
      },
      'missing-value',
    ],
    [{ edges: [[0, 1, null]] }, 'missing-value'],
    [{ edges: [[0, 1], [2]] }, 'missing-value'],
    [
      {
        edges: [
          [0, 1],
          [2, [3, 4]],
        ],
      },
      'missing-value',
    ],
    [{ edges: [[0, 1, 2, 3]] }, 'invalid-value'],
    [
      { edges: Array.from({ length: LIMITS.matrixSize }, (_, node) => [node, node + 1]) },
      'too-large',
    ],
  ];
  for (const [instance, code] of faults) {
    it(`reports ${code} for ${JSON.stringify(instance).slice(0, 50)}`, async () => {
      assert.equal((await refusal(readInstance(instance))).code, code);
    });
  }
});
