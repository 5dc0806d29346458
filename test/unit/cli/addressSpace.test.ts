import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { ROOT } from '../jobs/support/scratch';
import { itOnLinux } from '../platform';
import { builtDist, cliPath, fairclust } from './support/fairclust';

const node = (kilobytes, ...args) =>
  spawnSync('sh', ['-c', `ulimit -v ${kilobytes}; exec "$@"`, 'sh', process.execPath, ...args], {
    cwd: ROOT,
    encoding: 'utf8',
  });

const library = (code) =>
  `const lib = require(${JSON.stringify(path.join(builtDist(), 'index.js'))}); ${code}`;
const AUDIT = 'lib.audit(lib.pointSet([0, 1, 10, 11]), [0, 1, 0, 1], { k: 2 }).factors[1].lower';

describe('under a limit on address space', () => {
  itOnLinux('the command line audits several files side by side, with the same result', () => {
    const args = ['audit', 'examples', '--format', 'json'];
    const { status, stdout, stderr } = node(16_000_000, cliPath(), ...args);
    assert.deepEqual([status, stderr], [1, '']);
    assert.equal(stdout, fairclust(ROOT, ...args).stdout);
  });

  itOnLinux('the library audits with one memory', () => {
    assert.equal(node(16_000_000, '-e', library(`console.log(${AUDIT})`)).stdout, '10\n');
  });

  itOnLinux('the library loads without any, and then names the cause', () => {
    const { stdout, stderr } = node(6_000_000, '-e', library(`console.log('loaded'); ${AUDIT}`));
    assert.equal(stdout, 'loaded\n');
    assert.match(stderr, /ulimit -v/);
  });
});
