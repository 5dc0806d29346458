import fc from 'fast-check';
import assert from 'node:assert/strict';
import { audit, auditWith } from '../../../../src/core/audit/audit';
import { kMeans } from '../../../../src/core/clustering/kMeans';
import { gainOf, verdictOf } from '../../../../src/core/factor';
import { clusterLosses, groupLosses } from '../../../../src/core/losses';
import { seededRandom } from '../../../../src/core/random';
import { ORDERS } from '../../../../src/core/search/orders';
import { SIZE_LIMITS } from '../../../../src/core/search/sizeLimits';
import { pointSet } from '../../../../src/core/space/pointSet';
import { Sites } from '../../../../src/core/space/sites';
import { counting, finish } from '../../../../src/core/task';
import { clusterings, curvedPoints, forAll } from '../../../oracles/arbitraries';
import {
  assertAtMost,
  assertClose,
  assertWitnessed,
  deadlineAfterPolls,
} from '../../../oracles/assertions';
import { bruteForceFactor } from '../../../oracles/definitions';
import { blobs } from '../../../oracles/synthetic';

/** Under these, a dozen points take the path that 100,000 do. */
const SHRUNK = {
  unhunted: 0,
  unpeeled: 0,
  peeledAtOnce: 1,
  leastPart: 1,
  leastQuota: 0.5,
  greatestPart: Infinity,
};

const anyClustering = fc.oneof(
  { weight: 3, arbitrary: clusterings(11) },
  clusterings(11, curvedPoints),
);

/** Helpers that take orders now and then, and answer after a random number of looks. */
function erraticCrew(seed) {
  const random = seededRandom(seed);
  const crew = {
    taken: 0,
    rest() {},
    grants: () => seed % 2 === 0,
    delegate(order, space, request) {
      assert.ok(ORDERS.includes(order));
      if (random.below(2) === 0) return undefined;
      crew.taken++;
      const done = finish(counting(order(new Sites(space).distances, structuredClone(request))));
      let looks = random.below(200);
      return { poll: () => (looks-- > 0 ? undefined : structuredClone(done)), cancel() {} };
    },
  };
  return crew;
}

