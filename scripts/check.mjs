// The static half of `npm run check`: sets the checkout up, then runs ESLint, tsc and Prettier.
import { succeeds } from './lib/run.mjs';
import { setUp } from './lib/setUp.mjs';

setUp();
const failed = ['lint', 'typecheck', 'format:check'].filter((script) => !succeeds(['run', script]));
for (const script of failed) console.log(`FAILED: npm run ${script}`);
process.exitCode = failed.length > 0 ? 1 : 0;
