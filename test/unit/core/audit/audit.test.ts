import fc from 'fast-check';
import assert from 'node:assert/strict';
import { audit } from '../../../../src/core/audit/audit';
import { kMeans } from '../../../../src/core/clustering/kMeans';
import { arbitraryLosses } from '../../../../src/core/enumeration';
import { verdictOf } from '../../../../src/core/factor';
import { permutation, seededRandom } from '../../../../src/core/random';
import { pointSet } from '../../../../src/core/space/pointSet';
import { clusterings, forAll, matrixSpace } from '../../../oracles/arbitraries';
import {
  assertAtMost,
  assertClose,
  assertWitnessed,
  deadlineAfterPolls,
} from '../../../oracles/assertions';
import { bruteForceFactor, distancesBetween, lossIn } from '../../../oracles/definitions';
import { MILP_PRECISION, milpSolver } from '../../../oracles/milp';
import { blobs } from '../../../oracles/synthetic';

function clustered(shape, k) {
  const rows = blobs(shape);
  const space = pointSet(rows);
  return { rows, space, k, labels: [...kMeans(space, k, { seed: shape.seed })] };
}

describe('audit', () => {
  it('equals brute force over groups of every size, with a witness', () => {
    const cases = fc.tuple(clusterings(11), fc.constantFrom(1, 1, 1, 1.5, 2));
    forAll(cases, 600, ([{ space, distances, labels, k }, delta]) => {
      const { threshold, factors } = audit(space, labels, { k, delta });
      assert.equal(threshold, Math.ceil((delta * labels.length) / k));
      assert.equal(factors.length, 4);
      for (const factor of factors) {
        const { criterion, loss, lower, upper, exact } = factor;
        assertClose(lower, bruteForceFactor(distances, labels, threshold, criterion, loss));
        assert.ok(exact && upper === lower);
        assertWitnessed(factor, distances, labels, threshold);
      }
    });
  });

  for (const [size, dimensions, k, grid] of [
    [40, 2, 3, 0],
    [48, 5, 6, 0],
    [60, 2, 8, 1],
    [80, 3, 12, 0.5],
  ]) {
    it(`equals HiGHS on ${size} points in ${dimensions} dimensions, k = ${k}`, async () => {
      const milpFactor = await milpSolver();
      const { rows, space, labels } = clustered({ size, dimensions, grid, seed: size }, k);
      const { threshold, factors } = audit(space, labels, { k });
      assert.ok(factors.some(({ lower }) => lower > 1.1));
      for (const { criterion, loss, lower, exact } of factors) {
        const expected = milpFactor(distancesBetween(rows), labels, threshold, criterion, loss);
        assert.ok(exact);
        assertAtMost(expected, lower);
        assertAtMost(lower, expected * MILP_PRECISION);
      }
    });
  }

  it('is unchanged by permuting rows, renaming labels and scaling distances', () => {
    for (let seed = 0; seed < 6; seed++) {
      const { rows, space, labels, k } = clustered(
        { size: 70, dimensions: 3, grid: seed % 2, seed },
        4 + seed,
      );
      const expected = audit(space, labels, { k }).factors;
      const order = [...permutation(rows.length, seededRandom(seed))];
      const scaled = (by) => pointSet(rows.map((row) => row.map((value) => value * by)));
      for (const [otherSpace, otherLabels] of [
        [pointSet(order.map((row) => rows[row])), order.map((row) => labels[row])],
        [space, labels.map((label) => 100 - 7 * label)],
        [scaled(1e9), labels],
        [scaled(1e-9), labels],
      ]) {
        audit(otherSpace, otherLabels, { k }).factors.forEach((factor, i) => {
          assert.ok(factor.exact);
          assertClose(factor.lower, expected[i].lower);
        });
      }
    }
  });

  it('only ever narrows, and holds the true factor wherever it is stopped', () => {
    const { rows, space, labels, k } = clustered({ size: 220, dimensions: 4, seed: 3 }, 6);
    const distances = distancesBetween(rows);
    const updates = [];
    const final = audit(space, labels, { k, onProgress: (update) => updates.push(update) });
    assert.ok(updates.length > 3);
    [...updates, final].reduce((earlier, later) => {
      later.factors.forEach(({ lower, upper }, i) => {
        assertAtMost(earlier.factors[i].lower, lower);
        assertAtMost(upper, earlier.factors[i].upper);
      });
      return later;
    });
    for (const polls of [1, 5, 25]) {
      const { threshold, factors } = audit(space, labels, {
        k,
        deadline: deadlineAfterPolls(polls),
      });
      assert.ok(factors.some(({ exact }) => !exact));
      factors.forEach((factor, i) => {
        assertAtMost(factor.lower, final.factors[i].lower);
        assertAtMost(final.factors[i].lower, factor.upper);
        assertWitnessed(factor, distances, labels, threshold);
      });
    }
  });

  it('claims nothing when it is stopped before the losses are known', () => {
    const { space, labels, k } = clustered({ size: 3000, dimensions: 2, seed: 1 }, 3);
    const { factors, objectives } = audit(space, labels, { k, deadline: deadlineAfterPolls(1) });
    assert.equal(objectives, undefined);
    assert.deepEqual(
      factors.map(({ lower, upper, exact }) => [lower, upper, exact]),
      Array(4).fill([1, Infinity, false]),
    );
  });

  it('gives the right verdict when that is all it is asked for, at the factor itself too', () => {
    forAll(
      fc.tuple(clusterings(9), fc.constantFrom(1, 1.2, 1.5, 2)),
      300,
      ([{ space, distances, labels, k }, alpha]) => {
        const { threshold, factors } = audit(space, labels, { k, alpha, goal: 'verdict' });
        for (const factor of factors) {
          const truth = bruteForceFactor(
            distances,
            labels,
            threshold,
            factor.criterion,
            factor.loss,
          );
          assert.equal(
            verdictOf(factor, alpha),
            truth > alpha * (1 + 1e-9) ? 'violated' : 'passed',
          );
        }
      },
    );
  });

  it('finds a best coalition that is larger than the threshold', () => {
    // Any three of 7, 7, 9, 9 leave one at a mean of 4/3; all four are at 1.
    const space = pointSet([7, 19, 9, 15, 2, 7, 15, 19, 9]);
    const labels = [2, 0, 1, 2, 0, 1, 1, 0, 2];
    const { threshold, factors } = audit(space, labels, { k: 3, losses: ['average'] });
    assert.equal(threshold, 3);
    for (const { coalition } of factors) assert.deepEqual(coalition, [0, 2, 5, 8]);
  });

  it('audits a loss function by enumeration', () => {
    forAll(clusterings(8), 100, ({ distances, labels, k }) => {
      const agents = arbitraryLosses(labels.length, (agent, group) =>
        lossIn(distances, agent, group, 'average'),
      );
      const { threshold, factors } = audit(agents, labels, { k });
      assert.deepEqual(
        factors.map(({ criterion, loss }) => `${criterion} ${loss}`),
        ['fjr arbitrary', 'core arbitrary'],
      );
      for (const factor of factors) {
        assert.ok(factor.exact);
        assertClose(
          factor.lower,
          bruteForceFactor(distances, labels, threshold, factor.criterion, 'average'),
        );
        assertWitnessed({ ...factor, loss: 'average' }, distances, labels, threshold);
      }
    });
  });

  it('refuses input that has no meaning', () => {
    const space = matrixSpace([
      [0, 1],
      [1, 0],
    ]);
    assert.throws(() => audit(space, [0], { k: 2 }), /1 labels for 2 agents/);
    assert.throws(() => audit(space, [0, 1], { k: 1 }), /2 clusters, but k is 1/);
    assert.throws(() => audit(space, [0, 1], { k: 2.5 }), /k must be a whole number/);
    assert.throws(() => audit(space, [0, 1], { k: 2, alpha: 0.9 }), /alpha must be 1 or more/);
    assert.throws(() => audit(space, [0, 1], { k: 2, losses: ['mean'] }), /"mean"/);
    assert.throws(() => audit(space, [0, 1], { k: 2, criteria: ['ejr'] }), /"ejr"/);
    assert.throws(() => arbitraryLosses(21, () => 0), /up to 20 agents; there are 21/);
    assert.throws(
      () =>
        audit(
          arbitraryLosses(2, () => NaN),
          [0, 1],
          { k: 2 },
        ),
      /agent 0 in \[0\] is NaN/,
    );
  });
});