describe('FactorSearch', () => {
  it('equals brute force with its size limits shrunk', () => {
    forAll(anyClustering, 400, ({ space, distances, labels, k }) => {
      const { threshold, factors } = auditWith({ limits: SHRUNK }, space, labels, { k });
      for (const factor of factors) {
        const { criterion, loss, lower, exact } = factor;
        assertClose(lower, bruteForceFactor(distances, labels, threshold, criterion, loss));
        assert.ok(exact);
        assertWitnessed(factor, distances, labels, threshold);
      }
    });
  });

  it('gives the verdict of brute force when it goes straight for alpha', () => {
    const verdicts = new Set();
    forAll(fc.tuple(anyClustering, fc.constantFrom(1, 1.2, 2)), 400, ([clustering, alpha]) => {
      const { space, distances, labels, k } = clustering;
      const resources = { limits: SHRUNK, isDirect: true };
      const result = auditWith(resources, space, labels, { k, alpha, goal: 'verdict' });
      for (const factor of result.factors) {
        const { criterion, loss, lower, upper } = factor;
        const truth = bruteForceFactor(distances, labels, result.threshold, criterion, loss);
        assertAtMost(lower, truth);
        assertAtMost(truth, upper);
        verdicts.add(verdictOf(factor, alpha));
      }
    });
    assert.deepEqual(verdicts, new Set(['passed', 'violated']));
  });

  it('equals brute force when lanes share each question', () => {
    const limits = { ...SIZE_LIMITS, lanes: 3 };
    forAll(anyClustering, 200, ({ space, distances, labels, k }) => {
      const { threshold, factors } = auditWith({ limits }, space, labels, { k });
      for (const { criterion, loss, lower, upper } of factors) {
        assertClose(lower, bruteForceFactor(distances, labels, threshold, criterion, loss));
        assert.equal(upper, lower);
      }
    });
  });

  it('ends, with the factor in its interval, when the parts it needs are too large', () => {
    let inexact = 0;
    const limits = { ...SHRUNK, greatestPart: 5 };
    forAll(anyClustering, 150, ({ space, distances, labels, k }) => {
      const options = { k, losses: ['maximum'] };
      const { threshold, factors } = auditWith({ limits }, space, labels, options);
      for (const factor of factors) {
        const { criterion, loss, upper, exact } = factor;
        assertAtMost(bruteForceFactor(distances, labels, threshold, criterion, loss), upper);
        assertWitnessed(factor, distances, labels, threshold);
        if (!exact) inexact++;
      }
    });
    assert.ok(inexact > 10);
  });

  it('gives the same factors by parts, peeling and lanes as by branch and bound alone', () => {
    for (const [metric, grid] of [
      ['euclidean', 0],
      ['manhattan', 1],
      ['haversine', 0],
    ]) {
      const rows = blobs({ size: 160, dimensions: 2, grid, seed: 5 });
      const space = pointSet(rows, { metric });
      const labels = kMeans(pointSet(rows), 4);
      const limits = { ...SHRUNK, leastPart: 8, leastQuota: 2, lanes: 2 };
      const { factors } = auditWith({ limits }, space, labels, { k: 4 });
      audit(space, labels, { k: 4 }).factors.forEach(({ lower }, i) => {
        assert.ok(factors[i].exact);
        assertClose(factors[i].lower, lower);
      });
    }
  });

  for (const [size, dimensions, grid] of [
    [300, 2, 0.2],
    [70, 40, 0],
  ]) {
    it(`finds the same witnesses whatever helpers do, in ${dimensions} dimensions`, () => {
      const rows = blobs({ size, dimensions, grid, seed: 3 });
      const labels = kMeans(pointSet(rows), 5);
      const alone = audit(pointSet(rows), labels, { k: 5 });
      assert.ok(alone.factors.some(({ coalition }) => coalition));
      for (const seed of [1, 2]) {
        const crew = erraticCrew(seed);
        assert.deepEqual(auditWith({ crew }, pointSet(rows), labels, { k: 5 }), alone);
        assert.ok(crew.taken > 5);
      }
    });
  }

  it('has true witnesses where the maximum loss is measured apart, on few of the pairs', () => {
    const space = pointSet(blobs({ size: 4200, dimensions: 2, grid: 0.02, seed: 1 }));
    const labels = Array.from({ length: space.size }, (_, row) => row % 2);
    const options = { k: 2, criteria: ['core'], losses: ['maximum'], goal: 'verdict' };
    const [{ lower, coalition }] = audit(space, labels, options).factors;
    const present = clusterLosses(space, labels, 'maximum');
    const before = coalition.map((row) => present[row]);
    assert.ok(coalition.length === 2100 && lower > 1);
    assert.equal(lower, gainOf('core', before, groupLosses(space, coalition, 'maximum')));
  });

  it('goes on from what is proven, and never reports less', () => {
    const space = pointSet(blobs({ size: 400, dimensions: 3, seed: 3 }));
    const labels = kMeans(space, 6);
    const exact = audit(space, labels, { k: 6 }).factors;
    const proven = audit(space, labels, { k: 6, deadline: deadlineAfterPolls(400) }).factors;
    assert.ok(proven.some(({ exact, lower, upper }) => !exact && lower > 1 && upper < Infinity));
    const onProgress = ({ factors }) =>
      factors.forEach(({ lower, upper }, i) => {
        assertAtMost(proven[i].lower, lower);
        assertAtMost(upper, proven[i].upper);
      });
    const resumed = auditWith({ proven }, space, labels, { k: 6, onProgress });
    resumed.factors.forEach(({ lower }, i) => assertClose(lower, exact[i].lower));
    const again = auditWith({ proven: exact }, space, labels, {
      k: 6,
      deadline: deadlineAfterPolls(1),
    });
    assert.ok(again.factors.every(({ exact }) => exact));
  });
});
