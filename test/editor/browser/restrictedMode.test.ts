import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { eventually } from '../harness/eventually';
import { openEditor } from '../harness/openEditor';
import { FAIR, PAIRS_CSV } from '../harness/samples';
import type { Workbench } from '../harness/workbench';

const reading = (points: string) => ({ k: 2, points, labels: FAIR });
const OUTSIDE = ['parent', 'absent', 'link', 'linked-folder'].map(
  (name) => `${name}.clustering.json`,
);

describe('Restricted Mode', () => {
  let editor: Workbench;

  before(async function () {
    this.timeout(600_000);
    editor = await openEditor({
      restricted: true,
      files: { '../secret/points.csv': PAIRS_CSV, 'points.csv': PAIRS_CSV },
    });
    const link = (name: string, target: string) =>
      symlinkSync(target, path.join(editor.folder, name));
    link('inner.csv', 'points.csv');
    link('outer.csv', '../secret/points.csv');
    link('folder', '../secret');
    editor.write({
      'inside.clustering.json': reading('inner.csv'),
      'parent.clustering.json': reading('../secret/points.csv'),
      'absent.clustering.json': reading('folder/absent.csv'),
      'link.clustering.json': reading('outer.csv'),
      'linked-folder.clustering.json': reading('folder/points.csv'),
    });
    await editor.runCommand('Fair Clustering: Audit Workspace');
  });

  after(() => editor?.close());

  it('audits what lies in the workspace, through a link too', async () => {
    await editor.openFile('inside.clustering.json');
    await editor.status('Fair');
  });

  it('reads nothing outside it, and does not tell what exists there', async () => {
    await eventually(async () => {
      const refused = (await editor.problems()).filter(({ text }) => /Restricted Mode/.test(text));
      assert.deepEqual(refused.map(({ file }) => file).sort(), OUTSIDE.toSorted());
    });
  });

  it('reads those files once the workspace is trusted', async () => {
    await editor.runCommand('Workspaces: Manage Workspace Trust');
    await editor.page
      .locator('.workspace-trust-editor .monaco-button', { hasText: /^Trust/ })
      .first()
      .click();
    await eventually(async () => {
      const problems = (await editor.problems()).map(({ file, code }) => `${file} ${code}`);
      assert.deepEqual(problems, ['absent.clustering.json missing-file']);
    });
  });
});
