import assert from 'node:assert/strict';
import { fileVersion } from '../../../../src/runtime/disk/fileVersion';

describe('fileVersion', () => {
  const SAVED = 1_700_000_000_000;

  it('changes with the size or either time, and otherwise stays', () => {
    const version = fileVersion(5, [SAVED, 0]);
    assert.equal(fileVersion(5, [SAVED, 0]), version);
    assert.notEqual(fileVersion(6, [SAVED, 0]), version);
    assert.notEqual(fileVersion(5, [SAVED + 2000, 0]), version);
    assert.notEqual(fileVersion(5, [SAVED, SAVED + 1]), version);
  });

  it('does not trust a coarse time while a second save could get the same one', () => {
    const repeats = (times, now) => fileVersion(5, times, now) === fileVersion(5, times, now);
    assert.ok(!repeats([SAVED, 0], SAVED + 1500));
    assert.ok(!repeats([SAVED], SAVED - 1500));
    assert.ok(repeats([SAVED, 0], SAVED + 2500));
    assert.ok(repeats([SAVED + 0.25, SAVED + 0.25], SAVED + 1));
  });
});
