// `npm run test:host [-- PATTERN]`: the Mocha suite of test/editor/host, in the extension host.
import path from 'node:path';
import { runInHost } from './runInHost';

const input = { grep: process.argv[2], countsFile: process.env.TEST_COUNTS_FILE };
void runInHost(path.join(__dirname, '../host/main.ts'), input).then(({ output, failures }) => {
  console.log(output);
  process.exitCode = failures > 0 ? 1 : 0;
});
