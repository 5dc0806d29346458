import * as vscode from 'vscode';
import { DISTANCE_LOSSES, type DistanceLoss } from '../../core/factor';
import {
  ALGORITHM_NAMES,
  ALGORITHMS,
  type Algorithm,
  type ClusterRequest,
} from '../../report/cluster/model';
import { isMissingK } from '../../report/codes';
import { LOSS_MEANINGS } from '../../report/wording/factorText';
import { CLUSTERING_SUFFIX, stemOf } from '../fileKinds';
import { folderBeside, writeUnderFreeName } from '../files/writeFile';
import { budgetSeconds } from '../settings';
import { commandAction, notify } from '../ui/notify';
import { withProgress } from '../ui/progress';
import { askForK, pick } from '../ui/prompts';
import { nameOf } from '../uris';
import type { Command, CommandContext } from './command';
import { instanceTarget } from './targets';

const PROMISES: Readonly<Record<Algorithm, string>> = {
  'greedy-capture': 'Fast at any size, and within a small factor of FJR',
  'greedy-cohesive': 'Meets FJR exactly under one loss; slow on large instances',
  'smallest-diameter': 'For points on a line: in the core under the maximum loss',
  'k-means': 'Compact clusters around means, with no fairness guarantee',
  'k-medoids': 'Compact clusters around members, with no fairness guarantee',
};

export const runGreedyCapture: Command = async (context, given) =>
  clusterInto(context, await instanceTarget(context, given), { algorithm: 'greedy-capture' });

export const cluster: Command = async (context, given) => {
  const source = await instanceTarget(context, given);
  const algorithm = await pickAlgorithm();
  const needsLoss = algorithm === 'greedy-cohesive';
  return clusterInto(context, source, {
    algorithm,
    loss: needsLoss ? await pickLoss() : undefined,
  });
};

/** Writes a new clustering file beside `source`, opens it and returns its URI. */
async function clusterInto(
  { jobs, audits }: CommandContext,
  source: vscode.Uri,
  choice: Pick<ClusterRequest, 'algorithm' | 'loss'>,
): Promise<vscode.Uri> {
  const title = `Running ${ALGORITHM_NAMES[choice.algorithm]} on ${nameOf(source)}`;
  const instanceUri = audits.get(source)?.report?.summary?.instanceUri;
  const stem = `${stemOf(instanceUri ? vscode.Uri.parse(instanceUri) : source)}.${choice.algorithm}`;
  const folder = folderBeside(source);
  const request = {
    ...choice,
    uri: source.toString(),
    budgetSeconds: budgetSeconds(source),
    outputUri: vscode.Uri.joinPath(folder, stem + CLUSTERING_SUFFIX).toString(),
  };
  const run = (k?: number) =>
    withProgress(title, ({ signal, report }) => {
      const onProgress = ({ share }: { share: number }) => report(share);
      return jobs.run('cluster', { ...request, k }, { signal, onProgress });
    });
  const { text, message } = await run().catch(async (error: unknown) => {
    if (!isMissingK(error)) throw error;
    return run(await askForK(ALGORITHM_NAMES[choice.algorithm]));
  });

  const output = await writeUnderFreeName(folder, { stem, suffix: CLUSTERING_SUFFIX }, text);
  await vscode.commands.executeCommand('vscode.open', output, { preview: false });
  notify('information', message, {
    'Show Panel': commandAction('fairClustering.showPanel', output),
  });
  return output;
}

async function pickAlgorithm(): Promise<Algorithm> {
  const items = ALGORITHMS.map((algorithm) => ({
    label: ALGORITHM_NAMES[algorithm],
    detail: PROMISES[algorithm],
    algorithm,
  }));
  const options = { placeHolder: 'Select an algorithm', matchOnDetail: true };
  return (await pick(items, options)).algorithm;
}

async function pickLoss(): Promise<DistanceLoss> {
  const items = DISTANCE_LOSSES.map((loss) => ({ label: loss, description: LOSS_MEANINGS[loss] }));
  const options = { placeHolder: 'Select the loss to be fair under' };
  return (await pick(items, options)).label;
}
