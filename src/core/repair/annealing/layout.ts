import type { Space } from '../../agents';
import type { Deadline } from '../../deadline';
import type { Random } from '../../random';
import { matchLabels } from '../matchLabels';
import type { Referee } from '../referee';
import type { Errand } from '../strategy';
import { SAMPLE } from '../tuning';
import { LocalSearch, subproblemOf } from './localSearch';
import { sampleOf } from './sample';

/**
 * Anneals a sample, which can dissolve clusters and found others, and has each agent follow its point.
 * The result is only nearly fair. Undefined if even the largest sample leaves too few to a cluster.
 */
export function annealedLayout(
  space: Space,
  { input, goal }: Referee,
  errand: Errand,
  random: Random,
  deadline: Deadline,
): Int32Array | undefined {
  const size = Math.min(SAMPLE.most, Math.max(SAMPLE.least, SAMPLE.perCluster * goal.k));
  if (space.size > size && 2 * goal.k > size) return undefined;
  const sample = sampleOf(space, input.labels, size, random, { deadline });
  const starts = errand.starts.map(({ labels }) => sample.rows.map((row) => labels[row]));
  const subproblem = subproblemOf(errand, goal);
  const search = new LocalSearch(sample, input.labels, goal, random);
  const solution = search.explore(starts, undefined, subproblem, deadline);
  return (
    solution &&
    matchLabels(
      input.labels,
      sample.pointOf.map((point) => solution.labels[point]),
    )
  );
}
