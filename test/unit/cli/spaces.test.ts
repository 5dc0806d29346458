import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { CUSTOMERS_CSV } from '../../oracles/customers';
import { scratch } from '../jobs/support/scratch';
import { auditJson, fairclust } from './support/fairclust';

const SMALL = 'x,y,kind,cluster\n0,0,a,0\n1,900,b,1\n10,100,a,0\n12,1000,b,1\n';
const SPACE = ['--columns', 'x,onehot(kind)', '--scale', 'log1p,minmax', '--metric', 'manhattan'];
const READING = { columns: ['x', 'onehot(kind)'], scale: 'log1p, minmax', metric: 'manhattan' };
const readingOf = ({ files: [{ columns, scale, metric }] }) => ({ columns, scale, metric });

describe('fairclust and the space', () => {
  let folder;
  beforeEach(() => {
    folder = scratch({
      'customers.csv': CUSTOMERS_CSV,
      't.csv': SMALL,
      't.instance.json': { k: 2, points: 't.csv', scale: 'standard' },
      't.clustering.json': { instance: 't.instance.json', labels: [0, 1, 0, 1] },
    });
  });

  it("reports a fix that makes the file for a table, and the file's space then fits", () => {
    const quick = ['--method', 'paper'];
    const { problems } = auditJson(folder, 'customers.csv', '--labels', 'cluster', ...quick)
      .files[0];
    const { fix, fixPath } = problems.find(({ code }) => code === 'other-space');
    assert.equal(fixPath, 'customers.clustering.json');
    fs.writeFileSync(path.join(folder, fixPath), JSON.stringify(fix));
    const [fixed] = auditJson(folder, fixPath, ...quick).files;
    assert.deepEqual(
      [fixed.scale, fixed.problems.filter((problem) => problem.fix)],
      ['standard', []],
    );
  });

  it('lets flags beat the instance', () => {
    assert.deepEqual(readingOf(auditJson(folder, 't.clustering.json', ...SPACE)), READING);
  });

  const writers = [
    ['cluster', 't.instance.json'],
    ['cluster', 't.csv', '--k', '2'],
    ['repair', 't.clustering.json'],
    ['repair', 't.csv', '--labels', 'cluster'],
  ];
  for (const args of writers) {
    it(`keeps the flags in what ${args.join(' ')} writes`, () => {
      assert.equal(fairclust(folder, ...args, ...SPACE, '--out', 'out.json').status, 0);
      assert.deepEqual(readingOf(auditJson(folder, 'out.json')), READING);
    });
  }

  it('compares in the space of the flags', () => {
    const args = ['compare', 't.instance.json', '--k', '2', '--runs', '1', '--format', 'json'];
    const [flagged, plain] = [SPACE, []].map(
      (flags) => fairclust(folder, ...args, ...flags).stdout,
    );
    assert.match(flagged, /onehot\(kind\)/);
    assert.notDeepEqual(JSON.parse(flagged).rows, JSON.parse(plain).rows);
  });

  it('tells a script of a doubt once, before repairing, and goes on', () => {
    const args = ['customers.csv', '--labels', 'cluster', '--budget', '0.2'];
    const { stdout, stderr } = fairclust(folder, 'repair', ...args);
    assert.equal(stderr.match(/made with standardised columns/g).length, 1);
    assert.equal(JSON.parse(stdout).labels.length, 300);
  });

  it('refuses a bad flag, and a column that the table lacks', () => {
    assert.match(
      fairclust(folder, 'audit', 't.clustering.json', '--scale', 'zscore').stderr,
      /pca\(N\)/,
    );
    const { status, files } = auditJson(folder, 't.clustering.json', '--columns', 'x,z');
    const [{ code, line, column }] = files[0].problems;
    assert.deepEqual([status, code, line, column], [2, 'unknown-column', 1, 1]);
  });
});
