import fc from 'fast-check';
import assert from 'node:assert/strict';
import { auditFjr } from '../../../../src/core/audit/auditFjr';
import { mostCohesiveCluster } from '../../../../src/core/cohesion/mostCohesiveCluster';
import { smallestAgentBall } from '../../../../src/core/cohesion/smallestAgentBall';
import { assertAtMost, assertClose } from '../../../oracles/assertions';
import {
  clustered,
  exactFactor,
  graphOf,
  lossTables,
  metricSpaces,
  range,
  worstWithin,
} from './instances';

const RUNS = { seed: 5, numRuns: 200 };

describe('Theorem 5: AuditFJR with a λ-approximation puts the FJR factor in [θ, λθ]', () => {
  const cases = [
    ['SmallestAgentBall', 'average', 4, (agents) => smallestAgentBall(agents)],
    ['SmallestAgentBall', 'maximum', 2, (agents) => smallestAgentBall(agents)],
    ['the worst subroutine allowed', 'arbitrary', 2, (agents) => worstWithin(agents, 2)],
    ['the most cohesive cluster', 'average', 1, mostCohesiveCluster],
    ['the most cohesive cluster', 'maximum', 1, mostCohesiveCluster],
    ['the most cohesive cluster', 'arbitrary', 1, mostCohesiveCluster],
  ] as const;

  for (const [name, loss, lambda, subroutineFor] of cases) {
    it(`λ = ${lambda} with ${name}, ${loss} loss`, () => {
      const instances = clustered(loss === 'arbitrary' ? lossTables : metricSpaces);
      const property = fc.property(instances, ({ agents, labels, k }) => {
        const subroutine = subroutineFor(agents, loss);
        const { theta } = auditFjr(agents, labels, { k, loss, subroutine });
        const factor = exactFactor(agents, labels, 'fjr', loss, { k });
        assertAtMost(theta, factor);
        assertAtMost(factor, Math.max(1, lambda * theta));
      });
      fc.assert(property, RUNS);
    });
  }
});

describe('Theorem 6: auditing FJR under the maximum loss decides CLIQUE', () => {
  /** Gives each vertex a cluster: itself, `size` − 2 leaves, and one more node on the first leaf. */
  function reducedFactor(vertices, edges, size) {
    const clusters = range(vertices).flatMap((vertex) => {
      const first = vertex * size;
      return [
        ...range(size - 2).map((leaf) => [first, first + 1 + leaf]),
        [first + 1, first + size - 1],
      ];
    });
    const links = edges.map(([a, b]) => [a * size, b * size]);
    const space = graphOf(vertices * size, [...clusters, ...links]);
    const labels = range(space.size).map((node) => Math.floor(node / size));
    return exactFactor(space, labels, 'fjr', 'maximum', { k: vertices });
  }

  function hasClique(candidates, edges, size) {
    const laterNeighbours = (a) =>
      candidates.filter((b) => edges.some(([u, v]) => u === a && v === b));
    return size === 0 || candidates.some((a) => hasClique(laterNeighbours(a), edges, size - 1));
  }

  for (const size of [3, 4, 5]) {
    it(`the factor is 2 if there is a clique of ${size}, and 1 if not`, () => {
      const vertices = 8;
      const pairs = range(vertices).flatMap((b) => range(b).map((a) => [a, b]));
      const answers = new Set();
      const property = fc.property(fc.subarray(pairs), (edges) => {
        const answer = hasClique(range(vertices), edges, size);
        answers.add(answer);
        assertClose(reducedFactor(vertices, edges, size), answer ? 2 : 1);
      });
      fc.assert(property, { ...RUNS, numRuns: 60 });
      assert.equal(answers.size, 2);
    });
  }
});
