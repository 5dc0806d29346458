import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { catalogue } from '../../../src/jobs/catalogue';
import { isRefusal } from '../../../src/report/codes';
import { runComparison } from '../../../src/runtime/runComparison';
import { runJob, uriIn } from '../jobs/support/runJob';
import { scratch } from '../jobs/support/scratch';

const jobs = { run: (name, request) => runJob(catalogue[name], request) };

describe('runComparison', () => {
  async function compared(onProgress, ks = [1, 2]) {
    const uri = uriIn(scratch({ 'a.csv': 'x\n0\n1\n5\n7\n' }), 'a.csv');
    const plan = await jobs.run('planComparison', { uri, ks, runs: 1 });
    const { signal } = new AbortController();
    return runComparison(jobs, plan, {
      lanes: 1,
      priority: 'foreground',
      signal,
      onProgress: (report, secondsLeft) => onProgress({ ...report, secondsLeft }, new URL(uri)),
    });
  }

  it('reports the rows as they arrive', async () => {
    const seen = [];
    await compared(({ done, rows }) => seen.push(`${done}: ${rows.length}`));
    assert.deepEqual(seen, ['0: 0', '0.5: 4', '1: 8']);
  });

  it('tells the time left once the first tasks have set a pace', async () => {
    const seen = [];
    await compared(({ secondsLeft }) => seen.push(secondsLeft && 'some'), [1, 2, 3, 4]);
    assert.deepEqual(seen, [undefined, undefined, undefined, 'some', 0]);
  });

  it('never mixes results from two versions of the data', async () => {
    const edit = ({ done }, file) => done > 0 && writeFileSync(file, 'x\n0\n1\n5\n70\n');
    await assert.rejects(compared(edit), (error) => isRefusal(error, 'changed-input'));
  });
});
