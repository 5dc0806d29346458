import assert from 'node:assert/strict';
import { auditFjr } from '../../src/core/audit/auditFjr';
import { greedyCapture } from '../../src/core/clustering/greedyCapture';
import { greedyCohesiveClustering } from '../../src/core/clustering/greedyCohesive';
import { kMeans } from '../../src/core/clustering/kMeans';
import { membersOf } from '../../src/core/cohesion/ball';
import { selectLeast } from '../../src/core/kernels/selection';
import { distancesOf } from '../../src/core/space/distances';
import { pointSet } from '../../src/core/space/pointSet';
import { blobs, uniformCube } from '../oracles/synthetic';
import { against, duration, peakMegabytes, timed } from './measure';

const K = 10;

/** SmallestAgentBall with no pruning: a row of distances and a selection for every agent. */
function plainSmallestBall(space) {
  const distances = distancesOf(space);
  const row = new Float64Array(space.size);
  const ones = new Float64Array(space.size).fill(1);
  return (remaining, threshold) => {
    const rows = Int32Array.from(remaining);
    let best = { centre: -1, radius: Infinity };
    for (const centre of rows) {
      distances.gather(centre, rows, rows.length, row);
      const radius = selectLeast(row, ones, rows.length, threshold).rim;
      if (radius < best.radius) best = { centre, radius };
    }
    return [...membersOf(best, distances, rows, threshold).sort()];
  };
}

export function captureBenchmarks({ data, withBaseline }) {
  /** Times `tuned` on all rows, and against `plain` on as many as that can manage. */
  const compared =
    ({ rows, limit, megabytes = Infinity, baselineRows = Infinity, prepare, tuned, plain }) =>
    () => {
      const all = rows();
      const input = prepare(all);
      const { seconds } = timed(() => tuned(input));
      const peak = peakMegabytes();
      const figures = [`${duration(seconds)}, peak ${peak} MB`];
      if (withBaseline) {
        const some = all.slice(0, baselineRows);
        const [fast, slow] = [tuned, plain].map((method) => {
          const fresh = prepare(some);
          return timed(() => method(fresh));
        });
        assert.deepEqual(fast.result, slow.result);
        figures.push(
          against(`unpruned on ${some.length} rows, same result`, slow.seconds, fast.seconds),
        );
      }
      const target = [limit && `${limit} s`, megabytes < Infinity && `${megabytes} MB`]
        .filter(Boolean)
        .join(', ');
      return { met: seconds <= (limit ?? Infinity) && peak < megabytes, target, figures };
    };

  const capture = (options) =>
    compared({
      prepare: pointSet,
      tuned: (space) => greedyCapture(space, K),
      plain: (space) => greedyCohesiveClustering(space, K, plainSmallestBall(space)),
      ...options,
    });

  const paperAudit = (loss, dimensions) => {
    const theta = ({ space, labels }, subroutine?) =>
      auditFjr(space, labels, { k: K, loss, subroutine }).theta.toPrecision(12);
    return compared({
      rows: () => blobs({ size: 10_000, dimensions, seed: 1 }),
      limit: 5,
      baselineRows: 1000,
      prepare: (rows) => ({ space: pointSet(rows), labels: kMeans(pointSet(rows), K) }),
      tuned: theta,
      plain: (input) => theta(input, plainSmallestBall(input.space)),
    });
  };

  const of = (make, size, dimensions) => () => make({ size, dimensions, seed: 1 });
  return {
    'GreedyCapture, Census': capture({ rows: data.census, limit: 2, megabytes: 500 }),
    'GreedyCapture, 100,000 × 2, blobs': capture({
      rows: of(blobs, 100_000, 2),
      limit: 3,
      baselineRows: 20_000,
    }),
    'GreedyCapture, 100,000 × 2, even': capture({
      rows: of(uniformCube, 100_000, 2),
      limit: 3,
      baselineRows: 20_000,
    }),
    'GreedyCapture, 10,000 × 8, blobs': capture({ rows: of(blobs, 10_000, 8), limit: 2 }),
    'GreedyCapture, 10,000 × 8, even': capture({ rows: of(uniformCube, 10_000, 8), limit: 2 }),
    'GreedyCapture, 5,000 × 768, blobs': capture({ rows: of(blobs, 5000, 768), limit: 10 }),
    'GreedyCapture, 200,000 × 2, blobs': capture({
      rows: of(blobs, 200_000, 2),
      megabytes: 1000,
      baselineRows: 20_000,
    }),
    'AuditFJR, 10,000 × 2, average loss': paperAudit('average', 2),
    'AuditFJR, 10,000 × 8, average loss': paperAudit('average', 8),
    'AuditFJR, 10,000 × 8, maximum loss': paperAudit('maximum', 8),
  };
}
