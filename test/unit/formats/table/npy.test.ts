import assert from 'node:assert/strict';
import { readInstance, refusal } from '../memoryFiles';

function read(descr, shape, data = Buffer.alloc(64), keys = {}) {
  const header = `{'descr': ${descr}, 'fortran_order': False, 'shape': (${shape}), }\n`;
  const start = Buffer.from(
    `\x93NUMPY\x01\x00${String.fromCharCode(header.length)}\x00${header}`,
    'latin1',
  );
  return readInstance({ points: 'p.npy', ...keys }, { 'p.npy': Buffer.concat([start, data]) });
}

describe('NPY files', () => {
  it('keeps every digit of a 64-bit id', async () => {
    const data = Buffer.from(BigInt64Array.of(9007199254740993n, 1n, 9007199254740992n, 2n).buffer);
    assert.deepEqual((await read("'<i8'", '2, 2', data, { ids: 0 })).ids, [
      '9007199254740993',
      '9007199254740992',
    ]);
  });

  const faults = [
    ['pickled objects', "'|O'", '2,', 'unsupported-format'],
    ['complex numbers', "'<c16'", '2,', 'unsupported-format'],
    ['a structured array', "[('x', '<f8')]", '2,', 'unsupported-format'],
    ['three dimensions', "'<f8'", '2, 2, 2', 'invalid-value'],
    ['data that ends early', "'<f8'", '5, 2', 'incomplete-file'],
    ['a shape past the limits, before allocating', "'<f8'", '4000000000, 4000', 'too-large'],
  ];
  for (const [name, descr, shape, code] of faults) {
    it(`refuses ${name}`, async () => assert.equal((await refusal(read(descr, shape))).code, code));
  }

  it('names the row and column of a NaN', async () => {
    const data = Buffer.from(Float64Array.of(1, 2, NaN, 4).buffer);
    assert.match((await refusal(read("'<f8'", '2, 2', data))).message, /Column 0 of row 1 .*NaN/);
  });
});
