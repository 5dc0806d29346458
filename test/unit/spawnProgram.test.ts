import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { spawnProgram } from '../../scripts/lib/run.mjs';
import { scratch } from './jobs/support/scratch';

describe('spawnProgram', () => {
  it('hands each argument over whole, also through a batch file', () => {
    const echo = `"${process.execPath}" echo.js`;
    const cwd = scratch({
      'echo.js': 'console.log(JSON.stringify(process.argv.slice(2)))',
      'my tools/show.cmd': process.platform === 'win32' ? `@${echo} %*` : `#!/bin/sh\n${echo} "$@"`,
    });
    const program = path.join(cwd, 'my tools/show.cmd');
    fs.chmodSync(program, 0o755);
    const args = ['--out=C:\\My Files\\a.json', 'R&D (2)', 'plain'];
    const { stdout } = spawnProgram(program, args, { cwd, encoding: 'utf8' });
    assert.deepEqual(JSON.parse(stdout), args);
  });
});
