import assert from 'node:assert/strict';
import { exactFjrClustering } from '../../../../src/core/clustering/exactFjr';
import { assertAtMost } from '../../../oracles/assertions';
import { exactFactor, lineOf, matrixOf, placesOf, splitsOf } from './instances';

/** The least core factor of any clustering into two, of agents in crowds of these sizes. */
function bestCoreFactor(agents, counts, loss) {
  const factorOf = (labels) => exactFactor(agents, labels, 'core', loss, { k: 2 });
  // The two clusters are interchangeable, so the first agent is kept in the first.
  const splits = splitsOf(counts).filter((labels) => labels[0] === 0);
  return Math.min(...splits.map(factorOf));
}

describe('Theorem 1: under arbitrary losses the core has no finite approximation', () => {
  // Agents 0, 1 and 2 each want the next one as their only company; nobody wants agent 3.
  const agents = {
    kind: 'losses' as const,
    size: 4,
    lossOf(agent, group) {
      if (group.length !== 2 || group.includes(3)) return Infinity;
      return group.includes((agent + 1) % 3) ? 0 : 1;
    },
  };

  it('every clustering has a coalition that gains without bound', () => {
    assert.equal(bestCoreFactor(agents, [1, 1, 1, 1], 'arbitrary'), Infinity);
  });

  it('FJR can still be met', () => {
    const { labels } = exactFjrClustering(agents, { k: 2, loss: 'arbitrary' });
    assert.equal(exactFactor(agents, labels, 'fjr', 'arbitrary', { k: 2 }), 1);
  });
});

describe('Theorem 2: under the average loss no core factor below (1 + √3) / 2 can be promised', () => {
  const LIMIT = (1 + Math.sqrt(3)) / 2;

  for (const alpha of [1.1, 1.3, 1.35]) {
    it(`the best clustering of the instance for ${alpha} has a factor between that and the limit`, () => {
      const needed = Math.max(1 / (2 * (LIMIT - alpha)) + 1 / 2, 4 * alpha ** 2);
      const threshold = 2 * Math.ceil(needed / 2);
      const crowds = Object.entries({
        outcast: 1,
        middle: 1,
        left: threshold - 1,
        right: threshold - 1,
      });
      const places = placesOf(crowds);
      const agents = matrixOf(places.length, (i, j) => {
        if (places[i] === places[j]) return 0;
        return { outcast: Infinity, middle: threshold / (2 * alpha), left: 1 }[places[i]];
      });
      const best = bestCoreFactor(
        agents,
        crowds.map(([, count]) => count),
        'average',
      );
      assertAtMost(alpha, best);
      assertAtMost(best, LIMIT);
    });
  }
});

describe('Theorem 9: under the average loss the core can be empty on a line', () => {
  for (const size of [26, 40]) {
    const crowds = [
      [Infinity, 1],
      [0, 1],
      [2, size / 2 - 1],
      [3, size / 2 - 1],
    ];
    const counts = crowds.map(([, count]) => count);

    it(`no clustering of ${size} agents is in the core, though one is under the maximum loss`, () => {
      assert.ok(bestCoreFactor(lineOf(crowds), counts, 'average') > 1);
      assert.equal(bestCoreFactor(lineOf(crowds), counts, 'maximum'), 1);
    });
  }
});
