import fc from 'fast-check';
import assert from 'node:assert/strict';
import { exactFjrClustering } from '../../../../src/core/clustering/exactFjr';
import { greedyCapture } from '../../../../src/core/clustering/greedyCapture';
import { greedyCohesiveClustering } from '../../../../src/core/clustering/greedyCohesive';
import { smallestDiameterClustering } from '../../../../src/core/clustering/smallestDiameter';
import { pointSet } from '../../../../src/core/space/pointSet';
import { assertAtMost } from '../../../oracles/assertions';
import { exactFactor, ks, lines, lossTables, metricSpaces, worstWithin } from './instances';

const RUNS = { seed: 4, numRuns: 200 };

describe('Theorem 4: GreedyCohesiveClustering is as close to FJR as its subroutine is to the best', () => {
  for (const loss of ['average', 'maximum', 'arbitrary'] as const) {
    it(`meets FJR exactly with the most cohesive cluster, ${loss} loss`, () => {
      const instances = loss === 'arbitrary' ? lossTables : metricSpaces;
      const property = fc.property(instances, ks, (agents, k) => {
        const { labels } = exactFjrClustering(agents, { k, loss });
        assert.equal(exactFactor(agents, labels, 'fjr', loss, { k }), 1);
      });
      fc.assert(property, RUNS);
    });
  }

  for (const lambda of [1.5, 3]) {
    it(`stays within ${lambda}, and comes to it, with the worst ${lambda}-approximation`, () => {
      const factors = fc
        .sample(fc.tuple(lossTables, ks), { ...RUNS, numRuns: 600 })
        .map(([agents, k]) => {
          const labels = greedyCohesiveClustering(agents, k, worstWithin(agents, lambda));
          return exactFactor(agents, labels, 'fjr', 'arbitrary', { k });
        });
      assertAtMost(Math.max(...factors), lambda);
      assertAtMost(0.8 * lambda, Math.max(...factors));
    });
  }
});

describe('Theorem 8: on a line, SmallestDiameter is in the core under the maximum loss', () => {
  const coreFactor = (points, labels, k) => exactFactor(points, labels, 'core', 'maximum', { k });

  it('holds on random lines', () => {
    const property = fc.property(lines, ks, (points, k) => {
      assert.equal(coreFactor(points, smallestDiameterClustering(points, k), k), 1);
    });
    fc.assert(property, { ...RUNS, numRuns: 500 });
  });

  it('holds on a line where GreedyCapture is outside the core', () => {
    const points = pointSet([-1000, -10, -10, 0, 1, 10, 19, 19]);
    assert.ok(coreFactor(points, greedyCapture(points, 2), 2) > 1.5);
    assert.equal(coreFactor(points, smallestDiameterClustering(points, 2), 2), 1);
  });
});
