import assert from 'node:assert/strict';
import { describeData } from '../../../../src/formats/describeData';
import {
  memoryFiles,
  namesOf,
  readClustering,
  readInstance,
  refusal,
  rowsOf,
  uriOf,
} from '../memoryFiles';

const read = (text, keys = {}) => readInstance({ points: 'p.csv', ...keys }, { 'p.csv': text });
const column = (name, cells) =>
  [name, ...cells.map((cell) => `"${cell.replaceAll('"', '""')}"`)].join('\n');
const beside = (cells) => `n,v\n${cells.map((cell, row) => `${row * row},"${cell}"`).join('\n')}`;

describe('vectors in a cell', () => {
  const spellings = {
    'a list of NumPy scalars': ['[np.float32(0.5), np.float32(0.0), np.float32(2.0)]', '[0, 1, 0]'],
    'a batch of one': ['[[0.5 0.  2. ]]', '[[0. 1. 0.]]'],
    'PyTorch tensors': [
      "tensor([0.5000, 0.0000, 2.0000], device='cuda:0')",
      'tensor([0., 1., 0.])',
    ],
    'PostgreSQL arrays': ['{0.5,0,2}', '{0,1,0}'],
    'joined numbers': ['0.5|0.0|2.0', '0.0 1.0 0.0'],
    "Spark's strings": ['[0.5,0.0,2.0]', '(3,[1],[1.0])'],
    "PySpark's objects": ['SparseVector(3, {0: 0.5, 2: 2.0})', 'DenseVector([0.0, 1.0, 0.0])'],
  };
  const rows = [
    [0.5, 0, 2],
    [0, 1, 0],
  ];
  for (const [name, cells] of Object.entries(spellings)) {
    it(`are read from ${name}`, async () =>
      assert.deepEqual(rowsOf(await read(column('v', cells))), rows));
  }

  it('are not cut apart where they stand without quotes', async () => {
    for (const text of ['v\n[0.5 0. 2.]\n[0. 1. 0.]', 'n\tv\na\t[0.5, 0, 2]\nb\t[0, 1, 0]']) {
      assert.deepEqual(rowsOf(await read(text)), rows);
    }
  });

  it("are read from Spark's JSON, dense or sparse", async () => {
    const dense = (values) => JSON.stringify({ features: { type: 1, values } });
    const sparse = JSON.stringify({ features: { type: 0, size: 3, indices: [1], values: [1] } });
    for (const second of [sparse, dense(rows[1])]) {
      const instance = await read(`${dense(rows[0])}\n${second}`);
      assert.deepEqual([rowsOf(instance), instance.notes], [rows, []]);
    }
  });

  it('are a doubt beside plain numbers, and the fix uses them alone', async () => {
    const records = JSON.stringify(rows.map((v, n) => ({ n, v })));
    for (const text of [beside(rows.map((row) => `[${row}]`)), records]) {
      const [{ severity, fix }] = (await read(text)).notes;
      const fixed = await read(text, fix.keys);
      assert.deepEqual([severity, rowsOf(fixed), fixed.notes], ['warning', rows, []]);
    }
  });

  const faults = [
    [
      ['[0.1 0.2 ... 0.8 0.9]', '[0.3 0.4 ... 0.1 0.2]'],
      'incomplete-file',
      /"v" on line 2.*tolist/,
    ],
    [['[0.1, 0.2, 0.3...', '[0.3, 0.4, 0....'], 'incomplete-file', /cut short/],
    [['[1, 2]', '[1, 2, 3]', '[3, 4]'], 'ragged-row', /line 3 is a vector of length 3/],
    [['[1, 2]', '[1, nan]'], 'missing-value', /"v.1" on line 3/],
    [['[1, 2]', '', '[3, 4]'], 'missing-value', /line 3/],
    [['  (0, 1)\t0.5', '  (0, 2)\t0.25'], 'unsupported-format', /sparse vector.*dense/],
    [['(3,[5],[1.0])', '(3,[7],[1.0])'], 'invalid-value', /indices/],
    [['(262144,[5],[1.0])', '(262144,[7],[1.0])'], 'too-large', /262144 numbers/],
  ];
  for (const [cells, code, message] of faults) {
    it(`refuses ${cells.join(' above ')}`, async () => {
      const problem = await refusal(read(column('v', cells)));
      assert.equal(problem.code, code);
      assert.match(problem.message, message);
    });
  }

  it('are refused as indices beside values, and as SciPy prints them', async () => {
    const halves = JSON.stringify([0, 1].map((at) => ({ indices: [at, 3], values: [0.5, 2] })));
    const printed = beside([
      '  (0, 1)\t0.5\n  (0, 2)\t1.5\n  (0, 3)\t2.5',
      '  (0, 1)\t0.5\n  (0, 4)\t1.5',
    ]);
    assert.match((await refusal(read(halves))).message, /sparse vector/);
    assert.match((await refusal(read(printed, { columns: ['v'] }))).message, /sparse vector/);
  });

  it('are offered as one column to choose', async () => {
    const files = memoryFiles({ 'p.csv': beside(rows.map((row) => `[${row}]`)) });
    const { columns } = await describeData(uriOf('p.csv'), files);
    assert.deepEqual(
      columns.map(({ name, isNumeric }) => [name, isNumeric]),
      [
        ['n', true],
        ['v', true],
      ],
    );
  });

  it('do not stop an audit of other columns when they are cut short', async () => {
    const text = beside(['[0.1 ... 0.9]', '[0.3 ... 0.2]']);
    assert.match((await read(text)).notes[0].message, /left out.*cut short/);
    assert.deepEqual((await read(text, { columns: ['n'] })).notes, []);
  });

  it('are not sought in labels, lists of words or lists of any length', async () => {
    for (const cells of [
      ['[a, b]', '[a, c]'],
      ['[1, 2]', '[3]', '[4, 5, 6]'],
      ['[0, 5)', '[5, 9)'],
    ]) {
      assert.deepEqual((await read(beside(cells))).ids, cells);
    }
    const cells = ['[0,5]', '[5,9]'];
    const keys = { points: 'p.csv', labels: { column: 'v' } };
    assert.deepEqual(namesOf(await readClustering(keys, { 'p.csv': beside(cells) })), cells);
  });
});

