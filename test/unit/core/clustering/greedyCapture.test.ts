import assert from 'node:assert/strict';
import { greedyCapture } from '../../../../src/core/clustering/greedyCapture';
import { greedyCohesiveClustering } from '../../../../src/core/clustering/greedyCohesive';
import { smallestAgentBall } from '../../../../src/core/cohesion/smallestAgentBall';
import { DeadlineError } from '../../../../src/core/deadline';
import { distancesOf } from '../../../../src/core/space/distances';
import { pointSet } from '../../../../src/core/space/pointSet';
import { clusterings, forAll } from '../../../oracles/arbitraries';
import { deadlineAfterPolls } from '../../../oracles/assertions';
import { distancesBetween } from '../../../oracles/definitions';
import { literalGreedyCapture, literalSmallestBall } from '../../../oracles/literal';
import { blobs, survey, uniformCube } from '../../../oracles/synthetic';

function allDistances(space) {
  const distances = distancesOf(space);
  return Array.from({ length: space.size }, (_, i) => {
    const row = new Float64Array(space.size);
    distances.row(i, row);
    return row;
  });
}

describe('GreedyCapture', () => {
  it('gives the labels of the literal algorithm, ties included', () => {
    forAll(clusterings(30), 400, ({ space, distances, k }) => {
      assert.deepEqual([...greedyCapture(space, k)], literalGreedyCapture(distances, k));
    });
  });

  const size = 700;
  for (const [name, rows, metric] of [
    ['blobs', blobs({ size, dimensions: 2, seed: 1 }), 'euclidean'],
    ['a grid', blobs({ size, dimensions: 2, grid: 0.3, seed: 2 }), 'manhattan'],
    ['even density', uniformCube({ size, dimensions: 2, seed: 3 }), 'chebyshev'],
    ['a survey', survey({ size, seed: 4 }), 'euclidean'],
    ['many dimensions', blobs({ size, dimensions: 41, seed: 5 }), 'euclidean'],
    ['directions', blobs({ size, dimensions: 3, seed: 6 }), 'cosine'],
    ['places', blobs({ size, dimensions: 2, grid: 0.1, seed: 7 }), 'haversine'],
  ]) {
    it(`does so where pruning bites: ${name}, ${metric}`, () => {
      const space = pointSet(rows, { metric });
      for (const k of [3, 11]) {
        assert.deepEqual(
          [...greedyCapture(space, k)],
          literalGreedyCapture(allDistances(space), k),
        );
      }
    });
  }

  it('stops at the deadline', () => {
    const space = pointSet(blobs({ size: 3000, dimensions: 8, seed: 1 }));
    assert.throws(
      () => greedyCapture(space, 4, { deadline: deadlineAfterPolls(3) }),
      DeadlineError,
    );
  });
});

describe('SmallestAgentBall', () => {
  it('stays right when agents return or the threshold falls between calls', () => {
    const rows = blobs({ size: 200, dimensions: 2, seed: 9 });
    const ball = smallestAgentBall(pointSet(rows));
    const everyone = [...rows.keys()];
    const odd = everyone.filter((row) => row % 2);
    for (const [remaining, threshold] of [
      [odd, 40],
      [everyone, 40],
      [everyone, 5],
    ]) {
      assert.deepEqual(
        ball(remaining, threshold),
        literalSmallestBall(distancesBetween(rows), remaining, threshold),
      );
    }
  });
});

describe('GreedyCohesiveClustering', () => {
  it('takes groups above the threshold as they come', () => {
    const labels = greedyCohesiveClustering({ size: 6 }, 3, (remaining) => remaining.slice(-3));
    assert.deepEqual([...labels], [1, 1, 1, 0, 0, 0]);
  });

  it('refuses a group that is too small, repeats a row or is taken already', () => {
    for (const subroutine of [(rows) => [rows[0]], (rows) => [rows[0], rows[0]], () => [0, 1]]) {
      assert.throws(
        () => greedyCohesiveClustering({ size: 6 }, 3, subroutine),
        /must return 2 or more/,
      );
    }
  });
});
