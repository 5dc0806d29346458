import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { CLI_CODES } from '../../../src/cli/codes';
import { INPUT_CODES } from '../../../src/formats/codes';
import { JOB_CODES } from '../../../src/report/codes';
import { ROOT, scratch } from '../jobs/support/scratch';
import { fairclust } from './support/fairclust';

const page = (name) => readFileSync(path.join(ROOT, 'docs', name), 'utf8');
const captures = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);

describe('docs/rules.md', () => {
  it('has a heading for each code, and no other', () => {
    const codes = Object.keys({ ...JOB_CODES, ...INPUT_CODES, ...CLI_CODES });
    assert.deepEqual(captures(page('rules.md'), /^### `(.+)`$/gm).sort(), codes.sort());
  });
});

describe('docs/command-line.md', () => {
  const manual = page('command-line.md');

  it('has a section for each command, with the flags that its help lists', () => {
    const help = (...args) => fairclust(ROOT, ...args, '--help').stdout;
    const commands = captures(help(), /^ {2}([a-z]+) \[options\]/gm);
    assert.ok(commands.includes('audit'));
    for (const command of commands) {
      const section = manual.split(/^## /m).find((text) => text.toLowerCase().startsWith(command));
      const flags = captures(help(command), /^ {2}(--[a-z-]+)/gm);
      assert.deepEqual(captures(section ?? '', /^\| `(--[a-z-]+)/gm), flags, command);
    }
  });

  for (const line of captures(manual, /^fairclust (.+)$/gm)) {
    it(`runs: fairclust ${line}`, () => {
      const folder = scratch();
      cpSync(path.join(ROOT, 'examples'), path.join(folder, 'examples'), { recursive: true });
      const { status, stdout, stderr } = fairclust(folder, ...line.replaceAll('"', '').split(' '));
      assert.ok(status === 0 || (status === 1 && line.startsWith('audit')), stdout + stderr);
    });
  }
});
