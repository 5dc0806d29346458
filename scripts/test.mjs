// `npm test`: sets the checkout up and runs every suite, or those named, as in `npm test -- unit`.
import { runSuites, SUITES } from './lib/runSuites.mjs';
import { setUp } from './lib/setUp.mjs';

const named = process.argv.slice(2);
const unknown = named.find((name) => !SUITES.includes(name));
if (unknown) {
  console.error(`There is no suite "${unknown}". Choose from: ${SUITES.join(', ')}.`);
  process.exit(2);
}
setUp();
const { passed, failed } = runSuites(named.length > 0 ? named : SUITES);
console.log(`\n${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
