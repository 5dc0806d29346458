import assert from 'node:assert/strict';
import { exceeds, verdictOf } from '../../../src/core/factor';

describe('verdicts', () => {
  it('tolerate no factor above 1 by default', () => {
    assert.equal(verdictOf({ lower: 10, upper: 10 }), 'violated');
    assert.equal(verdictOf({ lower: 1, upper: 10 }), 'undecided');
    assert.equal(verdictOf({ lower: 1, upper: 1 }), 'passed');
  });

  it('never come from a comparison with NaN', () => {
    assert.throws(() => exceeds(NaN, 1), RangeError);
    assert.throws(() => exceeds(10, NaN), RangeError);
    assert.throws(() => verdictOf({ lower: 1, upper: NaN }), RangeError);
    assert.throws(() => verdictOf({}), RangeError);
  });
});
