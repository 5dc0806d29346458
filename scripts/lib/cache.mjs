import { existsSync, mkdirSync, readdirSync, renameSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const CACHE =
  process.env.FAIR_CLUSTERING_CACHE ??
  path.join(process.env.XDG_CACHE_HOME ?? path.join(os.homedir(), '.cache'), 'fair-clustering');

/**
 * The cache's folder `name`, which `fill` makes on first use. It is filled under another name and
 * then renamed, so an interrupted install is redone and concurrent ones do not mix.
 */
export function cached(name, fill) {
  const folder = path.join(CACHE, name);
  if (existsSync(folder)) return folder;

  mkdirSync(CACHE, { recursive: true });
  removeAbandonedDrafts();
  console.log(`Installing ${name} into ${CACHE}. This happens once.`);
  const draft = `${folder}.draft-${process.pid}`;
  mkdirSync(draft);
  try {
    fill(draft);
    renameSync(draft, folder);
  } catch (error) {
    const anotherInstallWon = existsSync(folder);
    if (!anotherInstallWon) throw error;
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return folder;
}

function removeAbandonedDrafts() {
  for (const entry of readdirSync(CACHE)) {
    const owner = Number(/\.draft-(\d+)$/.exec(entry)?.[1]);
    if (owner && (owner === process.pid || !isRunning(owner))) {
      rmSync(path.join(CACHE, entry), { recursive: true, force: true });
    }
  }
}

function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return error.code === 'EPERM';
  }
}
