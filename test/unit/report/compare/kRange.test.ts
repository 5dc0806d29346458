import assert from 'node:assert/strict';
import fc from 'fast-check';
import { kRangeText, parseKRange } from '../../../../src/report/compare/kRange';

describe('a range of k', () => {
  it('is read with steps and lists', () => {
    assert.deepEqual(parseKRange('2..4, 5..16:5,40'), [2, 3, 4, 5, 10, 15, 40]);
  });

  it('is refused when empty, backwards, fractional or enormous', () => {
    for (const text of ['', '0', '3,', '5..4', '1..5:0', '2.5', '-1', '1..999999999', '5-25']) {
      assert.equal(parseKRange(text), undefined, text);
    }
  });

  it('is written so that it reads back', () => {
    assert.equal(kRangeText([2, 3, 4, 5, 12]), '2..5, 12');
    const sets = fc.uniqueArray(fc.integer({ min: 1, max: 15 }), { minLength: 1 });
    const property = fc.property(sets, (ks) => {
      ks.sort((a, b) => a - b);
      assert.deepEqual(parseKRange(kRangeText(ks)), [...ks]);
    });
    fc.assert(property, { seed: 1 });
  });
});
