import type { Agents } from '../agents';
import { cohesiveSearch } from '../cohesion/mostCohesiveCluster';
import { deadlineAfter, NO_DEADLINE, type Control } from '../deadline';
import type { Loss } from '../factor';
import { greedyCohesiveClustering } from './greedyCohesive';

export interface ExactFjrOptions extends Control {
  readonly k: number;
  readonly loss: Loss;
}

export interface ExactFjrResult {
  readonly labels: Int32Array;
  /** The FJR factor under the chosen loss is at most this: 1 unless a search was cut short. */
  readonly provenFactor: number;
}

/**
 * GreedyCohesiveClustering on the exact Most Cohesive Cluster, which satisfies FJR. Past the
 * deadline it goes on with the best groups it has, which are no worse than the smallest balls.
 * Finding those takes as long as GreedyCapture, whatever the deadline.
 */
export function exactFjrClustering(agents: Agents, options: ExactFjrOptions): ExactFjrResult {
  const { k, loss, deadline = NO_DEADLINE, onProgress } = options;
  const search = cohesiveSearch(agents, loss);
  let provenFactor = 1;
  const subroutine = (remaining: readonly number[], threshold: number) => {
    const searchesLeft = Math.ceil(remaining.length / threshold) - 1;
    // Most searches end early and pass their time on, so each may take more than an even share.
    const share = Math.max(1 / 4, 2 / (searchesLeft + 1));
    const { group, ratio } = search(
      remaining,
      threshold,
      deadlineAfter(deadline.secondsLeft() * share, deadline),
    );
    provenFactor = Math.max(provenFactor, ratio);
    return group;
  };
  const labels = greedyCohesiveClustering(agents, k, subroutine, { onProgress });
  return { labels, provenFactor };
}
