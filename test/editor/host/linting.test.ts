import assert from 'node:assert/strict';
import { ChildProcess } from 'node:child_process';
import { renameSync, rmSync, symlinkSync } from 'node:fs';
import { mock } from 'node:test';
import * as vscode from 'vscode';
import { FAIR, PAIRS, UNFAIR } from '../harness/samples';
import {
  codes,
  diagnostics,
  expectCodes,
  expectVerdict,
  lenses,
  linterCaughtUp,
  open,
  outside,
  pathOf,
  run,
  type,
  uriOf,
  useSandbox,
  write,
} from './sandbox';
import { watchWorkers } from './workers';

const FILE = 'a.clustering.json';
const unfair = { ...PAIRS, labels: UNFAIR };
const fair = { ...PAIRS, labels: FAIR };

describe('linting', () => {
  useSandbox();
  const workers = watchWorkers();

  it('reports a violation once, on a member, in a file that is not open', async () => {
    const ids = ['a', 'b', 'c', 'd'];
    write({
      [FILE]: {
        k: 2,
        points: [0, 1, 10, 13],
        ids,
        clusters: { red: ['a', 'c'], blue: ['b', 'd'] },
      },
    });
    const [diagnostic] = await expectCodes(FILE, 'fjr-violation');

    assert.equal(diagnostic.severity, vscode.DiagnosticSeverity.Warning);
    assert.match(diagnostic.message, /^Unfair by 10\.00×: 2 points/);
    const document = await open(FILE);
    assert.equal(document.getText(diagnostic.range), '"a"');
    const related = diagnostic.relatedInformation?.map(({ location }) =>
      document.getText(location.range),
    );
    assert.deepEqual(related, ['"a"', '"b"']);
  });

  it('follows unsaved edits, and returns to the file on disk when they are discarded', async () => {
    write({ [FILE]: unfair });
    await expectCodes(FILE, 'fjr-violation');
    await type(FILE, fair);
    await expectVerdict(FILE, /Proven fair/);
    assert.deepEqual(codes(FILE), []);
    await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
    await expectCodes(FILE, 'fjr-violation');
  });

  it('replaces a violation with the error when the file is half typed', async () => {
    write({ [FILE]: unfair });
    await expectCodes(FILE, 'fjr-violation');
    await type(FILE, '{ "k": 2, "points": [0, 1, 10, 11], "labels": [0, 1,');
    const [error] = await expectCodes(FILE, 'incomplete-file');
    assert.equal(error.severity, vscode.DiagnosticSeverity.Error);
    await expectVerdict(FILE, /Not audited/);
  });

  it('clears on delete even while the file is open, and lints it again when it is back', async () => {
    write({ [FILE]: unfair });
    await open(FILE);
    await expectCodes(FILE, 'fjr-violation');
    rmSync(pathOf(FILE));
    await expectCodes(FILE);
    write({ [FILE]: unfair });
    await expectCodes(FILE, 'fjr-violation');
  });

  it('moves its diagnostics when a file or its folder is renamed', async () => {
    write({ [`old/${FILE}`]: unfair });
    await expectCodes(`old/${FILE}`, 'fjr-violation');
    renameSync(pathOf('old'), pathOf('new'));
    await expectCodes(`new/${FILE}`, 'fjr-violation');
    await expectCodes(`old/${FILE}`);

    const edit = new vscode.WorkspaceEdit();
    edit.renameFile(uriOf(`new/${FILE}`), uriOf('b #1 50% é.clustering.json'));
    await vscode.workspace.applyEdit(edit);
    await expectCodes('b #1 50% é.clustering.json', 'fjr-violation');
    await expectCodes(`new/${FILE}`);
  });

  it('looks only into a folder that appears, and starts no search for it', async () => {
    await run('auditWorkspace');
    const names = [`a/b/${FILE}`, `node_modules/${FILE}`, `.hg/${FILE}`];
    write(Object.fromEntries(names.map((name) => [outside(name), unfair])));
    symlinkSync('..', pathOf(outside('a/loop')), 'junction');
    const spawn = mock.method(ChildProcess.prototype, 'spawn');
    // Only those for our glob: the editor's task providers search when they please.
    const searches = () =>
      spawn.mock.calls.filter(({ arguments: [{ args }] }) =>
        args.includes('**/*.{clustering,instance}.json'),
      );
    try {
      write({ 'build/out/a.js': '' });
      renameSync(pathOf(outside('')), pathOf('results'));
      await expectCodes(`results/${names[0]}`, 'fjr-violation');
      await linterCaughtUp();
      const linted = workers.dispatches.filter(({ uri }) => uri.includes('/results/'));
      assert.deepEqual(
        new Set(linted.map(({ uri }) => uri)),
        new Set([uriOf(`results/${names[0]}`).toString()]),
      );
      rmSync(pathOf('results'), { recursive: true });
      await expectCodes(`results/${names[0]}`);
      assert.equal(searches().length, 0);
      await run('auditWorkspace');
      assert.notEqual(searches().length, 0);
    } finally {
      spawn.mock.restore();
    }
  });

  it('lints JSON of any name that is plainly a clustering, while it is open', async () => {
    write({ 'result.json': unfair });
    await open('result.json');
    await expectCodes('result.json', 'fjr-violation');
    await vscode.commands.executeCommand('workbench.action.closeActiveEditor');
    await expectCodes('result.json');
  });

  it('lints an untitled document once it becomes a clustering', async () => {
    const { uri } = await vscode.workspace.openTextDocument({ language: 'json', content: '{}' });
    await type(uri, unfair);
    await expectCodes(uri, 'fjr-violation');
  });

  it('gives unrelated JSON and dependencies no message and no work', async () => {
    const files = {
      'chart.json': { labels: ['a', 'b'], points: [1, 2] },
      [`node_modules/x/${FILE}`]: unfair,
    };
    write(files);
    await type('chart.json', '{ "labels": [');
    await linterCaughtUp();
    assert.deepEqual(Object.keys(files).flatMap(diagnostics), []);
    assert.deepEqual(await lenses('chart.json'), []);
    assert.deepEqual(
      workers.dispatches.filter(({ uri }) => /chart|node_modules/.test(uri)),
      [],
    );
  });

  it('audits a file above the 50 MB that VS Code shows to extensions', async () => {
    write({ [FILE]: { ...unfair, notes: 'x'.repeat(55 * 2 ** 20) } });
    await expectCodes(FILE, 'fjr-violation');
  });
});
