import type { FileAccess } from './fileAccess';
import { instanceAt } from './instance/findInstance';
import type { InstanceCache } from './instanceCache';
import type { Instance } from './model';

/** Reads an instance file, a data file, or the instance of a clustering file. Throws only InputError. */
export async function loadInstance(
  uri: string,
  files: FileAccess,
  { cache }: { readonly cache?: InstanceCache } = {},
): Promise<Instance> {
  return (await instanceAt(uri, { files, cache })).instance;
}
