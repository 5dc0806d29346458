import assert from 'node:assert/strict';
import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { parquetWriteBuffer } from 'hyparquet-writer';
import * as vscode from 'vscode';
import { eventually } from '../harness/eventually';
import { FAIR, PAIRS, PAIRS_CSV, SWAPPED, SWAPPED_CSV, UNFAIR } from '../harness/samples';
import { MemoryFileSystem } from './memoryFileSystem';
import {
  codes,
  expectCodes,
  expectVerdict,
  linterCaughtUp,
  open,
  outside,
  pathOf,
  run,
  type,
  useSandbox,
  write,
} from './sandbox';

const FILE = 'a.clustering.json';
const INSTANCE = 'pairs.instance.json';
const clustering = { instance: INSTANCE, labels: UNFAIR };

describe('the files that a clustering depends on', () => {
  useSandbox();

  it('counts unsaved edits of the instance', async () => {
    write({ [FILE]: clustering, [INSTANCE]: SWAPPED });
    await expectVerdict(FILE, /Proven fair/);
    await type(INSTANCE, PAIRS);
    await expectCodes(FILE, 'fjr-violation');
  });

  it('follows data and labels on disk, whatever their extension', async () => {
    write({
      [FILE]: { instance: INSTANCE, labels: 'labels.out' },
      [INSTANCE]: { k: 2, points: 'data/points.dat' },
      'data/points.dat': PAIRS_CSV,
      'labels.out': UNFAIR.join('\n'),
    });
    await expectCodes(FILE, 'fjr-violation');
    write({ 'data/points.dat': SWAPPED_CSV });
    await expectVerdict(FILE, /Proven fair/);
    write({ 'labels.out': FAIR.join('\n') });
    await expectCodes(FILE, 'fjr-violation');
    rmSync(pathOf('data'), { recursive: true });
    await expectCodes(INSTANCE, 'missing-file');
    await expectCodes(FILE);
  });

  it('follows a binary file, and puts its errors at its start', async () => {
    const parquet = (data) =>
      new Uint8Array(parquetWriteBuffer({ columnData: [{ name: 'x', data }] }));
    write({ [FILE]: { points: 'p.parquet', labels: UNFAIR }, 'p.parquet': parquet(PAIRS.points) });
    await expectCodes(FILE, 'fjr-violation');
    write({ 'p.parquet': parquet([0, 1, null, 11]) });
    const [{ message, range }] = await expectCodes('p.parquet', 'missing-value');
    assert.match(message, /Column "x" of row 2/);
    assert.deepEqual([range.start.line, range.start.character], [0, 0]);
    write({ 'p.parquet': parquet(SWAPPED.points) });
    await expectVerdict(FILE, /Proven fair/);
    await expectCodes('p.parquet');
  });

  /** A new watcher takes a moment to start, so the change is repeated until it is seen. */
  async function expectChangeSeen(file: string) {
    await expectCodes(FILE, 'fjr-violation');
    await eventually(async () => {
      write({ [file]: SWAPPED_CSV });
      await eventually(() => assert.deepEqual(codes(FILE), []), 2000);
    });
    await expectVerdict(FILE, /Proven fair/);
  }

  it('follows a file outside the workspace', async () => {
    const data = outside('points.csv');
    write({ [data]: PAIRS_CSV, [FILE]: { k: 2, points: data, labels: UNFAIR } });
    await expectChangeSeen(data);
  });

  it('follows a file behind a linked folder', async () => {
    write({ [outside('points.csv')]: PAIRS_CSV });
    symlinkSync(pathOf(outside('')), pathOf('linked'), 'junction');
    write({ [FILE]: { k: 2, points: 'linked/points.csv', labels: UNFAIR } });
    await expectChangeSeen(outside('points.csv'));
  });

  it('catches up on a change that no watcher saw, when the file comes into view', async () => {
    write({
      'unwatched/points.csv': PAIRS_CSV,
      [FILE]: { k: 2, points: 'unwatched/points.csv', labels: UNFAIR },
    });
    await expectCodes(FILE, 'fjr-violation');
    await linterCaughtUp();
    write({ 'unwatched/points.csv': SWAPPED_CSV });
    await linterCaughtUp();
    assert.deepEqual(codes(FILE), ['fjr-violation']);
    await open(FILE);
    await expectVerdict(FILE, /Proven fair/);
  });

  it('notices an instance that appears, be it named or only a sibling', async () => {
    write({ [FILE]: clustering, 'b.clustering.json': UNFAIR });
    await expectCodes(FILE, 'missing-file');
    await expectCodes('b.clustering.json', 'missing-instance');
    write({ [INSTANCE]: PAIRS });
    await expectCodes(FILE, 'fjr-violation');
    await expectCodes('b.clustering.json', 'fjr-violation');
  });

  it("shows an instance's error on the instance, once, whether two clusterings use it or none", async () => {
    write({
      [FILE]: clustering,
      'b.clustering.json': clustering,
      [INSTANCE]: { k: 2, points: [0, 1, 'ten', 11] },
    });
    await expectVerdict(FILE, /Not audited/);
    await expectVerdict('b.clustering.json', /Not audited/);
    const [error] = await expectCodes(INSTANCE, 'not-a-number');
    assert.equal((await open(INSTANCE)).getText(error.range), '"ten"');
    assert.deepEqual(codes(FILE), []);

    write({ 'unused/c.instance.json': { k: 0, points: [0, 1] } });
    await expectCodes('unused/c.instance.json', 'invalid-value');
    write({ [INSTANCE]: PAIRS });
    await expectCodes(INSTANCE);
  });

  it('reads only regular files', async () => {
    mkdirSync(pathOf('folder.csv'));
    write({ [FILE]: { k: 2, points: 'folder.csv', labels: UNFAIR } });
    const [error] = await expectCodes(FILE, 'unreadable-file');
    assert.match(error.message, /not a regular file/);
  });

  it("reads, watches and writes another extension's file system", async () => {
    const provider = vscode.workspace.registerFileSystemProvider('memory', new MemoryFileSystem());
    const uri = (file: string) => vscode.Uri.parse(`memory:/${file}`);
    const save = (file: string, content: unknown) =>
      vscode.workspace.fs.writeFile(uri(file), Buffer.from(JSON.stringify(content)));
    try {
      await save(INSTANCE, PAIRS);
      await save(FILE, UNFAIR);
      await open(uri(FILE));
      await expectCodes(uri(FILE), 'fjr-violation');
      await save(INSTANCE, SWAPPED);
      await expectVerdict(uri(FILE), /Proven fair/);

      await run('runGreedyCapture', uri(INSTANCE));
      await expectVerdict(uri('pairs.greedy-capture.clustering.json'), /Proven fair/);
      assert.equal((await vscode.workspace.fs.readDirectory(uri(''))).length, 3);
    } finally {
      await vscode.commands.executeCommand('workbench.action.closeAllEditors');
      provider.dispose();
    }
  });
});
