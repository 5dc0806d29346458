import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** `spawnSync`, also for npm and other batch files on Windows, which only a shell can start. */
export function spawnProgram(program, args, options) {
  const isBatchFile = process.platform === 'win32' && /^np[mx]$|\.cmd$/i.test(program);
  if (!isBatchFile) return spawnSync(program, args, options);
  // A shell takes one line. Node would join the arguments without quoting them.
  const quoted = (word) => (/^[\w@./:\\-]+$/.test(word) ? word : `"${word.replaceAll('"', '""')}"`);
  return spawnSync([program, ...args].map(quoted).join(' '), { ...options, shell: true });
}

/** Runs a program to its end, by default in the project's root, and throws if it fails. */
export function run(program, args, options = {}) {
  const result = spawnProgram(program, args, {
    cwd: ROOT,
    stdio: 'inherit',
    encoding: 'utf8',
    ...options,
  });
  if (result.error) throw result.error;
  if (result.status !== 0) {
    const outcome = result.signal ?? `exit code ${result.status}`;
    throw new Error(
      `${[program, ...args].join(' ')} ended with ${outcome}.\n${result.stderr ?? ''}`,
    );
  }
  return result.stdout;
}

export function node(args, options) {
  return run(process.execPath, args, options);
}

export function npm(args, options) {
  return run('npm', args, options);
}

/** Runs npm, and tells whether it succeeded. */
export function succeeds(args, environment = {}) {
  try {
    npm(args, { env: { ...process.env, ...environment } });
    return true;
  } catch {
    return false;
  }
}
