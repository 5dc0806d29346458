import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { applyEdits } from '../../../../src/formats/write/textEdit';
import { isRefusal } from '../../../../src/report/codes';
import { auditJob } from '../../../../src/jobs/audit/auditJob';
import { repairJob } from '../../../../src/jobs/repair/repairJob';
import { repairText } from '../../../../src/report/repair/repairText';
import { writeRepairJob } from '../../../../src/jobs/repair/writeRepairJob';
import { runJob, uriIn } from '../support/runJob';
import { scratch } from '../support/scratch';

const CLUSTERING = '{ // mine\n  "labels": [-1, 0, 0, 1.0, 1, 1, 1] }';
const REPAIRED = CLUSTERING.replace('1.0', '0').replace('"labels', '"require": "fjr",\n  "labels');
const FILES = {
  'a.instance.json': { k: 2, points: [99, 0, 1, 2, 10, 11, 12] },
  'a.clustering.json': CLUSTERING,
};

async function repaired(files = FILES) {
  const folder = scratch(files);
  const uri = uriIn(folder, 'a.clustering.json');
  const report = await runJob(repairJob, { uri, budgetSeconds: 100 });
  const write = (changes = {}) =>
    runJob(writeRepairJob, { uri, ...report, ...changes, outputUri: uri });
  const change = (name, text) => writeFileSync(path.join(folder, name), text);
  return { report, write, change };
}

describe('the repair jobs', () => {
  it("speak of the instance's rows, noise included, and edit only the moved labels and the goal", async () => {
    const { report, write } = await repaired();
    assert.deepEqual([report.n, [...report.moved]], [6, [3]]);
    assert.deepEqual([report.before.verdict, report.after.verdict], ['violated', 'passed']);
    assert.equal(applyEdits(CLUSTERING, (await write()).edits), REPAIRED);
  });

  it('start from what an audit has proven, but only of the same files', async () => {
    const folder = scratch({ ...FILES, 'b.clustering.json': { labels: [-1, 0, 0, 0, 1, 1, 1] } });
    const request = (name) => ({ uri: uriIn(folder, name), budgetSeconds: 100 });
    const { summary } = await runJob(auditJob, request('a.clustering.json'));
    const first = async (name) => {
      const reports = [];
      const context = { report: (report) => reports.push(report) };
      await runJob(repairJob, { ...request(name), proof: summary }, context);
      return reports[0].before.factors.map(({ lower, upper }) => [lower, upper]);
    };
    const bounds = summary.audits.map(({ lower, upper }) => [lower, upper]);
    assert.deepEqual(await first('a.clustering.json'), bounds);
    assert.deepEqual((await first('b.clustering.json'))[0], [1, Infinity]);
  });

  it('set keys that stand on both sides of the labels, or round a bare list', async () => {
    for (const text of [
      '[-1, 0, 0, 1, 1, 1, 1]',
      '{"labels": [-1, 0, 0, 1, 1, 1, 1], "alpha": 1}',
    ]) {
      const { write } = await repaired({ ...FILES, 'a.clustering.json': text });
      const edited = JSON.parse(applyEdits(text, (await write({ fileAlpha: 1.5 })).edits));
      assert.deepEqual(edited, { require: 'fjr', alpha: 1.5, labels: [-1, 0, 0, 0, 1, 1, 1] });
    }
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
    assert.equal(applyEdits(saved, (await write()).edits), REPAIRED.replaceAll('\n', '\r\n'));
  });

  it('say so when the goal is not reached', async () => {
    const { report } = await repaired();
    const say = (verdict, moved = report.moved) =>
      repairText({ ...report, moved, after: { ...report.after, verdict } });
    assert.match(say('violated').proof, /not reached/);
    assert.match(say('undecided').proof, /not proven/);
    assert.notEqual(say('undecided').tone, 'passed');
    assert.equal(say('violated', []).headline, 'Not repaired');
  });
});
