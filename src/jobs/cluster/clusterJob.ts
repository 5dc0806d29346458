import { checkpoint } from '../../core/deadline';
import type { FileAccess } from '../../formats/fileAccess';
import type { Instance } from '../../formats/model';
import { InputError } from '../../formats/problem';
import { fileName } from '../../formats/wording';
import { writeClustering } from '../../formats/writeClustering';
import { refusal } from '../codes';
import { DependencyRecorder } from '../dependencyRecorder';
import type { Job } from '../job';
import { loadCachedClustering, loadCachedInstance } from '../load';
import { counted } from '../wording/phrases';
import { RUN_ALGORITHM } from './algorithms';
import {
  ALGORITHM_NAMES,
  type ClusterProgress,
  type ClusterRequest,
  type ClusterResult,
} from './model';
import { pathBetween } from './pathBetween';

interface Input {
  readonly instance: Instance;
  readonly k?: number;
  /** The file that the result must name in order to be read with the same instance. */
  readonly reference: string;
}

/** Runs a clustering algorithm. The caller saves the text. */
export const clusterJob: Job<ClusterRequest, ClusterResult, ClusterProgress> = async (
  request,
  context,
) => {
  const { uri, algorithm, outputUri } = request;
  const files = new DependencyRecorder(context.files);
  const { instance, reference, ...input } = await readInput(uri, files);
  const k = request.k ?? input.k;
  if (k === undefined) {
    throw refusal('missing-k', uri, `${fileName(uri)} does not say how many clusters to make.`);
  }
  const control = {
    deadline: context.cancellation,
    onProgress: (share: number) => context.report({ share }),
  };
  const outcome = RUN_ALGORITHM[algorithm]({ ...request, instance, k, control });
  // A search cut short by cancelling has a result, but not one that the user asked for.
  checkpoint(control, 1);
  const { labels, guarantee, provenFactor } = outcome;
  const loss = request.loss ?? outcome.loss;
  const made = `${counted(labels.length, 'point')} in ${counted(new Set(labels).size, 'cluster')}`;
  return {
    text: writeClustering({ instance: pathBetween(outputUri, reference), k, loss, labels }),
    message: `${ALGORITHM_NAMES[algorithm]} put ${made}. ${guarantee}`,
    provenFactor,
    notes: instance.notes,
    dependencies: files.dependencies,
  };
};

async function readInput(uri: string, files: FileAccess): Promise<Input> {
  const instance = await loadCachedInstance(uri, files);
  const itself = { instance, k: instance.k, reference: uri };
  const isClustering = instance.uri !== uri || /\.clustering\.json$/i.test(uri);
  if (!isClustering) return itself;
  try {
    const { k, origin } = await loadCachedClustering(uri, files);
    // Only this clustering knows that a column of the points' table holds labels, not a feature.
    return { instance, k, reference: origin.loaded.table ? uri : instance.uri };
  } catch (error) {
    // Faulty labels are no obstacle to making new ones.
    if (error instanceof InputError) return itself;
    throw error;
  }
}
