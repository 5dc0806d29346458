import assert from 'node:assert/strict';
import { audit } from '../../../../src/core/audit/audit';
import { exactFjrClustering } from '../../../../src/core/clustering/exactFjr';
import { mostCohesiveCluster } from '../../../../src/core/cohesion/mostCohesiveCluster';
import { DeadlineError } from '../../../../src/core/deadline';
import { arbitraryLosses } from '../../../../src/core/enumeration';
import { pointSet } from '../../../../src/core/space/pointSet';
import { clusterings, forAll } from '../../../oracles/arbitraries';
import { assertAtMost, assertClose, deadlineAfterPolls } from '../../../oracles/assertions';
import { groupsOf, lossIn, worstLoss } from '../../../oracles/definitions';
import { blobs } from '../../../oracles/synthetic';

for (const loss of ['average', 'maximum']) {
  describe(`Most Cohesive Cluster, ${loss} loss`, () => {
    it('equals brute force, by distances and by enumeration', () => {
      forAll(clusterings(11), 250, ({ space, distances, k }) => {
        const remaining = [...distances.keys()].filter((row) => row !== 2);
        const threshold = Math.ceil(remaining.length / k);
        const least = Math.min(
          ...[...groupsOf(remaining, threshold)].map((group) => worstLoss(distances, group, loss)),
        );
        const byFunction = arbitraryLosses(space.size, (agent, group) =>
          lossIn(distances, agent, group, loss),
        );
        for (const agents of [space, byFunction]) {
          const group = mostCohesiveCluster(agents, loss)(remaining, threshold);
          assert.ok(group.length >= threshold && group.every((row) => remaining.includes(row)));
          assertClose(worstLoss(distances, group, loss), least);
        }
      });
    });

    const space = pointSet(blobs({ size: 240, dimensions: 5, count: 2, seed: 4 }));
    const fjrFactor = (labels) =>
      audit(space, labels, { k: 6, losses: [loss], criteria: ['fjr'] }).factors[0];

    it('gives a clustering with FJR factor 1', () => {
      const { labels, provenFactor } = exactFjrClustering(space, { k: 6, loss });
      assert.equal(provenFactor, 1);
      assert.equal(fjrFactor(labels).upper, 1);
    });

    it('says what it can still prove when time runs out', () => {
      const { labels, provenFactor } = exactFjrClustering(space, {
        k: 6,
        loss,
        deadline: deadlineAfterPolls(1),
      });
      assert.ok(provenFactor > 1 && provenFactor <= (loss === 'average' ? 4 : 2));
      assertAtMost(fjrFactor(labels).lower, provenFactor);
      const subroutine = mostCohesiveCluster(space, loss, { deadline: deadlineAfterPolls(1) });
      assert.throws(() => subroutine([...labels.keys()], 40), DeadlineError);
    });
  });
}
