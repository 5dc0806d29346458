import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { mock } from 'node:test';
import { DeadlineError } from '../../../../src/core/deadline';
import { clusterJob } from '../../../../src/jobs/cluster/clusterJob';
import { ALGORITHMS } from '../../../../src/report/cluster/model';
import { isMissingK } from '../../../../src/report/codes';
import { hardCase, UNFAIR } from '../support/cases';
import { auditAt, runJob, uriIn } from '../support/runJob';
import { ROOT, scratch } from '../support/scratch';

const LINE = { k: 2, points: UNFAIR.points };
const MATRIX = { k: 2, distances: [1, 10, 12, 9, 11, 2] };

function cluster(instance, request = {}, context = {}) {
  const uri = uriIn(scratch({ 'a.instance.json': instance }), 'a.instance.json');
  return runJob(clusterJob, { uri, algorithm: 'greedy-capture', ...request }, context);
}

async function saveAndAudit(text, uri = uriIn(scratch(), 'saved.clustering.json')) {
  mkdirSync(new URL('.', uri), { recursive: true });
  writeFileSync(new URL(uri), text);
  return auditAt(uri);
}

describe('the cluster job', () => {
  for (const algorithm of ALGORITHMS) {
    it(`finds two plain groups with ${algorithm}`, async () => {
      const { text, message } = await cluster(LINE, { algorithm });
      const [a, b, c, d] = JSON.parse(text).labels;
      assert.ok(a === b && c === d && a !== c, text);
      assert.match(message, /put 4 points in 2 clusters/);
      assert.equal((await saveAndAudit(text)).verdict, 'passed');
    });
  }

  for (const [input, files] of Object.entries({
    'a.instance.json': { 'a.instance.json': LINE },
    'my data.csv': { 'my data.csv': 'name,x\nann,0\nbo,1\ncy,10\ndi,12\n' },
    'whole.clustering.json': { 'whole.clustering.json': UNFAIR },
    'part.clustering.json': {
      'part.clustering.json': { instance: 'data/a.json', labels: UNFAIR.labels },
      'data/a.json': LINE,
    },
  })) {
    it(`writes, from ${input}, a file that audits from another folder`, async () => {
      const folder = scratch(files);
      const outputUri = uriIn(folder, 'out/fair.clustering.json');
      const request = { uri: uriIn(folder, input), algorithm: 'greedy-capture', k: 3, outputUri };
      const { text, dependencies } = await runJob(clusterJob, request);
      assert.match(JSON.parse(text).instance, /^\.\.\/\w/);
      assert.ok(Object.keys(files).every((name) => dependencies.includes(uriIn(folder, name))));
      const { verdict, summary } = await saveAndAudit(text, outputUri);
      assert.deepEqual([verdict, summary.n, summary.k], ['passed', 4, 3]);
    });
  }

  it("takes a clustering's own k", async () => {
    const folder = scratch({
      'a.instance.json': LINE,
      'a.clustering.json': { k: 4, labels: UNFAIR.labels },
    });
    const request = { uri: uriIn(folder, 'a.clustering.json'), algorithm: 'greedy-capture' };
    assert.equal(JSON.parse((await runJob(clusterJob, request)).text).k, 4);
  });

  it('keeps a label column out of the features of what it writes', async () => {
    const folder = scratch({
      'a.csv': 'x,team\n0,100\n1,200\n10,100\n12,200\n',
      'a.clustering.json': { instance: 'a.csv', labels: { column: 'team' } },
    });
    const request = { uri: uriIn(folder, 'a.clustering.json'), algorithm: 'greedy-capture' };
    const { verdict, summary } = await saveAndAudit((await runJob(clusterJob, request)).text);
    assert.deepEqual([verdict, summary.reading.columns], ['passed', ['x']]);
  });

  it('asks for k in a way that can be recognised', async () => {
    await assert.rejects(cluster({ points: [0, 1] }), isMissingK);
    await assert.rejects(cluster({ points: [0, null] }), (error) => !isMissingK(error));
  });

  it('refuses an algorithm that does not fit, and names one that does', async () => {
    await assert.rejects(cluster(MATRIX, { algorithm: 'k-means' }), /only distances.*k-medoids/);
    const plane = {
      k: 2,
      points: [
        [0, 0],
        [1, 1],
      ],
    };
    await assert.rejects(cluster(plane, { algorithm: 'smallest-diameter' }), /line.*2 columns/);
    const uri = uriIn(ROOT, 'examples/roommates/roommates.instance.json');
    const losses = runJob(clusterJob, { uri, algorithm: 'greedy-capture' });
    await assert.rejects(losses, /table of losses\. Use greedy-cohesive/);
  });

  it('claims a guarantee only where the triangle inequality holds', async () => {
    assert.match((await cluster(MATRIX)).message, /at most 2/);
    const { message } = await cluster({ k: 2, distances: [1, 1, 9] });
    assert.doesNotMatch(message, /at most 2/);
  });

  it('says which factor greedy-cohesive can prove', async () => {
    const algorithm = 'greedy-cohesive';
    assert.equal((await cluster(LINE, { algorithm })).provenFactor, 1);
    const { k, points } = hardCase(400);
    const { provenFactor, message } = await cluster({ k, points }, { algorithm, budgetSeconds: 0 });
    assert.ok(provenFactor > 1);
    assert.match(message, /ended early/);
  });

  it('says what the budget does not cover, when it was overrun', async () => {
    const messageWithClock = async (now) => {
      const clock = mock.method(performance, 'now', now);
      const made = cluster(LINE, { algorithm: 'greedy-cohesive', budgetSeconds: 2 });
      return (await made.finally(() => clock.mock.restore())).message;
    };
    let elapsed = 0;
    assert.match(await messageWithClock(() => (elapsed += 5000)), /budget does not cover/);
    assert.doesNotMatch(await messageWithClock(() => 0), /budget/);
  });

  it('gives nothing when cancelled', async () => {
    const cancellation = { secondsLeft: () => 0 };
    for (const algorithm of ALGORITHMS) {
      await assert.rejects(cluster(LINE, { algorithm }, { cancellation }), DeadlineError);
    }
  });
});
