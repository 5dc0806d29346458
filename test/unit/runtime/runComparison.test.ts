import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { catalogue } from '../../../src/jobs/catalogue';
import { isRefusal } from '../../../src/report/codes';
import { runComparison } from '../../../src/runtime/runComparison';
import { runJob, uriIn } from '../jobs/support/runJob';
import { scratch } from '../jobs/support/scratch';

const jobs = { run: (name, request) => runJob(catalogue[name], request) };

describe('runComparison', () => {
  async function compared(onProgress) {
    const uri = uriIn(scratch({ 'a.csv': 'x\n0\n1\n5\n7\n' }), 'a.csv');
    const plan = await jobs.run('planComparison', { uri, ks: [1, 2], runs: 1 });
    const { signal } = new AbortController();
    return runComparison(jobs, plan, {
      lanes: 1,
      priority: 'foreground',
      signal,
      onProgress: (report) => onProgress(report, new URL(uri)),
    });
  }

  it('reports the rows as they arrive', async () => {
    const seen = [];
    await compared(({ done, rows }) => seen.push(`${done}: ${rows.length}`));
    assert.deepEqual(seen, ['0: 0', '0.5: 4', '1: 8']);
  });

  it('never mixes results from two versions of the data', async () => {
    const edit = ({ done }, file) => done > 0 && writeFileSync(file, 'x\n0\n1\n5\n70\n');
    await assert.rejects(compared(edit), (error) => isRefusal(error, 'changed-input'));
  });
});
