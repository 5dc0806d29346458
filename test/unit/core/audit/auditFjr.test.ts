import assert from 'node:assert/strict';
import { auditFjr } from '../../../../src/core/audit/auditFjr';
import { paperAudit } from '../../../../src/core/audit/paperAudit';
import { kMeans } from '../../../../src/core/clustering/kMeans';
import { smallestAgentBall } from '../../../../src/core/cohesion/smallestAgentBall';
import { clusterLosses } from '../../../../src/core/losses';
import { pointSet } from '../../../../src/core/space/pointSet';
import { clusterings, forAll } from '../../../oracles/arbitraries';
import {
  assertAtMost,
  assertClose,
  assertWitnessed,
  deadlineAfterPolls,
} from '../../../oracles/assertions';
import { bruteForceFactor, distancesBetween } from '../../../oracles/definitions';
import { literalAuditFjr } from '../../../oracles/literal';
import { blobs } from '../../../oracles/synthetic';

/** Both sides start from the same losses, so that rounding cannot break a tie two ways. */
function literalTheta({ space, distances, labels, k }, loss) {
  return literalAuditFjr(distances, labels, k, loss, [...clusterLosses(space, labels, loss)]);
}

function clusteredBlobs(shape, k) {
  const rows = blobs(shape);
  const space = pointSet(rows);
  return { space, distances: distancesBetween(rows), labels: kMeans(space, k), k };
}

for (const loss of ['average', 'maximum']) {
  describe(`AuditFJR, ${loss} loss`, () => {
    it('gives the θ of the literal algorithm, by itself and through a subroutine', () => {
      forAll(clusterings(16), 300, (clustering) => {
        const { space, labels, k } = clustering;
        const expected = literalTheta(clustering, loss);
        assertClose(auditFjr(space, labels, { k, loss }).theta, expected);
        assertClose(
          auditFjr(space, labels, { k, loss, subroutine: smallestAgentBall(space) }).theta,
          expected,
        );
      });
    });

    it('does so when more agents leave than a centre looks ahead', () => {
      for (const grid of [0, 2]) {
        const clustering = clusteredBlobs({ size: 260, dimensions: 2, count: 2, grid, seed: 5 }, 9);
        const { space, labels, k } = clustering;
        assertClose(auditFjr(space, labels, { k, loss }).theta, literalTheta(clustering, loss));
      }
    });

    it('brackets the true factor, and claims an upper bound only in a metric', () => {
      forAll(clusterings(9), 200, (clustering) => {
        const { space, distances, labels, k } = clustering;
        const { threshold, factors } = paperAudit(space, labels, { k, losses: [loss] });
        const [factor] = factors;
        assertClose(factor.lower, Math.max(1, literalTheta(clustering, loss)));
        assertAtMost(bruteForceFactor(distances, labels, threshold, 'fjr', loss), factor.upper);
        assertWitnessed(factor, distances, labels, threshold);
        if (space.kind === 'matrix') assert.equal(factor.upper, Infinity);
        else assertAtMost(factor.upper, factor.lower * (loss === 'average' ? 4 : 2));
      });
    });

    it('claims no upper bound when it is cut short', () => {
      const { space, labels, k } = clusteredBlobs({ size: 400, dimensions: 2, seed: 1 }, 5);
      const { factors } = paperAudit(space, labels, {
        k,
        losses: [loss],
        deadline: deadlineAfterPolls(5),
      });
      assert.equal(factors[0].upper, Infinity);
    });
  });
}
