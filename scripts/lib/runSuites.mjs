import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { succeeds } from './run.mjs';

/** Each is the npm script `test:NAME`. */
export const SUITES = ['unit', 'release', 'package', 'host', 'browser'];

/** Runs each suite to its end, and adds up their counts. */
export function runSuites(suites) {
  const folder = mkdtempSync(path.join(os.tmpdir(), 'fair-clustering-counts-'));
  const counts = suites.map((suite) => runSuite(suite, path.join(folder, `${suite}.json`)));
  rmSync(folder, { recursive: true });
  const total = (key) => counts.reduce((sum, count) => sum + count[key], 0);
  return { passed: total('passed'), failed: total('failed') };
}

function runSuite(suite, countsFile) {
  if (suite === 'browser' && process.platform === 'win32') {
    console.log('NOT RUN: the browser tests need the served editor, which Windows lacks. Use WSL.');
    return { passed: 0, failed: 0 };
  }
  const succeeded = succeeds(`test:${suite}`, { TEST_COUNTS_FILE: countsFile });
  const { passed, failed } = existsSync(countsFile)
    ? JSON.parse(readFileSync(countsFile, 'utf8'))
    : { passed: 0, failed: 0 };
  // A suite that crashed, or ran no test, has failed whatever it counted.
  return { passed, failed: succeeded && passed > 0 ? failed : Math.max(1, failed) };
}
