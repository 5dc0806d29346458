import { mkdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import { npm, run } from './run.mjs';

/** Puts the files of an npm package in `folder`, without its dependencies. */
export function unpack(spec, folder) {
  mkdirSync(folder, { recursive: true });
  const output = npm(['pack', spec, '--loglevel=error'], {
    cwd: folder,
    stdio: 'pipe',
    maxBuffer: 2 ** 26,
  });
  const archive = output.trim().split('\n').at(-1);
  run('tar', ['-xzf', archive, '--strip-components=1'], { cwd: folder });
  rmSync(path.join(folder, archive));
}
