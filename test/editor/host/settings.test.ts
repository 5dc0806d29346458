import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import type { AuditReport } from '../../../src/report/audit/model';
import { eventually } from '../harness/eventually';
import { FAIR, PAIRS, UNFAIR } from '../harness/samples';
import {
  codes,
  diagnostics,
  expectCodes,
  expectVerdict,
  folders,
  inSecondFolder,
  linterCaughtUp,
  run,
  set,
  type,
  uriOf,
  useSandbox,
  write,
} from './sandbox';

const FILE = 'a.clustering.json';
const unfair = { ...PAIRS, labels: UNFAIR };

describe('settings', () => {
  useSandbox();

  it('applies alpha to its own folder, unless the file sets one', async () => {
    const [other, strict] = [inSecondFolder(FILE), inSecondFolder('strict.clustering.json')];
    write({ [FILE]: unfair, [other]: unfair, [strict]: { ...unfair, alpha: 2 } });
    await expectCodes(other, 'fjr-violation');
    await set('alpha', 11, folders()[1]);
    await expectVerdict(other, /Proven fair.*more than 11×/);
    await expectVerdict(strict, /FJR violated/);
    await expectVerdict(FILE, /FJR violated/);
  });

  it('audits under the chosen loss, and falls back on the default for nonsense', async () => {
    const losses = async () => {
      const report = await run<AuditReport>('audit', uriOf(FILE));
      return [...new Set(report.summary?.audits.map(({ loss }) => loss))].sort();
    };
    write({ [FILE]: unfair });
    await set('loss', 'maximum');
    assert.deepEqual(await losses(), ['maximum']);
    await set('loss', 'median');
    await set('alpha', 0);
    await set('budget', 'long');
    assert.deepEqual(await losses(), ['average', 'maximum']);
    assert.deepEqual(codes(FILE), ['fjr-violation']);
  });

  it('changes the severity of a rule, or turns it off', async () => {
    write({ [FILE]: unfair });
    await expectCodes(FILE, 'fjr-violation');
    await set('severity', { 'fjr-violation': 'error' });
    await eventually(() =>
      assert.equal(diagnostics(FILE)[0].severity, vscode.DiagnosticSeverity.Error),
    );
    await set('severity', { 'fjr-violation': 'off' });
    await expectCodes(FILE);
    await expectVerdict(FILE, /FJR violated/);
  });

  it('lints the files of the glob', async () => {
    write({ [FILE]: unfair, 'runs/1.json': unfair });
    await expectCodes(FILE, 'fjr-violation');
    await set('files', '**/runs/*.json');
    await expectCodes('runs/1.json', 'fjr-violation');
    await expectCodes(FILE);
    write({ 'runs/2.json': unfair });
    await expectCodes('runs/2.json', 'fjr-violation');
  });

  it('waits for a save when told to', async () => {
    await set('run', 'onSave');
    write({ [FILE]: unfair });
    await expectCodes(FILE, 'fjr-violation');
    await linterCaughtUp();
    const document = await type(FILE, { ...PAIRS, labels: FAIR });
    await linterCaughtUp();
    assert.deepEqual(codes(FILE), ['fjr-violation']);
    await document.save();
    await expectVerdict(FILE, /Proven fair/);
  });
});
