import { buildSync } from 'esbuild';
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { FileAccessError } from '../../../src/formats/fileAccess';
import { InputError } from '../../../src/formats/problem';
import { isMissingK } from '../../../src/report/codes';
import { JobCancelledError, JobFailedError, WorkerPool } from '../../../src/runtime/workerPool';
import { ROOT, scratch } from '../jobs/support/scratch';

const ONE_EACH = { interactive: 1, foreground: 1, background: 1 };

describe('WorkerPool', () => {
  let script;
  let pool;

  const run = (name, request = {}, options = {}) => pool.run(name, request, { ...options });

  /** Starts a job that runs until cancelled, and waits for its first progress. */
  async function start(name, request = {}, options = {}) {
    const controller = new AbortController();
    let result;
    const progress = await new Promise((onProgress) => {
      result = run(name, request, { ...options, signal: controller.signal, onProgress });
    });
    const outcome = result.catch((error) => error);
    return { progress, outcome, cancel: () => (controller.abort(), outcome) };
  }

  before(() => {
    script = path.join(scratch(), 'worker.js');
    const entryPoints = [path.join(__dirname, 'support/probeWorker.ts')];
    buildSync({ entryPoints, outfile: script, bundle: true, platform: 'node' });
  });
  beforeEach(() => (pool = new WorkerPool(script, { places: ONE_EACH, graceSeconds: 60 })));
  afterEach(() => pool.dispose());

  describe('scheduling', () => {
    it('queues jobs past the limit, in order, on one thread', async () => {
      const order = [];
      const threads = await Promise.all(
        [0, 1, 2, 3].map((job) => run('threadId').finally(() => order.push(job))),
      );
      assert.deepEqual(order, [0, 1, 2, 3]);
      assert.equal(new Set(threads).size, 1);
    });

    it('never keeps a job waiting behind those of another priority', async () => {
      const background = await start('untilCancelled', {}, { priority: 'background' });
      const foreground = await start('untilCancelled');
      const interactive = await run('threadId', {}, { priority: 'interactive' });
      assert.equal(new Set([background.progress, foreground.progress, interactive]).size, 3);
    });

    it('sends a file back to the thread that last had it', async () => {
      pool = new WorkerPool(script);
      const both = () => ['a', 'b'].map((uri) => run('threadId', { uri }));
      const [a, b] = await Promise.all(both());
      assert.notEqual(a, b);
      assert.equal(await run('threadId', { uri: 'b' }), b);
      assert.equal(await run('threadId', { uri: 'a' }, { priority: 'interactive' }), a);
    });

    it("waits for a cancelled job's thread rather than read its file anew", async () => {
      pool = new WorkerPool(script, { graceSeconds: 60 });
      const stale = await start('untilCancelled', { uri: 'a' });
      void stale.cancel();
      assert.equal(await run('threadId', { uri: 'a' }), stale.progress);
    });

    it('ends idle threads', async () => {
      pool = new WorkerPool(script, { idleSeconds: 0.001 });
      const first = await run('threadId');
      await sleep(20);
      assert.notEqual(await run('threadId'), first);
    });

    it('lets a process end while its threads are idle, and not before', () => {
      const program = `
        const { WorkerPool } = require('./src/runtime/workerPool.ts');
        new WorkerPool(process.argv[1]).run('threadId', {}, {}).then(() => console.log('done'));`;
      const args = ['--require', 'tsx/cjs', '--eval', program, script];
      const ended = spawnSync(process.execPath, args, { cwd: ROOT, timeout: 60_000 });
      assert.deepEqual([ended.status, String(ended.stdout)], [0, 'done\n']);
    });
  });

  describe('cancellation', () => {
    it('lets a job return its best result, and keeps the thread', async () => {
      const job = await start('untilCancelled');
      assert.equal(await job.cancel(), 'best so far');
      assert.equal(await run('threadId'), job.progress);
    });

    it('rejects a job that has no partial result', async () => {
      const job = await start('withoutPartialResult');
      assert.ok((await job.cancel()) instanceof JobCancelledError);
    });

    it('takes a waiting job out of the queue', async () => {
      await start('untilCancelled');
      const controller = new AbortController();
      const waiting = run('threadId', {}, { signal: controller.signal });
      controller.abort();
      await assert.rejects(waiting, JobCancelledError);
      await assert.rejects(run('threadId', {}, { signal: controller.signal }), JobCancelledError);
    });

    it('replaces a thread that does not answer', async () => {
      pool = new WorkerPool(script);
      const job = await start('deaf');
      assert.ok((await job.cancel()) instanceof JobCancelledError);
      assert.notEqual(await run('threadId'), job.progress);
    });

    it('makes the last progress of an audit that does not answer its report', async () => {
      pool = new WorkerPool(script);
      const open = { criterion: 'fjr', loss: 'average', lower: 1, upper: 2, verdict: 'undecided' };
      const summary = { alpha: 1, audits: [open] };
      const job = await start('audit', { progress: { final: false, summary, problems: [] } });
      const report = await job.cancel();
      assert.equal(report.final, true);
      assert.match(report.problems[0].message, /between 1 and 2\.00.*was stopped/);
    });

    it('cancels running and waiting jobs when disposed', async () => {
      const running = await start('deaf');
      const waiting = assert.rejects(run('threadId'), JobCancelledError);
      await pool.dispose();
      assert.ok((await running.outcome) instanceof JobCancelledError);
      await waiting;
      await assert.rejects(run('threadId'), JobCancelledError);
    });
  });

  it('thins out progress, yet delivers the last update while the job computes', async () => {
    const seen = [];
    const updates = 100_000;
    const controller = new AbortController();
    const onProgress = (update) => seen.push(update) && update === updates && controller.abort();
    await run('chatter', { updates }, { onProgress, signal: controller.signal });
    assert.equal(seen[0], 1);
    assert.ok(seen.length < updates / 10, `${seen.length} updates`);
  });

  describe('files', () => {
    const use = (method, implementation, ...args) =>
      run('useFiles', { method, args }, { files: { [method]: implementation } });

    it("answers through the caller's FileAccess", async () => {
      assert.equal(await use('resolve', async (from, to) => from + to, 'a', 'b'), 'ab');
      assert.deepEqual(await use('siblings', async (uri) => [uri], 'a'), ['a']);
      assert.equal(await use('read', async () => 'unsaved', 'a'), 'unsaved');
    });

    it('hands bytes over, but leaves a buffer that holds more intact', async () => {
      const whole = Uint8Array.of(1, 2, 3);
      assert.deepEqual(await use('read', async () => whole.subarray(1)), Uint8Array.of(2, 3));
      assert.equal(whole.length, 3);
      assert.deepEqual(await use('read', async () => whole), Uint8Array.of(1, 2, 3));
      assert.equal(whole.length, 0);
    });

    it('passes on why a file cannot be read', async () => {
      const failing = (error) => use('status', () => Promise.reject(error));
      const untrusted = new FileAccessError('untrusted', 'outside');
      assert.equal(await failing(untrusted), 'FileAccessError untrusted: outside');
      assert.equal(await failing(new Error('odd')), 'FileAccessError unreadable: odd');
    });
  });

  describe('failures', () => {
    it('keeps bad input an InputError', async () => {
      await assert.rejects(run('refuse'), (e) => e instanceof InputError && isMissingK(e));
    });

    for (const [name, message] of [
      ['fault', /a slip/],
      ['unsendable', /could not be cloned/],
      ['exit', /stopped with exit code 7/],
      ['crash', /crashed: stray/],
    ]) {
      it(`rejects with the cause after "${name}", and runs the next job`, async () => {
        const [failing, next] = [run(name), run('threadId')];
        await assert.rejects(
          failing,
          (e) => e instanceof JobFailedError && message.test(e.message),
        );
        assert.ok((await next) > 0);
      });
    }

    it('rejects when the worker script is missing', async () => {
      pool = new WorkerPool(`${script}.missing.js`);
      await assert.rejects(run('threadId'), /crashed: Cannot find module/);
    });
  });
});
