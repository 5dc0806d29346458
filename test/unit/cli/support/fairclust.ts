import { execFileSync, spawnSync } from 'node:child_process';
import path from 'node:path';
import { ROOT, scratch } from '../../jobs/support/scratch';

let dist;

/** A fresh build of its own, so that these tests neither need dist/ nor disturb it. */
export function builtDist() {
  if (!dist) {
    const folder = scratch();
    execFileSync(process.execPath, [path.join(ROOT, 'esbuild.mjs'), '--out', folder]);
    dist = folder;
  }
  return dist;
}

export const cliPath = () => path.join(builtDist(), 'cli.js');

/** Runs the built command line in `cwd`. */
export function fairclust(cwd, ...args) {
  const options = { cwd, encoding: 'utf8', maxBuffer: 2 ** 28 } as const;
  return spawnSync(process.execPath, [cliPath(), ...args], options);
}

export function auditJson(cwd, ...args) {
  const { status, stdout } = fairclust(cwd, 'audit', ...args, '--format', 'json');
  return { status, ...JSON.parse(stdout) };
}
