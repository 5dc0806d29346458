import assert from 'node:assert/strict';
import { statisticText } from '../../../../src/report/compare/comparisonText';

function textOf(statistic, isFactor = true) {
  const whole = { finite: 0, infinite: 0, unproven: 0, ...statistic };
  const trials = whole.finite + whole.infinite + whole.unproven;
  return statisticText({ isFactor, of: () => whole }, { trials });
}

describe('a statistic in words', () => {
  it('reads "1" only when every trial was fair', () => {
    assert.equal(textOf({ finite: 9, mean: 1, deviation: 0 }), '1');
    assert.equal(textOf({ finite: 9, mean: 1.001, deviation: 0.003 }), '1.00 ± 0.00');
  });

  it('counts infinite trials beside the mean of the rest', () => {
    assert.equal(textOf({ finite: 2, infinite: 3, mean: 2, deviation: 0.5 }), '2.00 ± 0.50 (3 ∞)');
    assert.equal(textOf({ infinite: 3 }), '∞');
  });

  it('gives bounds in place of a mean that would leave unproven trials out', () => {
    const some = { finite: 1, unproven: 2, mean: 1, deviation: 0 };
    const bounded = (upper) => textOf({ ...some, meanBounds: { lower: 1.209, upper } });
    assert.equal(bounded(1.511), '1.20–1.52 (2 unproven)');
    assert.equal(bounded(Infinity), '≥ 1.20 (2 unproven)');
    assert.equal(textOf(some, false), 'unknown (2 unproven)');
  });
});
