import fc from 'fast-check';
import assert from 'node:assert/strict';
import { exceeds } from '../../../../src/core/factor';
import {
  intervalText,
  lowerBoundText,
  upperBoundText,
} from '../../../../src/report/wording/factorText';

describe('factor text', () => {
  for (const [factor, alpha, lower, upper] of [
    [1, 1, '1', '1'],
    [1.449, 1, '1.44', '1.45'],
    [1.15, 1, '1.15', '1.15'],
    [1.1, 1, '1.10', '1.10'],
    [2 - 1e-15, 1, '2.00', '2.00'],
    [1.0004, 1, '1.0004', '1.01'],
    [1.2004, 1.2, '1.2004', '1.21'],
    [1.2345, 1.235, '1.23', '1.235'],
    [12345678, 1, '1.23e7', '1.24e7'],
    [Infinity, 1, '∞', '∞'],
  ]) {
    it(`shows ${factor}, at alpha ${alpha}, as ${lower} from below and ${upper} from above`, () => {
      assert.equal(lowerBoundText(factor, alpha), lower);
      assert.equal(upperBoundText(factor, alpha), upper);
    });
  }

  it('never overstates a bound, or shows it on the wrong side of alpha', () => {
    const nearOne = fc.double({ min: -7, max: 5, noNaN: true }).map((power) => 1 + 10 ** power);
    const property = fc.property(nearOne, fc.constantFrom(1, 1.05, 1.125, 2), (factor, alpha) => {
      const [lower, upper] = [lowerBoundText, upperBoundText].map((f) => Number(f(factor, alpha)));
      assert.ok(!exceeds(lower, factor) && !exceeds(factor, upper) && lower > 1);
      assert.equal(exceeds(lower, alpha), exceeds(factor, alpha));
      assert.equal(exceeds(upper, alpha), exceeds(factor, alpha));
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });

  it('says how much is known', () => {
    const text = (lower, upper) => intervalText({ lower, upper, exact: lower === upper });
    assert.equal(text(1.441, 1.441), '1.44, exact');
    assert.equal(text(1.209, 1.511), 'between 1.20 and 1.52');
    assert.equal(text(1.209, Infinity), 'at least 1.20');
    assert.equal(text(1, Infinity), 'not known');
  });
});