describe('a sign that a whole column shares', () => {
  const columns = [
    [
      ['$1,234', '-$5', '$-6', '($7)'],
      [1234, -5, -6, -7],
    ],
    [
      ['1.234,50 €', '7,25 €'],
      [1234.5, 7.25],
    ],
    [
      ['CHF 1’200.50', 'CHF 3'],
      [1200.5, 3],
    ],
    [
      ['12.5%', '-3 %'],
      [12.5, -3],
    ],
    [
      ['70kg', '81.5 kg'],
      [70, 81.5],
    ],
    [
      ['36 months', '60 months'],
      [36, 60],
    ],
    [
      ['21.5°C', '−3°C'],
      [21.5, -3],
    ],
  ];
  for (const [cells, numbers] of columns) {
    it(`is dropped from ${cells.join(' and ')}, with a note`, async () => {
      const instance = await read(beside(cells), { columns: ['v'] });
      assert.deepEqual(rowsOf(instance).flat(), numbers);
      assert.match(instance.notes[0].message, /in column "v" was dropped/);
    });
  }

  it('leaves an open choice of decimal mark to the user', async () => {
    const text = beside(['1.234 €', '950 €']);
    const [{ severity, fix }] = (await read(text)).notes;
    assert.deepEqual([severity, rowsOf(await read(text, fix.keys))[0][1]], ['warning', 1234]);
    assert.match((await refusal(read(beside(['1,234 kg', '2,500 kg'])))).message, /"decimal"/);
  });

  it('is not found in mixed units or in codes', async () => {
    assert.equal((await refusal(read(beside(['$5', '€6'])))).code, 'not-a-number');
    assert.deepEqual((await read(beside(['12A', '14A']))).reading.columns, ['n']);
  });
});
