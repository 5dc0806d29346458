import type { Agents, Space } from '../agents';
import { exactFjrClustering } from '../clustering/exactFjr';
import { greedyCapture } from '../clustering/greedyCapture';
import { ballGuarantee } from '../cohesion/smallestAgentBall';
import { DeadlineError, type Deadline } from '../deadline';
import { seededRandom, type Random } from '../random';
import { blockLimit, blocksOf } from './blocks';
import { repairByEnumeration } from './enumeratedRepair';
import { LocalSearch } from './localSearch';
import type { Referee } from './referee';
import { timeShare } from './timeShare';

/** Of the time left, what the audit of a fair start may take, and likewise finding an exact one. */
const START_SHARE = 0.2;

/** Proposes clusterings to the referee until none better is found, or time is up. */
export function searchRepair(
  agents: Agents,
  referee: Referee,
  seed: number | undefined,
  deadline: Deadline,
): void {
  const random = seededRandom(seed);
  if (!referee.input.violated) return;
  try {
    if (agents.kind === 'losses') repairByEnumeration(agents, referee, deadline);
    else repairBySearch(agents, referee, random, deadline);
  } catch (error) {
    // The referee holds the best that was found in time.
    if (!(error instanceof DeadlineError)) throw error;
  }
}

function repairBySearch(space: Space, referee: Referee, random: Random, deadline: Deadline): void {
  const starts = fairStarts(space, referee, deadline);
  const limit = blockLimit(space.size, referee.goal.k);
  if (limit === undefined) return;
  const { labels } = referee.input;
  const blocks = blocksOf(space, labels, limit, random, { deadline });
  new LocalSearch(space, blocks, referee, random, deadline).run([...starts, labels]);
}

/** GreedyCapture's clustering and, unless that meets the goal, one of exact FJR for each loss. */
function fairStarts(space: Space, referee: Referee, deadline: Deadline): Int32Array[] {
  const { k, losses } = referee.goal;
  const judge = (labels: Int32Array) => referee.judge(labels, timeShare(deadline, START_SHARE));
  const captured = judge(greedyCapture(space, k, { deadline }));
  if (!captured.violated) return [captured.labels];
  // Its audit ended at the violation, perhaps before it had any upper bound.
  const starts = [referee.vouchFor(captured, (loss) => ballGuarantee(space, loss))];
  for (const loss of losses) {
    starts.push(
      judge(
        exactFjrClustering(space, { k, loss, deadline: timeShare(deadline, START_SHARE) }).labels,
      ),
    );
  }
  if (starts.every((start) => start.violated))
    referee.rank(starts, timeShare(deadline, START_SHARE));
  return starts.map((start) => start.labels);
}
