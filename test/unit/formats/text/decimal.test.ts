import assert from 'node:assert/strict';
import fc from 'fast-check';
import { parseDecimal } from '../../../../src/formats/text/decimal';

const parse = (text) => parseDecimal(`,${text},`, 1, text.length + 1);

describe('parseDecimal', () => {
  it('gives the same bits as Number', () => {
    const written = fc.stringMatching(/^[-+]?\d{1,20}(\.\d{0,22})?([eE][-+]?\d{1,2})?$/);
    const shortest = fc.double({ noNaN: true, noDefaultInfinity: true }).map(String);
    const property = fc.property(fc.oneof(written, shortest), (text) =>
      Object.is(parse(text), Number(text)),
    );
    fc.assert(property, { seed: 1, numRuns: 5000 });
  });

  it('refuses what Number would read as 0 or in another base', () => {
    for (const text of [
      '',
      ' ',
      '-',
      '.',
      'e5',
      '1e',
      '1e+',
      '0x10',
      '0b1',
      '1.2.3',
      '1 2',
      '1,5',
      '--1',
    ]) {
      assert.equal(parse(text), NaN, text);
    }
  });
});
