import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { ROOT, succeeds } from './run.mjs';

/** Each is the npm script `test:NAME`. */
export const SUITES = ['unit', 'release', 'package', 'host', 'browser'];

/** These click through a real editor, whose own focus and webviews can race. */
const CLICKING = ['package', 'browser'];

/** Runs each suite to its end, and adds up their counts. */
export function runSuites(suites) {
  return totalOf(suites.map(runSuite));
}

function runSuite(suite) {
  if (suite === 'browser' && process.platform === 'win32') {
    console.log('NOT RUN: the browser tests need the served editor, which Windows lacks. Use WSL.');
    return { passed: 0, failed: 0 };
  }
  const byFile = countsByFile(['run', `test:${suite}`]);
  const failing = Object.keys(byFile).filter((file) => byFile[file].failed > 0);
  const [file] = failing;
  if (CLICKING.includes(suite) && failing.length === 1 && file) {
    const again = totalOf(Object.values(countsByFile(['exec', '--no', '--', 'mocha', file])));
    const outcome = again.failed > 0 ? 'FAILED TWICE' : 'FLAKY, PASSED THE SECOND TIME';
    console.log(`${outcome}: ${path.relative(ROOT, file)}`);
    byFile[file] = again;
  }
  return totalOf(Object.values(byFile));
}

/** Runs npm. A run that crashed, or ran no test, has a failure of no file, whatever it counted. */
function countsByFile(args) {
  const folder = mkdtempSync(path.join(os.tmpdir(), 'fair-clustering-counts-'));
  const countsFile = path.join(folder, 'counts.json');
  const succeeded = succeeds(args, { TEST_COUNTS_FILE: countsFile });
  const byFile = existsSync(countsFile) ? JSON.parse(readFileSync(countsFile, 'utf8')) : {};
  rmSync(folder, { recursive: true });
  const { passed, failed } = totalOf(Object.values(byFile));
  return failed > 0 || (succeeded && passed > 0) ? byFile : { '': { passed, failed: 1 } };
}

function totalOf(counts) {
  const total = (key) => counts.reduce((sum, count) => sum + count[key], 0);
  return { passed: total('passed'), failed: total('failed') };
}
