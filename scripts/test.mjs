// `npm test`: sets the checkout up and runs every suite, or those named, as in `npm test -- unit`.
import { finish, runSuites, SUITES } from './lib/runSuites.mjs';
import { setUp } from './lib/setUp.mjs';

const named = process.argv.slice(2);
const unknown = named.find((name) => !SUITES.includes(name));
if (unknown) {
  console.error(`There is no suite "${unknown}". Choose from: ${SUITES.join(', ')}.`);
  process.exit(2);
}
setUp();
finish(runSuites(named.length > 0 ? named : SUITES));
