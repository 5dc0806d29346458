import { randomUUID } from 'node:crypto';
import { constants, copyFile, link, open, realpath, rename, rm, stat } from 'node:fs/promises';
import path from 'node:path';
import { whenUnlocked } from './whenUnlocked';

/**
 * Writes a file whole or not at all. With `overwrite`, a file that exists keeps its permissions
 * and a symbolic link its target; without, a name that is taken rejects with the code EEXIST.
 */
export async function saveFile(
  file: string,
  content: string | Uint8Array,
  { overwrite }: { readonly overwrite: boolean },
): Promise<void> {
  const existing = overwrite ? await stat(file).catch(() => undefined) : undefined;
  const target = existing ? await realpath(file) : file;
  const draft = path.join(path.dirname(target), `.${randomUUID()}.tmp`);
  try {
    await writeToDisk(draft, content, existing?.mode);
    if (overwrite) await whenUnlocked(() => rename(draft, target));
    // Some file systems have no hard links. The copy, too, refuses a name that is taken.
    else await link(draft, target).catch(() => copyFile(draft, target, constants.COPYFILE_EXCL));
  } finally {
    await whenUnlocked(() => rm(draft, { force: true }));
  }
}

async function writeToDisk(file: string, content: string | Uint8Array, mode?: number) {
  const handle = await open(file, 'wx');
  try {
    // A file system without permissions may refuse this, and then has none to keep.
    if (mode !== undefined) await handle.chmod(mode).catch(() => undefined);
    await handle.writeFile(content);
    await handle.sync();
  } finally {
    await handle.close();
  }
}
