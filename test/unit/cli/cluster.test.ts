import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { scratch } from '../jobs/support/scratch';
import { auditJson, cliPath, fairclust } from './support/fairclust';

const TABLE = 'name,x\nann,0\nbo,1\ncy,10\ndi,12\n';

describe('fairclust cluster', () => {
  let folder;
  beforeEach(() => {
    folder = scratch({
      'data/a.csv': TABLE,
      'data/a.instance.json': { k: 2, points: 'a.csv' },
      'out/old.json': 'old',
    });
  });
  const cluster = (...args) => fairclust(folder, 'cluster', ...args);
  const read = (name) => fs.readFileSync(path.join(folder, name), 'utf8');

  it('writes a table of id and label, in which ids stay text', () => {
    const files = scratch({
      'a.json': { k: 2, points: [0, 1, 9, 12], ids: ['=1', 'a,b', 'c', 'd'] },
    });
    assert.equal(fairclust(files, 'cluster', 'a.json', '--out', 'a.CSV').status, 0);
    const table = fs.readFileSync(path.join(files, 'a.CSV'), 'utf8');
    assert.equal(table, `id,label\n"'=1",0\n"a,b",0\nc,1\nd,1\n`);
  });

  it('prints a clustering that audits wherever it is saved', () => {
    const { status, stdout, stderr } = cluster('data/a.csv', '--k', '2');
    assert.deepEqual([status, JSON.parse(stdout).labels], [0, [0, 0, 1, 1]]);
    assert.match(stderr, /GreedyCapture put 4 points in 2 clusters/);
    assert.equal(auditJson(scratch({ 'saved.json': stdout }), 'saved.json').status, 0);
  });

  it('writes a clustering that audits when redirected to a file', () => {
    const file = fs.openSync(path.join(folder, 'out/piped.json'), 'w');
    const args = [cliPath(), 'cluster', 'data/a.instance.json'];
    spawnSync(process.execPath, args, { cwd: folder, stdio: ['ignore', file, 'ignore'] });
    fs.closeSync(file);
    assert.equal(auditJson(folder, 'out/piped.json').status, 0);
  });

  it('replaces --out, naming the instance by a relative path, and leaves nothing else', () => {
    const { status, stdout } = cluster('data/a.instance.json', '--out', 'out/old.json');
    assert.deepEqual([status, stdout], [0, '']);
    assert.equal(JSON.parse(read('out/old.json')).instance, '../data/a.instance.json');
    assert.deepEqual(fs.readdirSync(path.join(folder, 'out')), ['old.json']);
  });

  it('never writes over an input, by whatever name', () => {
    fs.linkSync(path.join(folder, 'data/a.csv'), path.join(folder, 'alias.csv'));
    for (const out of ['data/a.instance.json', 'alias.csv']) {
      const before = read(out);
      const { status, stderr } = cluster('data/a.instance.json', '--out', out);
      assert.deepEqual([status, read(out)], [2, before]);
      assert.match(stderr, /one of the inputs/);
    }
  });

  for (const [args, message] of [
    ['data/a.csv --out out/old.json', /Give --k/],
    ['gone.json --out out/old.json', /gone\.json:1:1 {2}error {2}missing-file/],
    ['data/a.csv --k 2 --out out', /not a regular file/],
    ['data/a.csv --k 2 --out nowhere/a.json', /no such file or directory/],
    ['data/a.csv --algorithm greedy-cohesive --loss both', /one loss/],
  ]) {
    it(`refuses ${args}, and changes nothing`, () => {
      const { status, stdout, stderr } = cluster(...args.split(' '));
      assert.deepEqual([status, stdout, read('out/old.json')], [2, '', 'old']);
      assert.match(stderr, message);
    });
  }
});
