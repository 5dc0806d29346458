import fc from 'fast-check';
import assert from 'node:assert/strict';
import { greedyCapture } from '../../../../src/core/clustering/greedyCapture';
import { mostCohesiveCluster } from '../../../../src/core/cohesion/mostCohesiveCluster';
import { smallestAgentBall } from '../../../../src/core/cohesion/smallestAgentBall';
import { groupLosses } from '../../../../src/core/losses';
import { assertAtMost, assertClose } from '../../../oracles/assertions';
import { exactFactor, ks, lineOf, metricSpaces, range } from './instances';

const RUNS = { seed: 3, numRuns: 300 };
const APPROXIMATION = { average: 4, maximum: 2 };
const EPSILON = 1e-6;

const captureFactor = (space, criterion, loss, options) =>
  exactFactor(space, greedyCapture(space, options.k), criterion, loss, options);

/** The paper's Figure 1, for k = 2. GreedyCapture takes the last three places first. */
const figure1 = (threshold, atMinusOne) =>
  lineOf([
    [-Infinity, 1],
    [-1, atMinusOne],
    [0, threshold - 1 - atMinusOne],
    [EPSILON, 1],
    [1, 1],
    [2 - EPSILON, threshold - 2],
  ]);

/** Figure 1 with no ε. Rows are ordered so that every tie goes the worst way. */
const figure1WithTies = (threshold) =>
  lineOf([
    [1, 1],
    [2, threshold - 2],
    [0, threshold - 1],
    [-1, 1],
    [-Infinity, 1],
  ]);

describe("Theorem 3: GreedyCapture's core factor", () => {
  it('is at most 2τ − 3 under the average loss and 2 under the maximum loss', () => {
    const property = fc.property(metricSpaces, ks, (space, k) => {
      const bound = Math.max(1, 2 * Math.ceil(space.size / k) - 3);
      assertAtMost(captureFactor(space, 'core', 'average', { k }), bound);
      assertAtMost(captureFactor(space, 'core', 'maximum', { k }), 2);
    });
    fc.assert(property, RUNS);
  });

  for (const threshold of [5, 12, 30]) {
    it(`reaches half the first bound and all of the second on Figure 1, τ = ${threshold}`, () => {
      const space = figure1(threshold, 2);
      const average = ((2 * threshold - 3) * (1 - EPSILON)) / (2 + (threshold - 1) * EPSILON);
      assertClose(captureFactor(space, 'core', 'average', { k: 2 }), average);
      const maximum = (2 * (1 - EPSILON)) / (1 + EPSILON);
      assertClose(captureFactor(space, 'core', 'maximum', { k: 2 }), maximum);
    });

    it(`reaches both bounds exactly when ties go badly, τ = ${threshold}`, () => {
      const space = figure1WithTies(threshold);
      assertClose(captureFactor(space, 'core', 'average', { k: 2 }), 2 * threshold - 3);
      assertClose(captureFactor(space, 'core', 'maximum', { k: 2 }), 2);
    });
  }
});

describe('Theorem 7: against groups of δn/k, the core factor is at most 2δ / (δ − 1)', () => {
  const bound = (delta) => (2 * delta) / (delta - 1);

  it('holds on random metrics', () => {
    const deltas = fc.constantFrom(1.1, 1.5, 2, 3);
    const property = fc.property(metricSpaces, ks, deltas, (space, k, delta) => {
      assertAtMost(captureFactor(space, 'core', 'average', { k, delta }), bound(delta));
    });
    fc.assert(property, RUNS);
  });

  it('holds where groups of n/k gain more than that', () => {
    const space = figure1WithTies(30);
    for (const delta of [1.1, 1.5]) {
      assert.ok(captureFactor(space, 'core', 'average', { k: 2 }) > bound(delta));
      assertAtMost(captureFactor(space, 'core', 'average', { k: 2, delta }), bound(delta));
    }
  });
});

for (const [loss, approximation] of Object.entries(APPROXIMATION)) {
  const widths = (space, threshold) =>
    [smallestAgentBall(space), mostCohesiveCluster(space, loss)].map((subroutine) =>
      Math.max(...groupLosses(space, subroutine(range(space.size), threshold), loss)),
    );
  const tight = figure1(60, 30);

  describe(`Lemma 1: SmallestAgentBall is within ${approximation}× of the most cohesive cluster, ${loss} loss`, () => {
    it('holds on random metrics', () => {
      const property = fc.property(metricSpaces, ks, (space, k) => {
        const [ball, best] = widths(space, Math.ceil(space.size / k));
        assertAtMost(best, ball);
        assertAtMost(ball, approximation * best);
      });
      fc.assert(property, RUNS);
    });

    it('is nearly reached on Figure 1', () => {
      const [ball, best] = widths(tight, 60);
      assertAtMost(0.97 * approximation, ball / best);
      assertAtMost(ball / best, approximation);
    });
  });

  describe(`Corollary 1: GreedyCapture is ${approximation}-FJR, ${loss} loss`, () => {
    it('holds on random metrics', () => {
      const property = fc.property(metricSpaces, ks, (space, k) => {
        assertAtMost(captureFactor(space, 'fjr', loss, { k }), approximation);
      });
      fc.assert(property, RUNS);
    });

    it('is nearly reached on Figure 1', () => {
      const factor = captureFactor(tight, 'fjr', loss, { k: 2 });
      assertAtMost(0.97 * approximation, factor);
      assertAtMost(factor, approximation);
    });
  });
}
