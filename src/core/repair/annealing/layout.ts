import type { Space } from '../../agents';
import type { Deadline } from '../../deadline';
import type { Random } from '../../random';
import { matchLabels } from '../matchLabels';
import { priceOfHarm } from '../price';
import type { Referee } from '../referee';
import type { Errand } from '../strategy';
import { ANNEALED_UP_TO, PRICE, SAMPLE } from '../tuning';
import type { Solution } from './annealing';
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
): Pick<Solution, 'labels' | 'price'> | undefined {
  const size = Math.min(SAMPLE.most, Math.max(ANNEALED_UP_TO, SAMPLE.perCluster * goal.k));
  if (space.size > size && 2 * goal.k > size) return undefined;
  const sample = sampleOf(space, input.labels, size, random, { deadline });
  const starts = errand.starts.map(({ labels }) => sample.rows.map((row) => labels[row]));
  const subproblem = subproblemOf(errand, goal);
  const search = new LocalSearch(sample, input.labels, goal, random);
  const solution = search.explore(starts, undefined, subproblem, deadline);
  if (!solution) return undefined;
  const lifted = sample.pointOf.map((point) => solution.labels[point]);
  // As the referee would price it, whatever the errand's price of moves.
  search.workspace.arrangement.movingAll = PRICE.movingAll;
  search.workspace.arrangement.reset(solution.labels);
  const price = search.workspace.arrangement.price + priceOfHarm(solution.harm);
  return { labels: matchLabels(input.labels, lifted), price };
}
