import { findProgram } from './findProgram.mjs';
import { run } from './run.mjs';

const OPTIONS = { env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' }, timeout: 240_000 };

/** As root on Debian, which is how a container usually runs. */
export const canUseApt = () => process.getuid?.() === 0 && findProgram('apt-get') !== undefined;

export function aptInstall(...packages) {
  console.log(`Installing ${packages.join(' and ')} with apt…`);
  run('apt-get', ['update', '-qq'], OPTIONS);
  run('apt-get', ['install', '-qq', '--no-install-recommends', ...packages], OPTIONS);
}
