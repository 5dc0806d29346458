import type { Agents } from '../agents';
import { measureClusters, type ClusterDistances } from '../clusterDistances';
import { Dispatcher, type Crew } from '../crew';
import type { Deadline } from '../deadline';
import type { Loss } from '../factor';
import { clusterLosses } from '../losses';
import type { Objectives } from '../objectives';
import { finish } from '../task';

/** Each agent's loss in its cluster, under every loss that the agents have, and the costs. */
export interface Measurement {
  readonly losses: ReadonlyMap<Loss, Float64Array>;
  /** The losses that `maxHarm` limits: average ones, or arbitrary ones. */
  readonly harmLosses: Float64Array;
  readonly objectives?: Objectives;
  /** The same as an audit takes it. */
  readonly measured?: ClusterDistances;
}

/** The time and the threads that a repair has. */
export interface Means {
  readonly deadline: Deadline;
  readonly crew?: Crew;
}

export function measure(
  agents: Agents,
  labels: Int32Array,
  { deadline, crew }: Means,
): Measurement {
  if (agents.kind === 'losses') {
    const harmLosses = clusterLosses(agents, labels, 'arbitrary');
    return { losses: new Map([['arbitrary', harmLosses]]), harmLosses };
  }
  const measured = finish(measureClusters(agents, labels, new Dispatcher(agents, crew)), {
    deadline,
  });
  const { losses, objectives } = measured;
  return {
    losses: new Map([
      ['average', losses.average],
      ['maximum', losses.maximum],
    ]),
    harmLosses: losses.average,
    objectives,
    measured,
  };
}
