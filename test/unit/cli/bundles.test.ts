import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { builtDist } from './support/fairclust';

/** esbuild heads each module's code with a comment that names its file. */
const modulesIn = (bundle) =>
  readFileSync(path.join(builtDist(), bundle), 'utf8').match(/^\/\/ \S+\.[cm]?[jt]s$/gm);

describe('the bundles', () => {
  const HEAVY = /src\/core\/(audit|clustering|projection)\/|src\/formats\/(table|instance)\//;

  it('keep parsers and searches in the worker, so that the editor and fairclust start quickly', () => {
    const heavy = (bundle) => modulesIn(bundle).filter((name) => HEAVY.test(name));
    assert.ok(heavy('worker.js').length > 0);
    assert.deepEqual([...heavy('extension.js'), ...heavy('cli.js')], []);
  });
});
