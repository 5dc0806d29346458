import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import type { RepairReport } from '../../../src/report/repair/model';
import { FAIR, PAIRS } from '../harness/samples';
import { expectVerdict, read, run, type, uriOf, useSandbox, write } from './sandbox';

const FILE = 'mine.clustering.json';
const INSTANCE = 'mine.instance.json';
const POINTS = { k: 2, points: [0, 1, 2, 3, 4, 20, 21, 22, 23, 24] };

/** Two points are in the wrong cluster. The mixed line ends shift every offset in the editor. */
const TEXT = '{\r\n  // by hand\n  "labels": ["a","a","a","a","b",\r\n  "b","b","b","b","a"]\r\n}';

const repair = () => run<RepairReport>('repair', uriOf(FILE));
const apply = () => run<vscode.Uri | undefined>('applyRepair', uriOf(FILE));

describe('Repair', () => {
  useSandbox();

  it('changes nothing until it is applied, and is then one step to undo', async () => {
    write({ [INSTANCE]: POINTS, [FILE]: TEXT });
    assert.deepEqual([...(await repair()).moved], [4, 9]);
    const document = await vscode.workspace.openTextDocument(uriOf(FILE));
    const before = document.getText();
    assert.equal(document.isDirty, false);

    await apply();
    const relabelled = before.replace('"b",\r', '"a",\r').replace('"a"]', '"b"]');
    assert.equal(
      document.getText(),
      relabelled.replace('"labels', '"require": "fjr",\r\n  "labels'),
    );
    await expectVerdict(FILE, /Proven fair/);
    await vscode.window.showTextDocument(document, vscode.ViewColumn.One);
    await vscode.commands.executeCommand('undo');
    await expectVerdict(FILE, /warning/);
    assert.equal(document.getText(), before);
  });

  it('is not applied once the data has changed, even if that is unsaved', async () => {
    write({ [INSTANCE]: POINTS, [FILE]: TEXT });
    await repair();
    await type(INSTANCE, { ...POINTS, points: POINTS.points.toReversed() });
    assert.equal(await apply(), undefined);
    assert.equal((await vscode.workspace.openTextDocument(uriOf(FILE))).isDirty, false);
  });

  it("goes to a new file when the labels are in another tool's", async () => {
    const labels = '7\n7\n7\n7\n8\n8\n8\n8\n8\n7\n';
    write({ [INSTANCE]: POINTS, [FILE]: { labels: 'labels.txt' }, 'labels.txt': labels });
    await repair();
    await apply();
    assert.deepEqual(JSON.parse(read('mine.repaired.clustering.json')), {
      instance: INSTANCE,
      k: 2,
      require: 'fjr',
      labels: [7, 7, 7, 7, 7, 8, 8, 8, 8, 8],
    });
    assert.equal(read('labels.txt'), labels);
  });

  it('has nothing to apply for a clustering that passes', async () => {
    write({ [FILE]: { ...PAIRS, labels: FAIR } });
    assert.equal((await repair()).after.verdict, 'passed');
    assert.equal(await apply(), undefined);
  });
});
