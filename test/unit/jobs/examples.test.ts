import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { exampleFiles } from '../../../scripts/examples/exampleFiles';
import { clusterJob } from '../../../src/jobs/cluster/clusterJob';
import { auditAt, runJob, uriIn } from './support/runJob';
import { ROOT, scratch } from './support/scratch';

const EXAMPLES = path.join(ROOT, 'examples');
const read = (name) => readFileSync(path.join(EXAMPLES, name), 'utf8');

describe('examples/', () => {
  const rows = [...read('README.md').matchAll(/^\| `(\S+)` +\| (\w+) +\| (\w+) /gm)];

  it('holds what the script makes, and the README lists every clustering', () => {
    const files = exampleFiles();
    for (const [name, text] of files) assert.equal(read(name), text, name);
    const clusterings = files.map(([name]) => name).filter((name) => name.includes('.clustering.'));
    assert.deepEqual(rows.map(([, name]) => name).sort(), clusterings.sort());
  });

  for (const [, name, fjr, core] of rows) {
    it(`${name}: FJR ${fjr}, core ${core}, and no notes on reading`, async () => {
      for (const [criterion, expected] of Object.entries({ fjr, core })) {
        const { verdict, problems } = await auditAt(uriIn(EXAMPLES, name), { criterion });
        assert.equal(verdict, expected);
        assert.deepEqual(
          problems.filter(({ factor }) => !factor),
          [],
        );
      }
    });
  }

  it('has an Iris on which GreedyCapture meets FJR', async () => {
    const uri = uriIn(EXAMPLES, 'iris/iris.instance.json');
    const { text } = await runJob(clusterJob, { uri, algorithm: 'greedy-capture' });
    const saved = uriIn(scratch(), 'fair.clustering.json');
    writeFileSync(new URL(saved), text);
    assert.equal((await auditAt(saved, { criterion: 'fjr' })).verdict, 'passed');
  });
});
