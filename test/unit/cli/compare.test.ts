import assert from 'node:assert/strict';
import { compare, pointSet } from '../../../src/index';
import { scratch } from '../jobs/support/scratch';
import { fairclust } from './support/fairclust';
import { itWithSignals } from '../platform';
import { interrupted } from './support/interrupt';

const XS = [0, 1, 2, 10, 11, 13, 30, 34];
const WEIGHTS = [5, 5, 5, 5, 1, 1, 0, 0];
const LINE = { instance: 'line.instance.json', k: 2 };

describe('fairclust compare', () => {
  const folder = scratch({
    'line.instance.json': { points: XS },
    '=mine.clustering.json': { ...LINE, labels: [0, 1, 0, 1, 0, 1, 0, 1] },
    'broken.clustering.json': { ...LINE, labels: [0] },
    'unrelated.clustering.json': { points: [1, 2], labels: [0, 1] },
    'far/away.clustering.json': { instance: '../line.instance.json', labels: XS.map(() => 0) },
    'people.csv': `x,w\n${XS.map((x, row) => `${x},${WEIGHTS[row]}`).join('\n')}\n`,
    'listed.instance.json': { points: 'people.csv', columns: ['x', 'w'] },
    'logged.instance.json': { points: 'people.csv', columns: ['x', 'log1p(w)'] },
    'negative.csv': 'x,w\n1,2\n3,-1\n',
    'twins/a.clustering.json': { points: [0, 0, 5, 5], labels: [0, 1, 0, 1] },
    'losses.instance.json': { losses: { a: [{ loss: 1 }], b: [{ loss: 1 }] } },
  });
  const run = (line) => fairclust(folder, 'compare', ...line.split(' '));
  const json = (line) => JSON.parse(run(`${line} --format json`).stdout);

  it('takes in the repair of a self-contained clustering, which declares the same data again', () => {
    const files = scratch({
      'a.clustering.json': { points: XS, labels: [0, 1, 0, 1, 0, 1, 0, 1] },
    });
    fairclust(files, 'repair', 'a.clustering.json', '--out', 'a.repaired.clustering.json');
    const flags = ['--k', '2', '--runs', '1', '--format', 'json'];
    const { rows } = JSON.parse(fairclust(files, 'compare', 'a.clustering.json', ...flags).stdout);
    const own = rows.filter(({ isOwn }) => isOwn).map(({ name }) => name);
    assert.deepEqual(own, ['a.clustering.json', 'a.repaired.clustering.json']);
  });

  it("gives the library's result, and makes no feature of the weights", () => {
    const report = json('people.csv --k 2..3 --sample 5 --samples 3 --weights w --runs 2 --seed 4');
    const options = { ks: [2, 3], sampleSize: 5, samples: 3, weights: WEIGHTS, runs: 2, seed: 4 };
    assert.deepEqual([report.columns, report.done], [['x'], 1]);
    assert.deepEqual(report.rows, compare(pointSet(XS.map((x) => [x])), options).rows);
  });

  it('warns when the instance itself lists the weights as a feature', () => {
    for (const name of ['listed', 'logged']) {
      const { stderr } = run(`${name}.instance.json --k 2 --sample 4 --samples 1 --weights w`);
      assert.match(stderr, /warning.*\n.*"w" weights the samples, and is a feature too/);
    }
  });

  it("includes the instance's clusterings, and says which it left out", () => {
    const { rows, omissions } = json('line.instance.json far/away.clustering.json --runs 1');
    assert.deepEqual(
      rows.filter(({ isOwn }) => isOwn).map(({ name, k }) => `${name} ${k}`),
      ['far/away.clustering.json 1', '=mine.clustering.json 2'],
    );
    assert.deepEqual(
      omissions.map(({ name }) => name),
      ['broken.clustering.json'],
    );
  });

  it('keeps a name that begins like a formula as text in CSV', () => {
    const lines = run('line.instance.json --k 2 --format csv').stdout.trimEnd().split('\n');
    assert.equal(lines.length, 1 + 5 * 7);
    assert.match(lines.at(-1), /^"'=mine\.clustering\.json",true,2,kMedoids,/);
  });

  it('shows an infinite factor as such', () => {
    assert.match(run('twins/a.clustering.json --k 2').stdout, /a\.clustering\.json +∞ +∞ +∞ +∞\n/);
  });

  for (const [line, message] of [
    ['people.csv --k 5..2', /Expected a range/],
    ['people.csv --weights w', /--sample N/],
    ['people.csv --sample 3 --weights v', /no column "v"/],
    ['people.csv --sample 7 --weights w', /needs as many positive weights/],
    ['negative.csv --sample 1 --weights w', /negative\.csv:3:3/],
    ['losses.instance.json', /need points or distances/],
  ]) {
    it(`refuses ${line}, in JSON too`, () => {
      const { status, stdout, stderr } = run(`${line} --format json`);
      assert.deepEqual([status, JSON.parse(stdout).problems.length], [2, 1]);
      assert.match(stderr, message);
    });
  }

  itWithSignals('prints what is done on Ctrl-C', async () => {
    const args = 'compare people.csv --k 2 --sample 6 --samples 50000 --format json'.split(' ');
    const { status, stdout } = await interrupted(folder, /Comparing: [1-9]/, ...args);
    const { done, rows } = JSON.parse(stdout);
    assert.ok(status === 130 && done > 0 && done < 1);
    assert.equal(rows[0].trials, Math.round(done * 50000));
  });
});
