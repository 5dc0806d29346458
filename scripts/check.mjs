// `npm run check`: all that CI asks of a change. A failed static check does not stop the tests.
import { succeeds } from './lib/run.mjs';
import { finish, runSuites, SUITES } from './lib/runSuites.mjs';
import { setUp } from './lib/setUp.mjs';

setUp();
const failedChecks = ['lint', 'typecheck', 'format:check'].filter((script) => !succeeds(script));
const { passed, failed } = runSuites(SUITES);
for (const script of failedChecks) console.log(`FAILED: npm run ${script}`);
finish({ passed, failed: failed + failedChecks.length });
