import fc from 'fast-check';
import assert from 'node:assert/strict';
import { Selector, sumOfLeast } from '../../../src/core/selection';
import { forAll } from '../../oracles/arbitraries';

describe('weighted selection', () => {
  it('agrees with sorting', () => {
    const entry = fc.tuple(fc.oneof(fc.nat(9), fc.nat(1e6), fc.constant(Infinity)), fc.nat(3));
    const cases = fc.tuple(
      fc.array(entry, { maxLength: 900, size: 'max' }),
      fc.integer({ min: 1, max: 900 }),
    );
    forAll(cases, 200, ([entries, need]) => {
      const values = Float64Array.from(entries, ([value]) => value);
      const weights = Float64Array.from(entries, ([, weight]) => weight);
      const sorted = Float64Array.from(
        entries.flatMap(([value, weight]) => Array(weight).fill(value)),
      ).sort();
      const quantile = new Selector(values.length).quantile(values, weights, values.length, need);
      assert.equal(quantile, sorted[need - 1] ?? Infinity);
      const total =
        need > sorted.length ? Infinity : sorted.subarray(0, need).reduce((a, b) => a + b);
      assert.equal(sumOfLeast(values, weights, values.length, need, quantile), total);
    });
  });
});
