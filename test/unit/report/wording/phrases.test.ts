import assert from 'node:assert/strict';
import { counted, listed, shortened } from '../../../../src/report/wording/phrases';

describe('phrases', () => {
  it('counts', () => {
    assert.equal(counted(1, 'point'), '1 point');
    assert.equal(counted(1234567, 'point'), '1,234,567 points');
  });

  it('lists names, and says how many it leaves out', () => {
    assert.equal(listed(['a']), 'a');
    assert.equal(listed([...'abc'], 3), 'a, b and c');
    assert.equal(listed([...'abcd'], 3), 'a, b and 2 more');
  });

  it('cuts a long name without splitting a character, and shows an empty one', () => {
    assert.equal(shortened('😀'.repeat(30)), `${'😀'.repeat(19)}…`);
    assert.equal(shortened(''), '""');
  });
});
