import { selectAgents, type Space } from '../agents';
import { audit } from '../audit/audit';
import { greedyCapture } from '../clustering/greedyCapture';
import { kMeans } from '../clustering/kMeans';
import { kMedoids } from '../clustering/kMedoids';
import { checkpoint, deadlineAfter, NO_DEADLINE, type Deadline } from '../deadline';
import type { Factor } from '../factor';
import type { Objectives } from '../objectives';
import { deriveSeed, sampleRows, seededRandom } from '../random';
import { repairedLabels } from '../repair/repair';
import type { ComparedAlgorithm, ComparisonTask, Experiment } from './experiment';

/** One clustering, audited. */
export interface Trial extends ComparisonTask {
  /** An algorithm, or the name of one of the user's clusterings. */
  readonly name: string;
  readonly isOwn: boolean;
  /** The place of its algorithm or clustering in the experiment, which orders the rows. */
  readonly series: number;
  readonly run: number;
  readonly factors: readonly Omit<Factor, 'coalition'>[];
  readonly objectives?: Objectives;
}

/** A task's trials, one by one. Throws DeadlineError rather than yield one that was cut short. */
export function* runTrials(
  space: Space,
  experiment: Experiment,
  task: ComparisonTask,
  deadline: Deadline = NO_DEADLINE,
): Generator<Trial> {
  const { algorithms, clusterings, sampleSize, weights, seed, runs, budgetSeconds } = experiment;
  const { k, sample } = task;
  const random = seededRandom(deriveSeed(seed, sample));
  const rows = sampleRows(space.size, sampleSize, random, weights);
  const agents = sampleSize < space.size ? selectAgents(space, rows) : space;
  const measure = (labels: Int32Array) => {
    const result = audit(agents, labels, { k, deadline: deadlineAfter(budgetSeconds, deadline) });
    checkpoint({ deadline }, 1);
    const factors = result.factors.map(({ criterion, loss, lower, upper, exact }) => ({
      criterion,
      loss,
      lower,
      upper,
      exact,
    }));
    return { k, sample, factors, objectives: result.objectives };
  };
  for (const [series, name] of algorithms.entries()) {
    const count = name === 'k-means' || name === 'k-medoids' ? runs : 1;
    for (let run = 0; run < count; run++) {
      const settings = { k, seed: deriveSeed(seed, sample, k, run), budgetSeconds, deadline };
      yield { name, isOwn: false, series, run, ...measure(cluster(name, agents, settings)) };
    }
  }
  for (const [index, own] of clusterings.entries()) {
    if (own.k !== k) continue;
    const labels = rows.map((row) => own.labels[row]);
    const series = algorithms.length + index;
    yield { name: own.name, isOwn: true, series, run: 0, ...measure(labels) };
  }
}

interface Settings {
  readonly k: number;
  readonly seed: number;
  readonly budgetSeconds: number;
  readonly deadline: Deadline;
}

function cluster(algorithm: ComparedAlgorithm, space: Space, settings: Settings): Int32Array {
  const { k, seed, budgetSeconds, deadline } = settings;
  const repaired = (labels: Int32Array) =>
    repairedLabels(space, labels, { k, seed, deadline: deadlineAfter(budgetSeconds, deadline) });
  switch (algorithm) {
    case 'greedy-capture':
      return greedyCapture(space, k, { deadline });
    case 'k-means':
      if (space.kind !== 'points') throw new RangeError('k-means needs coordinates.');
      return kMeans(space, k, { seed, deadline });
    case 'k-medoids':
      return kMedoids(space, k, { seed, deadline });
    case 'repaired-k-means':
      return repaired(cluster('k-means', space, settings));
    case 'repaired-k-medoids':
      return repaired(cluster('k-medoids', space, settings));
  }
}
