import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { findPython } from '../../scripts/lib/findPython.mjs';
import { auditJson, cliPath } from './cli/support/fairclust';
import { ROOT, scratch } from './jobs/support/scratch';
import { itGiven } from './platform';

/** A folder with a `fairclust` that has time enough on any machine. */
function commandFolder() {
  const start = `"${process.execPath}" "${cliPath()}"`;
  const folder = scratch({
    fairclust: `#!/bin/sh\nexec ${start} "$@" --budget 100\n`,
    'fairclust.cmd': `@${start} %* --budget 100\r\n`,
  });
  fs.chmodSync(path.join(folder, 'fairclust'), 0o755);
  return folder;
}

describe('docs/tutorial.md', () => {
  const python = findPython();
  const itWithPython = itGiven(python !== undefined, 'Python with pandas and scikit-learn');

  itWithPython('runs, prints what its comments say, and ends with fair labels', () => {
    const page = fs.readFileSync(path.join(ROOT, 'docs/tutorial.md'), 'utf8');
    const cells = [...page.matchAll(/^```python\n(.*?)^```/gms)].map(([, cell]) => cell).join('\n');
    const script = `${cells.replace(/^print\((.+)\) {2}# (.+)$/gm, 'assert str($1) == "$2", $1')}
assert 1.65 <= worst["lower"] < 1.75 and set(telling) & set(features)
wines[features + ["fair_cluster"]].to_csv("result.csv", index=False)`;
    assert.equal(script.match(/^assert str/gm)?.length, 3);

    const cwd = scratch({ 'tutorial.py': script });
    const PATH = commandFolder() + path.delimiter + process.env.PATH;
    const env = { ...process.env, PATH, OMP_NUM_THREADS: '1', PYTHONUTF8: '1' };
    const { status, stderr } = spawnSync(python, ['tutorial.py'], { cwd, env, encoding: 'utf8' });
    assert.equal(status, 0, stderr);

    const reading = ['--labels', 'fair_cluster', '--scale', 'standard', '--k', '5'];
    const { files } = auditJson(
      cwd,
      'result.csv',
      ...reading,
      '--criterion',
      'fjr',
      '--budget',
      '100',
    );
    assert.deepEqual([files[0].n, files[0].verdict], [178, 'passed']);
  });
});
