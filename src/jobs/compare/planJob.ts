import type { Space } from '../../core/agents';
import { planExperiment, type ExperimentOptions } from '../../core/compare/experiment';
import type { Instance } from '../../formats/model';
import { fileName } from '../../formats/wording';
import { refusal } from '../../report/codes';
import { spaceFingerprint } from '../fingerprint';
import type { Job } from '../job';
import type { CompareRequest, ComparisonPlan } from '../../report/compare/model';
import { findOwnClusterings } from './ownClusterings';
import { loadWeighted } from './weights';

const USUAL_KS = [2, 3, 4, 5, 6, 7, 8, 9, 10];

/** Reads and checks all that a comparison needs, and splits it into tasks for `runTrials`. */
export const planComparisonJob: Job<CompareRequest, ComparisonPlan> = async (
  request,
  { files },
) => {
  const { uri } = request;
  const { instance, weights } = await loadWeighted(uri, request.weights, files, request.space);
  const space = spaceOf(instance);
  const { clusterings, uris, omissions } = await findOwnClusterings(instance, request, files);
  const size = Math.min(space.size, request.sampleSize ?? Infinity);
  const ownKs = [instance, ...clusterings].flatMap(({ k }) => k ?? []);
  const wanted = request.ks ?? defaultKs(size, ownKs);
  const experiment = planned(instance, { ...request, ks: wanted, weights, clusterings });
  const { sampleSize, samples, runs, seed, budgetSeconds } = experiment;
  return {
    uri,
    space: request.space,
    clusterings: uris,
    setup: {
      instance: fileName(instance.uri),
      n: space.size,
      ks: [...new Set(experiment.tasks.map(({ k }) => k))],
      ...{ sampleSize, samples, weights: request.weights, runs, seed, budgetSeconds },
      reading: instance.reading,
    },
    experiment: { ...experiment, omissions: [...experiment.omissions, ...omissions] },
    fingerprint: spaceFingerprint(space),
    notes: instance.notes,
  };
};

export function spaceOf({ agents, uri }: Instance): Space {
  if (agents.kind !== 'losses') return agents;
  const message =
    'The algorithms that are compared need points or distances, but this instance has a table of losses.';
  throw refusal('unsuitable-algorithm', uri, message);
}

/** From k = n on every point can be alone, which says nothing about an algorithm. */
function defaultKs(size: number, ownKs: readonly number[]): number[] {
  const ks = [...USUAL_KS.filter((k) => k < size), ...ownKs];
  return ks.length > 0 ? ks : [1];
}

function planned(instance: Instance, options: ExperimentOptions) {
  try {
    return planExperiment(spaceOf(instance), options);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw refusal('unsuitable-algorithm', instance.uri, error.message);
  }
}
