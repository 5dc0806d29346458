import type { LoadOptions } from '../../formats/loadClustering';
import { InputError, isDoubt, type Problem } from '../../formats/problem';
import type { Job } from '../job';
import { loadCachedClustering, loadCachedInstance } from '../load';
import { withSpaceChecked } from './checkSpace';

export interface DoubtsRequest {
  /** A clustering, an instance or a data file. */
  readonly uri: string;
  /** Of the same instance, whose labels may speak too. */
  readonly clusterings?: readonly string[];
  /** Of the work that is to follow. */
  readonly budgetSeconds: number;
  readonly overrides?: Omit<LoadOptions, 'cache'>;
}

/** What speaks against the files' readings. Bad input gives nothing here: the work that follows reports it. */
export const doubtsJob: Job<DoubtsRequest, Problem[]> = async (
  request,
  { files, cancellation },
) => {
  const { clusterings = [], budgetSeconds, overrides } = request;
  const doubts = new Map<string, Problem>();
  for (const uri of new Set([request.uri, ...clusterings])) {
    const clustering = await loadCachedClustering(uri, files, overrides).catch(orNothing);
    const read = clustering
      ? withSpaceChecked(clustering, budgetSeconds, cancellation)
      : await loadCachedInstance(uri, files, overrides?.space).catch(orNothing);
    for (const doubt of read?.notes.filter(isDoubt) ?? []) doubts.set(doubt.message, doubt);
  }
  return [...doubts.values()];
};

function orNothing(error: unknown): undefined {
  if (error instanceof InputError) return undefined;
  throw error;
}
