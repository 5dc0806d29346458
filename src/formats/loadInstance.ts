import type { FileAccess } from './fileAccess';
import { instanceAt, type Search } from './instance/findInstance';
import type { Instance } from './model';

/** Reads an instance file, a data file, or the instance of a clustering file. Throws only InputError. */
export async function loadInstance(
  uri: string,
  files: FileAccess,
  { cache, space }: Pick<Search, 'cache' | 'space'> = {},
): Promise<Instance> {
  return (await instanceAt(uri, { files, cache, space })).instance;
}
