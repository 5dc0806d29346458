import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { applyEdits } from '../../../../src/formats/write/textEdit';
import { isRefusal } from '../../../../src/report/codes';
import { repairJob } from '../../../../src/jobs/repair/repairJob';
import { repairText } from '../../../../src/report/repair/repairText';
import { writeRepairJob } from '../../../../src/jobs/repair/writeRepairJob';
import { runJob, uriIn } from '../support/runJob';
import { scratch } from '../support/scratch';

const CLUSTERING = '{ // mine\n  "labels": [-1, 0, 0, 1.0, 1, 1, 1] }';
const FILES = {
  'a.instance.json': { k: 2, points: [99, 0, 1, 2, 10, 11, 12] },
  'a.clustering.json': CLUSTERING,
};

async function repaired(files = FILES) {
  const folder = scratch(files);
  const uri = uriIn(folder, 'a.clustering.json');
  const report = await runJob(repairJob, { uri, budgetSeconds: 100 });
  const write = () => runJob(writeRepairJob, { uri, ...report, outputUri: uri });
  const change = (name, text) => writeFileSync(path.join(folder, name), text);
  return { report, write, change };
}

describe('the repair jobs', () => {
  it("speak of the instance's rows, noise included, and edit only the moved labels", async () => {
    const { report, write } = await repaired();
    assert.deepEqual([report.n, [...report.moved]], [6, [3]]);
    assert.deepEqual([report.before.verdict, report.after.verdict], ['violated', 'passed']);
    assert.equal(applyEdits(CLUSTERING, (await write()).edits), CLUSTERING.replace('1.0', '0'));
  });

  it("have no edits for another tool's file", async () => {
    const { write } = await repaired({
      ...FILES,
      'a.clustering.json': { labels: 'labels.txt' },
      'labels.txt': '-1\n0\n0\n1\n1\n1\n1\n',
    });
    const { edits, text } = await write();
    assert.deepEqual([edits, JSON.parse(text).labels], [undefined, [-1, 0, 0, 0, 1, 1, 1]]);
  });

  it('refuse to write once the clustering or its data has changed', async () => {
    for (const [name, text] of [
      ['a.clustering.json', CLUSTERING.replace('mine', 'ours')],
      ['a.instance.json', '{ "k": 2, "points": [99, 0, 1, 9.5, 10, 11, 12] }'],
    ]) {
      const { write, change } = await repaired();
      change(name, text);
      await assert.rejects(write(), (error) => isRefusal(error, 'changed-input'));
    }
  });

  it('still write after a save that only changed the line ends', async () => {
    const { write, change } = await repaired();
    const saved = CLUSTERING.replace('\n', '\r\n');
    change('a.clustering.json', saved);
    assert.equal(applyEdits(saved, (await write()).edits), saved.replace('1.0', '0'));
  });

  it('say so when the goal is not reached', async () => {
    const { report } = await repaired();
    const headline = (verdict, moved = report.moved) =>
      repairText({ ...report, moved, after: { ...report.after, verdict } }).headline;
    assert.match(headline('violated'), /not reached/);
    assert.match(headline('undecided'), /not proven/);
    assert.equal(headline('violated', []), 'Not repaired');
  });
});
