import { checkpoint } from '../../core/deadline';
import { fileName } from '../../formats/wording';
import { writeLabelsOf } from '../../formats/write/relabel';
import { writeClustering } from '../../formats/writeClustering';
import { refusal } from '../../report/codes';
import { DependencyRecorder } from '../dependencyRecorder';
import { priceOf } from '../describe/priceOf';
import type { Job } from '../job';
import { loadCachedParts, loadSubject } from '../load';
import { pathBetween } from '../pathBetween';
import { labelTable } from '../../report/labelTable';
import { counted } from '../../report/wording/phrases';
import { priceText } from '../../report/wording/priceText';
import { RUN_ALGORITHM } from './algorithms';
import {
  ALGORITHM_NAMES,
  type ClusterProgress,
  type ClusterRequest,
  type ClusterResult,
} from '../../report/cluster/model';

/** Runs a clustering algorithm. The caller saves the text. */
export const clusterJob: Job<ClusterRequest, ClusterResult, ClusterProgress> = async (
  request,
  context,
) => {
  const { uri, space, algorithm, outputUri } = request;
  const files = new DependencyRecorder(context.files);
  const { instance, reference, ...input } = await loadSubject(uri, files, space);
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
  const isBaseline = algorithm === 'k-means';
  const price = isBaseline ? undefined : priceOf({ agents: instance.agents, labels }, k, String);
  const pathTo = (file: string) => pathBetween(outputUri, file);
  const text = space
    ? writeLabelsOf(await loadCachedParts(uri, files, { space }), { k, loss, labels }, pathTo)
    : writeClustering({ instance: pathTo(reference), k, loss, labels });
  return {
    text: request.asTable ? labelTable(instance.ids, labels) : text,
    message: `${ALGORITHM_NAMES[algorithm]} put ${made}. ${guarantee}${price ? ` ${priceText(price)}` : ''}`,
    provenFactor,
    notes: instance.notes,
    dependencies: files.dependencies,
  };
};
