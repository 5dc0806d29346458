import { format } from 'node:util';
import Mocha from 'mocha';
import CountingReporter from '../../countingReporter.cjs';

const SUITES = [
  () => import('./linting.test'),
  () => import('./dependencies.test'),
  () => import('./settings.test'),
  () => import('./features.test'),
  () => import('./commands.test'),
  () => import('./doubts.test'),
  () => import('./repair.test'),
  () => import('./scheduling.test'),
];

/** Runs the suites, and hands back what Mocha printed: the host's console leads nowhere. */
export async function main({ grep, countsFile }: { grep?: string; countsFile?: string }) {
  const lines: string[] = [];
  Mocha.reporters.Base.consoleLog = (...parts: unknown[]) => lines.push(format(...parts));
  const mocha = new Mocha({
    grep,
    timeout: 120_000,
    slow: 4000,
    color: false,
    failZero: true,
    forbidOnly: true,
    forbidPending: true,
    reporter: CountingReporter,
    reporterOption: { countsFile },
  });
  // The suites are bundled, not files that Mocha loads, so it is asked for `describe` and `it`.
  mocha.suite.emit('pre-require', globalThis, undefined, mocha);
  for (const load of SUITES) await load();
  const failures = await new Promise((resolve) => mocha.run(resolve));
  return { output: lines.join('\n'), failures };
}
