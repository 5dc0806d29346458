import fc from 'fast-check';
import assert from 'node:assert/strict';
import { selectBetween, selectLeast } from '../../../../src/core/kernels/selection';
import { forAll } from '../../../oracles/arbitraries';

describe('weighted selection', () => {
  it('finds the values in a range, ends included, and weighs those below', () => {
    const values = Float64Array.of(5, 1, 3, Infinity, 2, 4, 0, 3);
    const weights = Float64Array.of(1, 10, 1, 1, 1, 1, 100, 1);
    const { positions, weightBelow } = selectBetween(values, weights, 7, [2, 4]);
    assert.deepEqual([[...positions], weightBelow], [[2, 4, 5], 110]);
  });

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
      const rim = sorted[need - 1] ?? Infinity;
      const total = rim === Infinity ? Infinity : sorted.subarray(0, need).reduce((a, b) => a + b);
      assert.deepEqual(selectLeast(values, weights, values.length, need), { rim, total });
    });
  });
});
