import assert from 'node:assert/strict';
import { audit } from '../../../../src/core/audit/audit';
import { planAudit } from '../../../../src/core/audit/options';
import { runAudit } from '../../../../src/core/audit/progress';
import { SearchAudit } from '../../../../src/core/audit/searchAudit';
import { kMeans } from '../../../../src/core/clustering/kMeans';
import { allRows, groupRows } from '../../../../src/core/rows';
import { coarseArena } from '../../../../src/core/search/arena';
import { populationOf } from '../../../../src/core/search/population';
import { distancesOf } from '../../../../src/core/space/distances';
import { pointSet } from '../../../../src/core/space/pointSet';
import { finish } from '../../../../src/core/task';
import { clusterings, forAll } from '../../../oracles/arbitraries';
import { assertAtMost, assertWitnessed } from '../../../oracles/assertions';
import { bruteForceFactor } from '../../../oracles/definitions';
import { blobs } from '../../../oracles/synthetic';

function auditWithArenaOf(size, space, labels, k) {
  const plan = planAudit(space, labels, { k });
  return runAudit(new SearchAudit(space, labels, plan, 'exact', size), { k });
}

describe('a coarse arena', () => {
  for (const metric of ['euclidean', 'manhattan', 'chebyshev', 'cosine', 'haversine']) {
    it(`never overstates a distance under the ${metric} metric`, () => {
      const space = pointSet(blobs({ size: 300, dimensions: 2, seed: 2 }), { metric });
      const population = populationOf(
        space,
        groupRows(kMeans(pointSet(blobs({ size: 300, dimensions: 2, seed: 2 })), 3)),
        100,
      );
      const distances = distancesOf(space);
      for (const byPairs of [false, true]) {
        const arena = finish(
          coarseArena(population, population.weights, allRows(300), { size: 40, byPairs }),
        );
        assert.equal(arena.size, 40);
        assert.equal(new Set(arena.kinds.flatMap((kinds) => [...kinds])).size, 300);
        assert.ok(arena.table.filter((gap) => gap > 0).length > 1000);
        arena.table.forEach((gap, at) => {
          const [from, to] = [Math.floor(at / 40), at % 40].map((item) => [...arena.kinds[item]]);
          const between = (a, b) => distances.between(population.sites[a], population.sites[b]);
          const least = Math.min(...from.flatMap((a) => to.map((b) => between(a, b))));
          assert.ok(byPairs ? gap === least : gap <= least);
        });
      }
    });
  }

  it('gives intervals that hold the brute-force factor', () => {
    forAll(clusterings(10), 300, ({ space, distances, labels, k }) => {
      const { threshold, factors } = auditWithArenaOf(5, space, labels, k);
      for (const factor of factors) {
        assertWitnessed(factor, distances, labels, threshold);
        assertAtMost(
          bruteForceFactor(distances, labels, threshold, factor.criterion, factor.loss),
          factor.upper,
        );
      }
    });
  });

  it('gives useful intervals round the exact factor', () => {
    const space = pointSet(blobs({ size: 400, dimensions: 2, seed: 7 }));
    const labels = kMeans(space, 6);
    const exact = audit(space, labels, { k: 6 }).factors;
    const coarse = auditWithArenaOf(60, space, labels, 6).factors;
    assert.ok(coarse.some((factor) => !factor.exact));
    coarse.forEach(({ lower, upper }, i) => {
      assertAtMost(lower, exact[i].lower);
      assertAtMost(exact[i].lower, upper);
      assertAtMost(upper, 1.5 * lower);
    });
  });
});
