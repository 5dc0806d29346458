import assert from 'node:assert/strict';
import { audit } from '../../../../src/core/audit/audit';
import { kMeans } from '../../../../src/core/clustering/kMeans';
import { DISTANCE_LOSSES } from '../../../../src/core/factor';
import { clusterLosses } from '../../../../src/core/losses';
import { seededRandom } from '../../../../src/core/random';
import { worstBounds } from '../../../../src/core/repair/assessment';
import { repair } from '../../../../src/core/repair/repair';
import { distanceMatrix } from '../../../../src/core/space/distanceMatrix';
import { pointSet } from '../../../../src/core/space/pointSet';
import { assertAtMost } from '../../../oracles/assertions';
import { range } from '../paper/instances';

/** Work looks at its deadline every so many steps, so this counts steps. It ends at the first result. */
function within(polls) {
  return {
    deadline: { secondsLeft: () => Math.max(0, polls--) },
    onProgress: ({ moved }) => (polls = moved.length > 0 ? 0 : polls),
  };
}

/** The same, up to the first result that meets the goal. */
function untilProven(space, start, options, polls = 20_000) {
  const deadline = { secondsLeft: () => Math.max(0, polls--) };
  const onProgress = ({ proven }) => (polls = proven ? 0 : polls);
  return repair(space, start, { ...options, deadline, onProgress });
}

const random = seededRandom(6);
const skewed = pointSet(range(1200).map(() => [random.fraction() ** 3, random.fraction() ** 3]));
const k = 5;
const labels = kMeans(skewed, k);

describe('repair of many points', () => {
  for (const loss of DISTANCE_LOSSES) {
    it(`proves FJR at little cost under the ${loss} loss`, () => {
      const options = { k, losses: [loss] };
      const result = untilProven(skewed, labels, options);
      assert.ok(result.proven && result.moved.length > 0);
      const [factor] = audit(skewed, result.labels, { ...options, criteria: ['fjr'] }).factors;
      assert.equal(factor.upper, 1);
      const [before, after] = [result.before, result.after].map((each) => each.objectives);
      assertAtMost(after.withinCluster, 1.15 * before.withinCluster);
    });
  }

  it('splits a cluster where k allows more', () => {
    const result = untilProven(skewed, kMeans(skewed, 2), { k });
    assert.ok(result.proven && new Set(result.labels).size > 2);
  });

  it('proves FJR where many points coincide, which leaves no margin', () => {
    const places = range(3000).map(() => range(2).map(() => random.below(1 + random.below(9))));
    const grid = pointSet(places);
    const result = untilProven(grid, kMeans(grid, 6), { k: 6 });
    assert.ok(result.proven && result.moved.length > 0);
    assert.equal(worstBounds(audit(grid, result.labels, { k: 6 }).factors, 'fjr').upper, 1);
  });

  it('parts points that are infinitely far apart', () => {
    const gap = (i, j) => (i % 3 === j % 3 ? Math.abs(i - j) : Infinity);
    const islands = distanceMatrix(range(450).map((i) => range(450).map((j) => gap(i, j))));
    const mixed = range(450).map((row) => (row < 30 ? 0 : row % 3));
    const result = untilProven(islands, mixed, { k: 3 });
    assert.ok(result.proven);
    assert.deepEqual(
      [...result.labels],
      range(450).map((row) => row % 3),
    );
  });

  it('keeps to the limit on harm for every point, watched or not', () => {
    const result = repair(skewed, labels, { k, maxHarm: 2, ...within(20_000) });
    assert.ok(result.moved.length > 0);
    const before = clusterLosses(skewed, labels, 'average');
    for (const rung of result.ladder) {
      const after = clusterLosses(skewed, rung.labels, 'average');
      after.forEach((loss, row) => assertAtMost(loss, 2 * before[row]));
    }
  });

  it('returns the input or a result that is proven fairer, wherever it is cut short', () => {
    const outcomes = new Set();
    for (const polls of [0, 30, 300, 3000]) {
      const { moved, before, after } = repair(skewed, labels, { k, ...within(polls) });
      const [was, is] = [before, after].map(({ factors }) => worstBounds(factors, 'fjr'));
      assert.ok(moved.length === 0 || is.upper < was.lower);
      outcomes.add(moved.length > 0);
    }
    assert.equal(outcomes.size, 2);
  });
});
