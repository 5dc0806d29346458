import assert from 'node:assert/strict';
import { audit } from '../../../../src/core/audit/audit';
import { kMeans } from '../../../../src/core/clustering/kMeans';
import { DISTANCE_LOSSES } from '../../../../src/core/factor';
import { clusterLosses } from '../../../../src/core/losses';
import { seededRandom } from '../../../../src/core/random';
import { worstBounds } from '../../../../src/core/repair/assessment';
import { repair } from '../../../../src/core/repair/repair';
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

const random = seededRandom(6);
const skewed = pointSet(range(1200).map(() => [random.fraction() ** 3, random.fraction() ** 3]));
const k = 5;
const labels = kMeans(skewed, k);

describe('repair of a sample, lifted to all points', () => {
  for (const loss of DISTANCE_LOSSES) {
    it(`proves FJR at little cost under the ${loss} loss`, () => {
      const options = { k, losses: [loss] };
      const result = repair(skewed, labels, { ...options, ...within(4000) });
      assert.ok(result.proven && result.moved.length > 0);
      const [factor] = audit(skewed, result.labels, { ...options, criteria: ['fjr'] }).factors;
      assert.equal(factor.upper, 1);
      const [before, after] = [result.before, result.after].map((each) => each.objectives);
      assertAtMost(after.withinCluster, 1.15 * before.withinCluster);
    });
  }

  it('keeps to the limit on harm for the points outside the sample too', () => {
    const result = repair(skewed, labels, { k, maxHarm: 2, ...within(4000) });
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
