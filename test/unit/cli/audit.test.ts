import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { CUSTOMERS_CSV } from '../../oracles/customers';
import { FAIR, hardCase, UNFAIR } from '../jobs/support/cases';
import { ROOT, scratch } from '../jobs/support/scratch';
import { itWithSignals } from '../platform';
import { auditJson, builtDist, cliPath, fairclust } from './support/fairclust';
import { interrupted } from './support/interrupt';

describe('fairclust audit', () => {
  let folder;
  before(() => {
    folder = scratch({
      'good/fair.clustering.json': FAIR,
      'good/deep/fair.clustering.json': FAIR,
      'good/node_modules/unfair.clustering.json': UNFAIR,
      'good/unrelated.json': {},
      'empty/readme.txt': '',
      'unfair[1].json': UNFAIR,
      'bad.json': '{ "points": [0, 1],\n  "labels": [0] }',
      'hard.json': hardCase(),
      'line.csv': 'x\n0\n1\n10\n12\n',
      'labels.json': UNFAIR.labels,
      'table.csv': 'name,x,team\nann,0,1\nbo,1,2\ncy,10,1\ndi,12,2\n',
    });
  });
  const paths = ({ files }) => files.map((file) => file.path.replaceAll(path.sep, '/'));

  it("prints the contract's JSON", () => {
    const { status, version, files } = auditJson(folder, 'unfair[1].json');
    const [{ path, n, k, threshold, metric, scale, joinedBy, audits, objectives, problems }] =
      files;
    assert.deepEqual([status, version, path, n, k, threshold], [1, 1, 'unfair[1].json', 4, 2, 2]);
    assert.deepEqual([metric, scale, joinedBy], ['euclidean', 'none', 'position']);
    assert.deepEqual(audits[0], {
      ...{ criterion: 'fjr', loss: 'average', lower: 10, upper: 10, exact: true },
      ...{
        verdict: 'violated',
        coalition: {
          rows: [0, 1],
          ids: ['0', '1'],
          clusters: ['0', '1'],
          losses: { now: 5, together: 0.5 },
          profile: [],
        },
      },
    });
    assert.deepEqual(objectives, { withinCluster: 10.5, kMeans: 110.5, kMedoids: 21 });
    const [{ message, ...problem }] = problems;
    assert.match(message, /^Unfair by 10\.00×: 2 points/);
    assert.deepEqual(problem, {
      code: 'fjr-violation',
      severity: 'warning',
      path,
      line: 1,
      column: 39,
    });
  });

  it('counts only FJR when a flag or the file requires no more, and still reports the core', () => {
    const read = (name) =>
      JSON.parse(readFileSync(path.join(ROOT, 'examples/empty-core', name), 'utf8'));
    const halves = { ...read('line.instance.json'), ...read('halves.clustering.json') };
    delete halves.instance;
    const files = scratch({ 'core.json': halves, 'fjr.json': { ...halves, require: 'fjr' } });
    const { status, files: reports } = auditJson(files, 'fjr.json');
    const [{ verdict, require, problems }] = reports;
    assert.deepEqual([status, verdict, require], [0, 'passed', 'fjr']);
    assert.deepEqual(
      problems.map(({ code }) => code),
      ['core-violation'],
    );
    const statusOf = (...args) => fairclust(files, 'audit', ...args).status;
    assert.equal(statusOf('core.json'), 1);
    assert.equal(statusOf('core.json', '--require', 'fjr'), 0);
    assert.equal(statusOf('fjr.json', '--require', 'core'), 1);
    assert.equal(statusOf('fjr.json', '--criterion', 'core'), 1);
    assert.equal(statusOf('core.json', '--criterion', 'fjr', '--require', 'core'), 2);
    assert.equal(fairclust(folder, 'audit', 'unfair[1].json', '--require', 'fjr').status, 1);
  });

  it('says who the group is, by columns that are no features too', () => {
    const lines = Array.from({ length: 60 }, (_, row) =>
      row < 20 ? `${row / 100},West,${row % 2}` : `${row},East,${Number(row >= 40)}`,
    );
    const files = scratch({ 'a.csv': ['x,region,team', ...lines].join('\n') });
    const args = ['a.csv', '--labels', 'team', '--k', '3'];
    const [{ coalition }] = auditJson(files, ...args).files[0].audits;
    assert.deepEqual(
      coalition.profile.map(({ column }) => column),
      ['region', 'x'],
    );
    assert.match(
      fairclust(files, 'audit', ...args).stdout,
      /Mostly region West \(100%, against 0% of the rest\)/,
    );
  });

  it('prints a doubt before the verdict', () => {
    const files = scratch({
      'a.csv': CUSTOMERS_CSV,
      'a.json': { points: 'a.csv', labels: { column: 'cluster' } },
    });
    assert.match(
      fairclust(files, 'audit', 'a.json').stdout,
      /^a\.json: violated as read, but the data may be misread\n.*warning.*\n.*\n +Fix: set \{"scale".* in a\.json\n\n +As read: /,
    );
  });

  it('prints text, without colour, into a pipe', () => {
    const { stdout } = fairclust(folder, 'audit', 'unfair[1].json', 'good');
    assert.match(stdout, /^unfair\[1\]\.json: violated\n/);
    assert.match(stdout, /FJR +maximum +10\.00, exact +violated/);
    assert.match(stdout, /json:1:39 {2}warning {2}fjr-violation\n.*\n +Rows, from 0: 0-1\n/);
    assert.match(stdout, /\n3 files: 2 passed, 1 violated\n$/);
    assert.ok(!stdout.includes('\x1b'));
  });

  it('searches folders and globs, and audits each file once', () => {
    const both = ['good/deep/fair.clustering.json', 'good/fair.clustering.json'];
    const report = auditJson(folder, 'good', both[1]);
    assert.deepEqual([report.status, paths(report)], [0, both]);
    assert.deepEqual(paths(auditJson(folder, '**/f*.json')), both);
  });

  it('does not pass a folder or glob without clusterings', () => {
    const { status, files } = auditJson(folder, 'empty', '*.none');
    const codes = files.map(({ problems }) => problems[0].code);
    assert.deepEqual([status, codes], [2, ['no-clustering-found', 'no-clustering-found']]);
  });

  it('lets bad input beat a violation, and goes on to the other files', () => {
    const { status, files } = auditJson(folder, 'bad.json', 'gone.json', 'unfair[1].json');
    assert.equal(status, 2);
    const found = files.map(({ problems: [{ code, line }] }) => `${code}:${line}`);
    assert.deepEqual(found, ['label-count:2', 'missing-file:1', 'fjr-violation:1']);
  });

  it('exits with 3, and says what is missing, when the budget ends', () => {
    const { status, files } = auditJson(folder, 'hard.json', '--budget', '0');
    const [{ audits, notComputed, problems }] = files;
    assert.deepEqual([status, audits[0].upper, notComputed], [3, 'Infinity', ['objectives']]);
    assert.equal(problems[0].code, 'undecided');
  });

  it('passes its flags on', () => {
    const flags =
      '--instance line.csv --k 3 --loss maximum --criterion core --alpha 10 --delta 1.5';
    const { status, files } = auditJson(folder, 'labels.json', ...flags.split(' '));
    const [{ instance, k, delta, audits }] = files;
    assert.deepEqual([status, instance, k, delta], [0, 'line.csv', 3, 1.5]);
    assert.deepEqual(
      audits.map((a) => [a.criterion, a.loss, a.lower]),
      [['core', 'maximum', 10]],
    );
  });

  it('audits a table with a label column', () => {
    const { files } = auditJson(folder, 'table.csv', '--labels', 'team');
    const [{ instance, columns, problems }] = files;
    assert.equal(instance, 'table.csv');
    assert.deepEqual([columns, problems[0].path, problems[0].line], [['x'], 'table.csv', 2]);
    const [{ code, path }] = auditJson(folder, 'table.csv', '--labels', 'taem').files[0].problems;
    assert.deepEqual([code, path], ['unknown-column', 'table.csv']);
  });

  for (const args of [
    'good --alpha 0.5',
    'good --k 2.5',
    'good --budget=',
    'good --loss worst',
    'good --unheard-of',
    'good --method paper --criterion core',
    'https://example.invalid/a.json',
    'good --instance https://example.invalid/a.json',
  ]) {
    it(`refuses ${args}, in JSON too`, () => {
      const { status, files, problems } = auditJson(folder, ...args.split(' '));
      assert.deepEqual([status, files, problems[0].code], [2, [], 'usage']);
    });
  }

  it("keeps control characters in users' names from the terminal", () => {
    const ids = ['\x1b[2Jann', 'bo\n\x9b\u202e', 'cy', 'di'];
    const cwd = scratch({ 'a.json': { ...UNFAIR, ids } });
    for (const format of ['text', 'json', 'sarif']) {
      const { stdout } = fairclust(cwd, 'audit', 'a.json', '--format', format);
      assert.match(stdout, /\\u001b\[2Jann/);
      assert.doesNotMatch(stdout.replaceAll('\n', ''), /[\p{Cc}\u202e]/u);
    }
    assert.deepEqual(auditJson(cwd, 'a.json').files[0].audits[0].coalition.ids, ids.slice(0, 2));
  });

  describe('with a large report', () => {
    const ids = [...'abcd'].map((letter) => letter.repeat(300_000));
    const start = () =>
      spawn(process.execPath, [cliPath(), 'audit', 'a.json', '--format', 'json'], {
        cwd: scratch({ 'a.json': { ...UNFAIR, ids } }),
      });

    it('fills a pipe to the end', async () => {
      const { files } = JSON.parse(await text(start().stdout));
      assert.deepEqual(files[0].audits.at(-1).coalition.ids, ids.slice(0, 2));
    });

    it('keeps its verdict when the reader leaves early', async () => {
      const child = start();
      child.stdout.once('data', () => child.stdout.destroy());
      const [errors, [status]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
      assert.deepEqual([status, errors], [1, '']);
    });
  });

  itWithSignals('shows progress on stderr, and on Ctrl-C prints what is proven', async () => {
    const args = ['audit', 'hard.json', '--budget', '1000', '--format', 'json'];
    const { status, stdout } = await interrupted(folder, /Auditing hard/, ...args);
    const [{ verdict, audits }] = JSON.parse(stdout).files;
    assert.equal(status, { violated: 1, undecided: 3 }[verdict]);
    assert.ok(audits.length === 4 && audits.some(({ exact }) => !exact));
  });

  it('exits with 4, and still reports, when a worker dies', () => {
    const broken = scratch({ 'worker.js': 'process.exit(0)' });
    cpSync(path.join(builtDist(), 'cli.js'), path.join(broken, 'cli.js'));
    const run = (...args) => spawnSync(process.execPath, ['cli.js', ...args], { cwd: broken });
    const { status, stdout } = run('audit', 'a.json', '--format', 'json');
    assert.deepEqual([status, JSON.parse(String(stdout)).files[0].verdict], [4, 'failed']);
    assert.equal(run('cluster', 'a.json').status, 4);
  });
});
