import assert from 'node:assert/strict';
import { distanceMatrix, matrixFromFlat } from '../../../../src/core/space/distanceMatrix';
import { MAX_PROVEN_SIZE } from '../../../../src/core/space/triangle';

const onLine = (size, power) =>
  Float64Array.from(
    { length: size * size },
    (_, at) => (0.1 * Math.abs((at % size) - Math.floor(at / size))) ** power,
  );

describe('distanceMatrix', () => {
  it('expands a condensed list in SciPy’s order', () => {
    const square = [
      [0, 3, 4, 5],
      [3, 0, 6, 7],
      [4, 6, 0, 8],
      [5, 7, 8, 0],
    ];
    assert.deepEqual(distanceMatrix([3, 4, 5, 6, 7, 8]), distanceMatrix(square));
  });

  it('forgives rounding at any scale', () => {
    for (const scale of [1e-9, 1, 1e9]) {
      const { distances } = distanceMatrix(
        [
          [1e-7, 2, 3],
          [2.000001, -1e-9, 4],
          [3, 4, 0],
        ].map((row) => row.map((value) => value * scale)),
      );
      assert.deepEqual([distances[0], distances[4], distances[1]], [0, 0, distances[3]]);
    }
  });

  it('does not let one huge distance excuse asymmetry among the others', () => {
    const rows = [
      [0, 1, 1, 1e12],
      [1.1, 0, 1, 1],
      [1, 1, 0, 1],
      [1e12, 1, 1, 0],
    ];
    assert.throws(() => distanceMatrix(rows), { fault: 'asymmetric', row: 0, column: 1 });
    assert.throws(
      () =>
        distanceMatrix([
          [0, Infinity],
          [1, 0],
        ]),
      { fault: 'asymmetric' },
    );
  });

  it('refuses what is no matrix', () => {
    assert.throws(
      () =>
        distanceMatrix([
          [0, null],
          [null, 0],
        ]),
      { fault: 'invalid' },
    );
    assert.throws(() => distanceMatrix([[0, 1], [1]]), /Row 1 has 1/);
    assert.throws(() => distanceMatrix([1, 2]), /condensed/);
  });

  it('claims the triangle inequality only where it is proven', () => {
    assert.equal(matrixFromFlat(onLine(30, 1), 30).matrix.isMetric, true);
    assert.equal(distanceMatrix([1, Infinity, Infinity]).isMetric, true);
    assert.equal(distanceMatrix([1, 1, Infinity]).isMetric, false);
    assert.equal(distanceMatrix([1, 1, 2.000001]).isMetric, false);
    const size = MAX_PROVEN_SIZE + 1;
    const large = matrixFromFlat(onLine(size, 1), size);
    assert.deepEqual([large.matrix.isMetric, large.shortcut], [false, undefined]);
    assert.ok(matrixFromFlat(onLine(size, 2), size).shortcut.ratio > 1.9);
  });
});
