// Remakes media/screenshots from the real editor: `npm run screenshots`.
import assert from 'node:assert/strict';
import { eventually } from '../test/editor/harness/eventually';
import { openEditor } from '../test/editor/harness/openEditor';
import { panelOn, resizePanel, settled, showPanel } from '../test/editor/harness/panel';
import type { Workbench } from '../test/editor/harness/workbench';

const FOLDER = 'media/screenshots';
const CUSTOMERS = 'customers/segments.clustering.json';

/** The title bar would show the temporary folder and the word "development". */
async function save(editor: Workbench, name: string) {
  const { page } = editor;
  const window = page.viewportSize();
  const { height: top } = await page.locator('.part.titlebar').boundingBox();
  await page.screenshot({
    path: `${FOLDER}/${name}.png`,
    clip: { x: 0, y: top, width: window.width, height: window.height - top },
  });
  console.log(`${FOLDER}/${name}.png`);
}

async function main() {
  const editor = await openEditor({
    copyOf: 'examples',
    viewport: { width: 1400, height: 840 },
    settings: {
      'editor.wordWrap': 'off',
      'editor.fontSize': 13,
      'editor.folding': false,
      'editor.glyphMargin': false,
      'workbench.editor.limit.enabled': true,
      'workbench.editor.limit.perEditorGroup': true,
      'workbench.editor.limit.value': 1,
      'breadcrumbs.enabled': false,
      'workbench.activityBar.location': 'hidden',
    },
  });
  try {
    const first = await showPanel(editor, CUSTOMERS);
    await settled(first);
    await editor.runCommand('View: Toggle Primary Side Bar Visibility');
    await editor.page.locator('.part.sidebar').waitFor({ state: 'hidden' });
    await resizePanel(editor, 985);
    await first.getByRole('combobox', { name: 'Projection' }).click();
    await first.getByRole('option', { name: 'Two columns' }).click();
    await editor.runCommand('View: Focus First Editor Group');
    await save(editor, 'panel');

    const preview = await panelOn(editor, CUSTOMERS);
    await preview.getByRole('button', { name: 'Repair', exact: true }).click();
    await preview.getByRole('button', { name: 'Apply' }).waitFor();
    await editor.page.locator('.notification-toast').waitFor({ state: 'hidden' });
    await save(editor, 'repair');

    await editor.setTheme('light');
    await editor.runCommand('View: Focus First Editor Group');
    editor.updateSettings({ 'editor.wordWrap': 'on' });
    const panel = await showPanel(editor, 'villages/counties.clustering.json');
    await settled(panel);
    await panel.getByRole('button', { name: 'If they left' }).click();
    await editor.page.mouse.move(0, 0);
    await save(editor, 'if-they-left');

    await editor.runCommand('View: Close All Editors');
    await editor.openFile('customers/customers.instance.json');
    await editor.runCommand('Fair Clustering: Compare Algorithms…');
    await editor.answer(/numbers of clusters/, '2..10');
    await editor.pick(/^All/);
    const comparison = await editor.webview('.comparison:not([hidden])');
    await comparison.getByText('Algorithms compared').waitFor({ timeout: 300_000 });
    await editor.page.locator('.notification-toast').waitFor({ state: 'hidden' });
    await save(editor, 'compare');

    await editor.setTheme('dark');
    await editor.runCommand('View: Close All Editors');
    await editor.page.setViewportSize({ width: 1100, height: 560 });
    await eventually(async () => assert.ok((await editor.problems()).length > 0));
    await editor.openFile('villages/counties.clustering.json');
    await editor.page.locator('.codelens-decoration').getByText('FJR').waitFor();
    await save(editor, 'problems');
  } finally {
    await editor.close();
  }
}

void main();
