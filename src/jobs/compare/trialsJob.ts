import { runTrials, type Trial } from '../../core/compare/trials';
import { refusal } from '../../report/codes';
import { spaceFingerprint } from '../fingerprint';
import type { Job } from '../job';
import type { TrialsRequest } from '../../report/compare/model';
import { spaceOf } from './planJob';
import { loadWeighted } from './weights';

/** One task of a comparison: every algorithm at one k, on one sample. */
export const runTrialsJob: Job<TrialsRequest, Trial[]> = async (
  { uri, space: keys, setup, experiment, fingerprint, task },
  { files, cancellation },
) => {
  const { instance } = await loadWeighted(uri, setup.weights, files, keys);
  const space = spaceOf(instance);
  if (spaceFingerprint(space) !== fingerprint) {
    const message = `The data of ${setup.instance} changed during the comparison. Run it again.`;
    throw refusal('changed-input', instance.uri, message);
  }
  return [...runTrials(space, experiment, task, cancellation)];
};
