import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { scratch } from '../jobs/support/scratch';
import { itOnLinux } from '../platform';
import { cliPath } from './support/fairclust';

describe('output that cannot be written', () => {
  const points = Array.from({ length: 2000 }, (_, row) => row);
  const files = { 'a.instance.json': { k: 2, points }, 'old.json': 'old' };

  function shell(line) {
    const cwd = scratch(files);
    const script = `fairclust() { "$NODE" "$CLI" "$@"; }; ${line}`;
    const env = { ...process.env, NODE: process.execPath, CLI: cliPath() };
    return { cwd, ...spawnSync('sh', ['-c', script], { cwd, env, encoding: 'utf8' }) };
  }

  for (const [line, cause] of [
    ['ulimit -f 1; fairclust cluster a.instance.json > cut.json', 'file too large'],
    ['ulimit -f 1; fairclust audit --help > cut.txt', 'file too large'],
    ['fairclust cluster a.instance.json > /dev/full', 'no space left on device'],
    ['fairclust audit absent.json --format json > /dev/full', 'no space left on device'],
  ]) {
    itOnLinux(`is an error with its cause: ${line}`, () => {
      const { status, stderr } = shell(line);
      assert.equal(status, 2);
      assert.match(stderr, new RegExp(`^error: Cannot write to standard output: ${cause}\\.`, 'm'));
      assert.doesNotMatch(stderr, /^\s+at /m);
    });
  }

  itOnLinux('leaves the file of --out as it was', () => {
    const { status, cwd } = shell('ulimit -f 1; fairclust cluster a.instance.json --out old.json');
    assert.equal(status, 2);
    assert.deepEqual(fs.readdirSync(cwd), Object.keys(files));
    assert.equal(fs.readFileSync(path.join(cwd, 'old.json'), 'utf8'), 'old');
  });

  itOnLinux('does not cost the result when only the remarks are lost', () => {
    const { status, stdout } = shell('fairclust cluster a.instance.json 2> /dev/full');
    assert.deepEqual([status, JSON.parse(stdout).labels.length], [0, points.length]);
  });
});
