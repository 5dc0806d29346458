// For CI: installs the Python packages that the test of the tutorial needs, where apt can.
import { findProgram } from './lib/findProgram.mjs';
import { findPython } from './lib/findPython.mjs';
import { run } from './lib/run.mjs';

const PACKAGES = ['python3-pandas', 'python3-sklearn'];
const OPTIONS = { env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' }, timeout: 240_000 };

if (!findPython() && process.getuid?.() === 0 && findProgram('apt-get')) {
  try {
    run('apt-get', ['update', '-qq'], OPTIONS);
    run('apt-get', ['install', '-qq', '--no-install-recommends', ...PACKAGES], OPTIONS);
  } catch (error) {
    console.warn(`The test of the tutorial will NOT RUN: ${error.message}`);
  }
}
