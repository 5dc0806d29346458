import assert from 'node:assert/strict';
import { kMeansPrice } from '../../../../src/core/compare/kMeansPrice';
import { objectivesOf } from '../../../../src/core/objectives';
import { seededRandom } from '../../../../src/core/random';
import { pointSet } from '../../../../src/core/space/pointSet';

/** Three far clouds, and labels that leave a tenth of the first two in the third's cluster. */
function clouds(size: number) {
  const random = seededRandom(1);
  const truth = Int32Array.from({ length: size }, (_, row) => row % 3);
  const points = pointSet(
    Array.from(truth, (cloud) => [20 * cloud + random.fraction(), random.fraction()]),
  );
  const leftovers = truth.map((cloud, row) => (row % 30 < 2 ? 2 : cloud));
  const ratio = objectivesOf(points, leftovers).kMeans / objectivesOf(points, truth).kMeans;
  return { points, truth, leftovers, ratio };
}

describe('the price against k-means', () => {
  it('is the ratio of the k-means objectives, and names a cluster of leftovers', () => {
    const { points, truth, leftovers, ratio } = clouds(300);
    const price = kMeansPrice(points, leftovers, 3);
    assert.ok(Math.abs(price.ratio / ratio - 1) < 1e-9);
    assert.deepEqual([price.isSampled, price.loosest.label, price.loosest.points], [false, 2, 0.4]);
    assert.deepEqual(kMeansPrice(points, truth, 3), { ratio: 1, isSampled: false });
  });

  it('is estimated on a sample of large data', () => {
    const { points, leftovers, ratio } = clouds(9000);
    const price = kMeansPrice(points, leftovers, 3);
    assert.ok(price.isSampled && Math.abs(price.ratio / ratio - 1) < 0.1);
  });

  it('is left unsaid where k-means costs nothing', () => {
    assert.equal(
      kMeansPrice(pointSet([[0], [0], [5], [5]]), Int32Array.of(0, 1, 0, 1), 2),
      undefined,
    );
  });
});
