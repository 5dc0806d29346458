import assert from 'node:assert/strict';
import { pointSet } from '../../../../src/core/space/pointSet';

describe('pointSet', () => {
  const scaled = (rows, scale) => [...pointSet(rows, { scale }).coordinates];

  it('scales by the population deviation or the range', () => {
    assert.deepEqual(scaled([1, 1, 5, 5], 'standard'), [-1, -1, 1, 1]);
    assert.deepEqual(scaled([2, 3, 6], 'minmax'), [0, 0.25, 1]);
  });

  it('makes a constant column 0, even when its mean rounds', () => {
    for (const scale of ['standard', 'minmax'])
      assert.deepEqual(scaled([0.1, 0.1, 0.1], scale), [0, 0, 0]);
  });

  it('names the point that no distance can be computed for', () => {
    assert.throws(() => pointSet([[1, 2], [3]]), /row 1 has 1 coordinates, but the first has 2/);
    assert.throws(
      () =>
        pointSet([
          [1, 2],
          [3, null],
        ]),
      { row: 1, column: 1 },
    );
    assert.throws(() => pointSet([1, 1e200]), /row 1 has the coordinate 1e\+200/);
    assert.throws(
      () =>
        pointSet(
          [
            [1, 1],
            [0, 0],
          ],
          { metric: 'cosine' },
        ),
      /row 1 is all zeros/,
    );
    assert.throws(() => pointSet([[120, 30]], { metric: 'haversine' }), /latitude 120/);
  });

  it('refuses options that do not fit', () => {
    assert.throws(() => pointSet([]), /at least one point/);
    assert.throws(() => pointSet([1], { metric: 'l2' }), /"l2"; expected one of euclidean/);
    assert.throws(() => pointSet([1], { metric: 'haversine' }), /needs 2 columns/);
    assert.throws(() => pointSet([[1, 2]], { metric: 'haversine', scale: 'minmax' }), /unscaled/);
  });
});
