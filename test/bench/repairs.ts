import { auditWith } from '../../src/core/audit/audit';
import { greedyCapture } from '../../src/core/clustering/greedyCapture';
import { kMeans } from '../../src/core/clustering/kMeans';
import { deadlineAfter } from '../../src/core/deadline';
import { objectivesOf } from '../../src/core/objectives';
import { repairWith } from '../../src/core/repair/repair';
import { pointSet } from '../../src/core/space/pointSet';
import { blobs } from '../oracles/synthetic';
import { withCrew } from './crew';
import { duration, timed } from './measure';

const K = 10;
const BUDGET_SECONDS = 10;

const factorText = ({ factors }, required) =>
  factors
    .filter(({ criterion }) => criterion === required)
    .map(({ loss, lower, upper }) => `${loss} ${lower.toFixed(2)}–${upper.toFixed(2)}`)
    .join(', ');

export function repairBenchmarks({ data }) {
  const repaired =
    (rows, scale?, require: 'fjr' | 'core' = 'fjr') =>
    async () => {
      const space = pointSet(rows(), { scale });
      const labels = kMeans(space, K);
      const within = () => ({ k: K, deadline: deadlineAfter(BUDGET_SECONDS) });
      const { result, seconds } = await withCrew((crew) =>
        timed(() => repairWith({ crew }, space, labels, { ...within(), require })),
      );
      const cost = (other) =>
        (
          objectivesOf(space, other).withinCluster / objectivesOf(space, labels).withinCluster
        ).toFixed(2);
      // A result that is not proven may hold a violation that the repair had no time to find.
      const recheck = result.proven
        ? result.after
        : await withCrew((crew) =>
            auditWith({ crew }, space, result.labels, { ...within(), criteria: [require] }),
          );
      const figures = [
        `${duration(seconds)}, ${result.proven ? 'proven' : 'not proven'}, ${result.moved.length} of ${space.size} moved`,
        `cost ${cost(result.labels)}× k-means (GreedyCapture: ${cost(greedyCapture(space, K))}×)`,
        `${require} before: ${factorText(result.before, require)}; after: ${factorText(recheck, require)}`,
        `worst harm ${result.effects.average.worstRatio.toFixed(1)}×; rungs move ${result.ladder.map(({ moved }) => moved.length).join(', ')}`,
      ];
      return { figures };
    };
  return {
    'Repair, Iris': repaired(data.iris),
    'Repair, Iris, towards the core': repaired(data.iris, undefined, 'core'),
    'Repair, Diabetes': repaired(data.diabetes),
    'Repair, 10,000 × 4': repaired(() => blobs({ size: 10_000, dimensions: 4, seed: 1 })),
    'Repair, 10,000 of Census, standardised': repaired(
      () => data.census().slice(0, 10_000),
      'standard',
    ),
    'Repair, 3,000 × 64': repaired(() => blobs({ size: 3000, dimensions: 64, seed: 1 })),
    'Repair, 50,000 × 7': repaired(() => blobs({ size: 50_000, dimensions: 7, seed: 1 })),
  };
}
