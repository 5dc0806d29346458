import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import * as vscode from 'vscode';
import manifest from '../../../package.json';
import type { AuditReport } from '../../../src/report/audit/model';
import { FAIR, PAIRS, SWAPPED, UNFAIR } from '../harness/samples';
import {
  expectCodes,
  expectVerdict,
  open,
  pathOf,
  read,
  run,
  type,
  uriOf,
  useSandbox,
  write,
} from './sandbox';

const INSTANCE = 'pairs.instance.json';
const RESULT = 'pairs.greedy-capture.clustering.json';
const listing = () => readdirSync(pathOf('')).sort();

describe('commands', () => {
  useSandbox();

  it('are all registered', async () => {
    await vscode.extensions.getExtension(`${manifest.publisher}.${manifest.name}`)?.activate();
    const registered = await vscode.commands.getCommands();
    const missing = manifest.contributes.commands.filter(
      ({ command }) => !registered.includes(command),
    );
    assert.deepEqual(missing, []);
  });

  describe('Run GreedyCapture', () => {
    it('writes a fair clustering beside the active instance, and opens it', async () => {
      write({ [INSTANCE]: PAIRS });
      await open(INSTANCE);
      await run('runGreedyCapture');
      assert.deepEqual(JSON.parse(read(RESULT)), { instance: INSTANCE, k: 2, labels: FAIR });
      assert.equal(vscode.window.activeTextEditor?.document.uri.fsPath, uriOf(RESULT).fsPath);
      await expectVerdict(RESULT, /Proven fair/);
    });

    it("uses a clustering's instance, with its unsaved text", async () => {
      write({
        [INSTANCE]: SWAPPED,
        'mine.clustering.json': { instance: INSTANCE, labels: UNFAIR },
      });
      await type(INSTANCE, PAIRS);
      await expectVerdict('mine.clustering.json', /warning/);
      const result = await run<vscode.Uri>('runGreedyCapture', uriOf('mine.clustering.json'));
      assert.deepEqual(JSON.parse((await open(result)).getText()), {
        instance: INSTANCE,
        k: 2,
        labels: FAIR,
      });
    });

    it('overwrites nothing, and makes no second copy of the same result', async () => {
      write({ [INSTANCE]: PAIRS, [RESULT]: 'precious' });
      await run('runGreedyCapture', uriOf(INSTANCE));
      await run('runGreedyCapture', uriOf(INSTANCE));
      assert.equal(read(RESULT), 'precious');
      assert.deepEqual(listing(), ['pairs.greedy-capture-2.clustering.json', RESULT, INSTANCE]);
    });

    it('writes nothing for bad input', async () => {
      write({ [INSTANCE]: { k: 2, points: [0, null, 2] } });
      assert.equal(await run('runGreedyCapture', uriOf(INSTANCE)), undefined);
      assert.deepEqual(listing(), [INSTANCE]);
    });
  });

  it('Audit File takes a file of any name, and keeps linting it', async () => {
    write({ [INSTANCE]: PAIRS, 'labels.json': UNFAIR });
    await open('labels.json');
    assert.equal((await run<AuditReport>('audit')).verdict, 'violated');
    await expectCodes('labels.json', 'fjr-violation');
    await type('labels.json', FAIR);
    await expectVerdict('labels.json', /Proven fair/);
  });

  it("Run AuditFJR gives the paper's estimate", async () => {
    write({ 'a.clustering.json': { ...PAIRS, labels: UNFAIR } });
    const { summary } = await run<AuditReport>('runAuditFjr', uriOf('a.clustering.json'));
    assert.equal(summary?.method, 'paper');
    assert.deepEqual(
      summary.audits.map(({ criterion, lower }) => `${criterion} ${lower}`),
      ['fjr 10', 'fjr 10'],
    );
  });
});
