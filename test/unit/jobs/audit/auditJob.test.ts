import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { nodeFiles } from '../../../../src/runtime/disk/nodeFiles';
import { FAIR, hardCase, UNFAIR } from '../support/cases';
import { auditAt, uriIn } from '../support/runJob';
import { scratch } from '../support/scratch';

const FILE = 'a.clustering.json';
const audit = (content, request?, context?) =>
  auditAt(uriIn(scratch({ [FILE]: content }), FILE), request, context);
const keys = ({ summary }) => summary.audits.map((a) => `${a.criterion}/${a.loss}`).sort();
const codes = ({ problems }) => problems.map(({ code }) => code);

describe('the audit job', () => {
  it('proves a fair clustering fair', async () => {
    const report = await audit(FAIR);
    assert.deepEqual([report.verdict, report.final, report.problems], ['passed', true, []]);
    assert.deepEqual(keys(report), ['core/average', 'core/maximum', 'fjr/average', 'fjr/maximum']);
    assert.deepEqual(report.summary.objectives, { withinCluster: 1.5, kMeans: 2.5, kMedoids: 3 });
  });

  it('lets flags beat the file, and the file beat settings', async () => {
    const alpha = async (file, request) =>
      (await audit({ ...UNFAIR, ...file }, request)).summary.alpha;
    const defaults = { alpha: 2 };
    assert.equal(await alpha({}, {}), 1);
    assert.equal(await alpha({}, { defaults }), 2);
    assert.equal(await alpha({ alpha: 3 }, { defaults, overrides: { alpha: undefined } }), 3);
    assert.equal(await alpha({ alpha: 3 }, { defaults, overrides: { alpha: 4 } }), 4);
  });

  it('audits only the loss and criterion asked for', async () => {
    const report = await audit({ ...UNFAIR, loss: 'maximum' }, { criterion: 'core' });
    assert.deepEqual([keys(report), codes(report)], [['core/maximum'], ['core-violation']]);
    const paper = await audit(UNFAIR, { method: 'paper' });
    assert.deepEqual(keys(paper), ['fjr/average', 'fjr/maximum']);
  });

  it('tolerates a factor equal to alpha', async () => {
    assert.equal((await audit({ ...UNFAIR, alpha: 10 })).verdict, 'passed');
    assert.equal((await audit({ ...UNFAIR, alpha: 9.99 })).verdict, 'violated');
  });

  it('leaves noise out of n, and reports rows of the instance', async () => {
    const noisy = { k: 2, points: [5, 0, 6, 1, 10, 12], labels: [-1, 0, null, 1, 0, 1] };
    const report = await audit({ ...noisy, ids: [...'uvwxyz'] });
    assert.deepEqual([report.summary.n, report.summary.threshold], [4, 2]);
    const { rows, ids } = report.summary.audits[0].coalition;
    assert.deepEqual({ rows, ids }, { rows: [1, 3], ids: ['v', 'x'] });
    assert.ok(codes(report).includes('noise-excluded'));
  });

  it('reports as soon as the file is read, and calls nothing undecided until the end', async () => {
    const updates = [];
    const report = await audit(UNFAIR, {}, { report: (update) => updates.push(update) });
    assert.ok(updates[0].summary.audits.every((a) => a.lower === 1 && a.upper === Infinity));
    assert.deepEqual(keys(updates[0]), keys(report));
    assert.ok(updates.every((update) => !update.final && !codes(update).includes('undecided')));
  });

  it('counts reading against the budget, and says what it could not compute', async () => {
    const files = { ...nodeFiles, read: (uri) => sleep(300).then(() => nodeFiles.read(uri)) };
    const report = await audit(hardCase(), { budgetSeconds: 0.2 }, { files });
    assert.deepEqual([report.verdict, report.summary.objectives], ['undecided', undefined]);
    assert.match(report.problems[0].message, /not a pass.*not known.*0\.2 s budget ran out/);
  });

  it('keeps what it has proven when cancelled', async () => {
    let isViolated = false;
    const report = await audit(hardCase(600), undefined, {
      report: ({ verdict }) => (isViolated ||= verdict === 'violated'),
      cancellation: { secondsLeft: () => (isViolated ? 0 : Infinity) },
    });
    assert.deepEqual([report.verdict, report.final], ['violated', true]);
    assert.ok(report.summary.audits.some(({ exact }) => !exact));
  });

  it('goes on from an earlier proof, but only of the same distances, labels and threshold', async () => {
    const noisy = { points: [50, 0, 1, 10, 12], k: 2, labels: [-1, 0, 1, 0, 1] };
    const proof = (await audit(noisy)).summary;
    assert.deepEqual(proof.audits[0].coalition.rows.length, 2);
    // Bounds that no search would give show whether they were taken over.
    const marked = {
      ...proof,
      audits: proof.audits.map((factor) => ({
        ...factor,
        lower: 1,
        upper: 1,
        coalition: undefined,
      })),
    };
    assert.deepEqual((await audit(noisy, { proof })).summary.audits, proof.audits);
    assert.equal((await audit(noisy, { proof: marked })).verdict, 'passed');
    for (const change of [{ points: [50, 0, 1, 10, 13] }, { labels: [-1, 0, 1, 1, 0] }, { k: 4 }]) {
      assert.equal((await audit({ ...noisy, ...change }, { proof: marked })).verdict, 'violated');
    }
  });

  it('reports bad input, with the files it looked for', async () => {
    const folder = scratch({ [FILE]: { instance: 'gone.json', labels: [0] } });
    const report = await auditAt(uriIn(folder, FILE));
    assert.deepEqual([report.verdict, codes(report)], ['invalid', ['missing-file']]);
    assert.deepEqual(report.dependencies, [uriIn(folder, FILE), uriIn(folder, 'gone.json')]);
  });

  it('reads an instance once while only the labels change, and still depends on it', async () => {
    const folder = scratch({
      'only.instance.json': { k: 2, points: 'points.csv' },
      'points.csv': 'x\n0\n1\n10\n12\n',
      [FILE]: { labels: UNFAIR.labels },
    });
    const first = await auditAt(uriIn(folder, FILE));
    writeFileSync(path.join(folder, FILE), JSON.stringify({ labels: FAIR.labels }));
    const read = [];
    const files = { ...nodeFiles, read: (uri) => (read.push(uri), nodeFiles.read(uri)) };
    const second = await auditAt(uriIn(folder, FILE), {}, { files });
    assert.deepEqual([first.verdict, second.verdict], ['violated', 'passed']);
    assert.deepEqual(read, [uriIn(folder, FILE)]);
    assert.ok(second.dependencies.includes(uriIn(folder, 'points.csv')));
  });
});
