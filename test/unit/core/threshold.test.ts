import assert from 'node:assert/strict';
import { entitlementThreshold } from '../../../src/core/threshold';

describe('entitlementThreshold', () => {
  it('rounds n/k up', () => {
    assert.deepEqual(
      [
        [150, 5],
        [151, 5],
        [3, 7],
      ].map(([n, k]) => entitlementThreshold(n, k)),
      [30, 31, 1],
    );
  });

  it('takes delta as the decimal that was written', () => {
    assert.equal(entitlementThreshold(100, 10, 1.1), 11);
    assert.equal(entitlementThreshold(100, 10, 1.1000001), 12);
    assert.equal(entitlementThreshold(100, 10, 12.5), 125);
  });

  it('refuses a delta below 1', () => {
    assert.throws(() => entitlementThreshold(10, 2, 0.5), /delta must be/);
  });
});
