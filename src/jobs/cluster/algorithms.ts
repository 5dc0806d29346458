import { isMetric, type Agents, type Space } from '../../core/agents';
import { exactFjrClustering } from '../../core/clustering/exactFjr';
import { greedyCapture } from '../../core/clustering/greedyCapture';
import { kMeans } from '../../core/clustering/kMeans';
import { kMedoids } from '../../core/clustering/kMedoids';
import { liesOnLine, smallestDiameterClustering } from '../../core/clustering/smallestDiameter';
import { deadlineAfter, hasExpired, type Control } from '../../core/deadline';
import { exceeds, type DistanceLoss } from '../../core/factor';
import type { Instance } from '../../formats/model';
import { refusal } from '../../report/codes';
import { DEFAULT_BUDGET_SECONDS } from '../job';
import { LOSS_MEANINGS, upperBoundText } from '../../report/wording/factorText';
import { counted } from '../../report/wording/phrases';
import { ALGORITHM_NAMES, type Algorithm, type ClusterRequest } from '../../report/cluster/model';

export interface Task extends ClusterRequest {
  readonly instance: Instance;
  readonly k: number;
  readonly control: Control;
}

export interface Outcome {
  readonly labels: Int32Array;
  /** A sentence on what is proven about the fairness of `labels`. */
  readonly guarantee: string;
  readonly provenFactor?: number;
  /** The one loss that the guarantee holds for, which the written file then asks for. */
  readonly loss?: DistanceLoss;
}

const NO_GUARANTEE = 'It has no fairness guarantee; audit it to find out.';
const OVER_BUDGET =
  'The budget does not cover finding the groups that the search starts from, which takes as long as GreedyCapture.';
const NOTICEABLE_SECONDS = 1;

export const RUN_ALGORITHM: Readonly<Record<Algorithm, (task: Task) => Outcome>> = {
  'greedy-capture': runGreedyCapture,
  'greedy-cohesive': runGreedyCohesive,
  'smallest-diameter': runSmallestDiameter,
  'k-means': runKMeans,
  'k-medoids': (task) => ({
    labels: kMedoids(spaceOf(task), task.k, { seed: task.seed, ...task.control }),
    guarantee: NO_GUARANTEE,
  }),
};

function runGreedyCapture(task: Task): Outcome {
  const space = spaceOf(task);
  const guarantee = isMetric(space)
    ? 'Its FJR factor is at most 2 by largest distance and 4 by average distance; audit it for the exact values.'
    : 'Its guarantee needs the triangle inequality, which is not proven for these distances; audit it.';
  return { labels: greedyCapture(space, task.k, task.control), guarantee };
}

function runGreedyCohesive(task: Task): Outcome {
  const { instance, k, control, loss = 'average', budgetSeconds = DEFAULT_BUDGET_SECONDS } = task;
  const wellPastBudget = deadlineAfter(budgetSeconds + NOTICEABLE_SECONDS);
  const { labels, provenFactor } = exactFjrClustering(instance.agents, {
    k,
    loss,
    deadline: deadlineAfter(budgetSeconds, control.deadline),
    onProgress: control.onProgress,
  });
  const isArbitrary = instance.agents.kind === 'losses';
  const proven = provenText(provenFactor, LOSS_MEANINGS[isArbitrary ? 'arbitrary' : loss]);
  const guarantee =
    hasExpired(wellPastBudget) && !isArbitrary ? `${proven} ${OVER_BUDGET}` : proven;
  return { labels, guarantee, provenFactor, loss: isArbitrary ? undefined : loss };
}

function provenText(factor: number, lossMeaning: string): string {
  if (!exceeds(factor, 1)) return `It is proven to meet FJR exactly (${lossMeaning}).`;
  if (factor === Infinity) return 'The search ended early, with no FJR factor proven.';
  return `The search ended early, with an FJR factor of at most ${upperBoundText(factor)} proven (${lossMeaning}).`;
}

function runSmallestDiameter(task: Task): Outcome {
  const { agents } = task.instance;
  if (agents.kind !== 'points' || !liesOnLine(agents)) {
    throw unsuitable(task, 'points on a line (one column)', 'greedy-capture');
  }
  return {
    labels: smallestDiameterClustering(agents, task.k),
    guarantee: `It is proven to be in the core (${LOSS_MEANINGS.maximum}).`,
    loss: 'maximum',
  };
}

function runKMeans(task: Task): Outcome {
  const { agents } = task.instance;
  if (agents.kind !== 'points') throw unsuitable(task, 'points with coordinates', 'k-medoids');
  const labels = kMeans(agents, task.k, { seed: task.seed, ...task.control });
  return { labels, guarantee: NO_GUARANTEE };
}

function spaceOf(task: Task): Space {
  const { agents } = task.instance;
  if (agents.kind === 'losses') throw unsuitable(task, 'points or distances', 'greedy-cohesive');
  return agents;
}

function unsuitable({ algorithm, instance }: Task, needs: string, alternative: Algorithm): Error {
  const { agents, uri } = instance;
  const instead = agents.kind === 'losses' ? 'greedy-cohesive' : alternative;
  const message = `${ALGORITHM_NAMES[algorithm]} needs ${needs}, but this instance has ${kindText(agents)}. Use ${instead} instead.`;
  return refusal('unsuitable-algorithm', uri, message);
}

function kindText(agents: Agents): string {
  switch (agents.kind) {
    case 'points':
      return `${counted(agents.dimensions, 'column')} under the ${agents.metric} metric`;
    case 'matrix':
      return 'only distances';
    case 'losses':
      return 'a table of losses';
  }
}
