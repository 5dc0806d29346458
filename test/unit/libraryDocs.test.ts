import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import * as library from '../../src/index';
import { builtDist } from './cli/support/fairclust';
import { ROOT } from './jobs/support/scratch';

describe('docs/library.md', () => {
  const page = readFileSync(path.join(ROOT, 'docs/library.md'), 'utf8');

  it('names everything that the library exports', () => {
    assert.deepEqual(
      Object.keys(library).filter((name) => !page.includes(`\`${name}`)),
      [],
    );
  });

  it('has examples that print what their comments say', () => {
    const examples = [...page.matchAll(/^```js\n(.*?)^```/gms)].map((match) => match[1]);
    assert.ok(examples.length > 0);
    const built = pathToFileURL(path.join(builtDist(), 'index.js')).href;
    for (const example of examples) {
      const script = example.replace("'fair-clustering'", JSON.stringify(built));
      const printed = execFileSync(process.execPath, ['--input-type=module', '--eval', script], {
        encoding: 'utf8',
        env: { ...process.env, FORCE_COLOR: '0' },
      });
      const promised = [...example.matchAll(/; \/\/ (.+)$/gm)].map((match) => match[1]);
      assert.deepEqual(printed.trim().split('\n'), promised);
    }
  });
});
