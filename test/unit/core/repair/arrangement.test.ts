import assert from 'node:assert/strict';
import { DISTANCE_LOSSES } from '../../../../src/core/factor';
import { clusterLosses } from '../../../../src/core/losses';
import { objectivesOf } from '../../../../src/core/objectives';
import { seededRandom } from '../../../../src/core/random';
import { Arrangement, NO_POINT } from '../../../../src/core/repair/annealing/arrangement';
import { movedRows } from '../../../../src/core/repair/matchLabels';
import { Penalty } from '../../../../src/core/repair/annealing/penalty';
import { priceOf } from '../../../../src/core/repair/price';
import { sampleOf } from '../../../../src/core/repair/annealing/sample';
import { pointSet } from '../../../../src/core/space/pointSet';
import { assertClose } from '../../../oracles/assertions';
import { range } from '../paper/instances';

const K = 4;
const SIZE = 120;

/** Points on a grid so coarse that each stratum holds only duplicates, which makes weights exact. */
function setUp(limit) {
  const random = seededRandom(1);
  const points = pointSet(range(SIZE).map(() => [random.below(4), random.below(4)]));
  const input = Int32Array.from(range(SIZE), () => random.below(K));
  const sample = sampleOf(points, input, limit, random, {});
  const arrangement = new Arrangement(
    sample,
    sample.rows.map((row) => input[row]),
    K,
  );
  const lifted = () => sample.pointOf.map((point) => arrangement.labels[point]);
  function* moves(count) {
    for (let step = 0; step < count; step++) {
      const [point, other] = [random.below(sample.size), random.below(sample.size)];
      const [from, to] = [arrangement.labels[point], arrangement.labels[other]];
      const partner = step % 2 ? other : NO_POINT;
      const make = () => {
        arrangement.move(point, to);
        if (partner !== NO_POINT) arrangement.move(partner, from);
      };
      if (from !== to) yield { point, from, to, partner, make };
    }
  }
  return { random, points, input, sample, arrangement, lifted, moves };
}

describe('the sample', () => {
  it('keeps to its limit, counts every agent once, and never mixes clusters of the input', () => {
    const { sample, input, lifted } = setUp(15);
    assert.equal(sample.size, 15);
    assert.deepEqual(lifted(), input);
    sample.weights.forEach((weight, point) => {
      assert.equal(sample.pointOf[sample.rows[point]], point);
      assert.equal(sample.pointOf.filter((own) => own === point).length, weight);
    });
  });
});

for (const [name, limit] of [
  ['every agent', SIZE],
  ['weighted points', SIZE - 1],
]) {
  describe(`an arrangement of ${name}`, () => {
    it('prices moves and swaps, and has losses, as the definition does', () => {
      const { points, input, sample, arrangement, lifted, moves } = setUp(limit);
      assert.equal(sample.size < SIZE / 2, limit < SIZE);
      const costOf = (labels) => objectivesOf(points, labels).withinCluster;
      for (const { point, to, partner, make } of moves(200)) {
        const predicted = arrangement.priceAfter(point, to, partner);
        make();
        const labels = lifted();
        const price = priceOf(
          costOf(labels) / costOf(input),
          movedRows(input, labels).length / SIZE,
        );
        assert.ok(Math.abs(predicted - price) < 1e-9 && Math.abs(arrangement.price - price) < 1e-9);
        const snapshot = arrangement.snapshot();
        for (const loss of DISTANCE_LOSSES) {
          const truth = clusterLosses(points, labels, loss);
          sample.rows.forEach((row, at) => assertClose(snapshot[loss][at], truth[row]));
        }
      }
    });

    for (const loss of DISTANCE_LOSSES) {
      it(`is penalised for just the moves that take a ${loss} loss above its cap`, () => {
        const { sample, arrangement, moves } = setUp(limit);
        arrangement.reset(sample.rows.map((_, point) => sample.neighbours[point] % K));
        const outcomes = new Set();
        for (const { point, to, partner, make } of moves(400)) {
          const before = arrangement.snapshot();
          const penalty = new Penalty(sample, arrangement);
          for (let at = 0; at < sample.size; at += 3)
            penalty.caps[loss][at] = 1.02 * before[loss][at] + 1e-6;
          penalty.refresh(before);
          const isAllowed = penalty.allows(point, to, partner, 0);
          make();
          const after = arrangement.snapshot()[loss];
          assert.equal(
            isAllowed,
            after.every((own, at) => own <= penalty.caps[loss][at]),
          );
          outcomes.add(isAllowed);
        }
        assert.equal(outcomes.size, 2);
      });
    }
  });
}
