import { InputError, type Problem } from '../formats/problem';
import type { Job } from './job';
import { loadCachedInstance } from './load';

export interface InstanceCheck {
  /** Errors, or else notes. */
  readonly problems: readonly Problem[];
  /** Absent for bad input. */
  readonly n?: number;
  readonly k?: number;
}

/** Reads an instance, to see what is wrong with it or how large it is. */
export const checkInstanceJob: Job<{ readonly uri: string }, InstanceCheck> = async (
  { uri },
  { files },
) => {
  try {
    const { agents, k, notes } = await loadCachedInstance(uri, files);
    return { problems: notes, n: agents.size, k };
  } catch (error) {
    if (error instanceof InputError) return { problems: error.problems };
    throw error;
  }
};
