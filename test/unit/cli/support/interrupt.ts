import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { cliPath } from './fairclust';

/** Runs the command line, and presses Ctrl-C once its progress matches `progress`. */
export async function interrupted(cwd, progress, ...args) {
  const child = spawn(process.execPath, [cliPath(), ...args], { cwd });
  let stderr = '';
  child.stderr.on('data', (line) => {
    stderr += line;
    if (progress.test(line)) child.kill('SIGINT');
  });
  const [stdout, [status]] = await Promise.all([text(child.stdout), once(child, 'close')]);
  return { status, stdout, stderr };
}
