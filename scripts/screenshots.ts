// Remakes media/screenshots from the real editor: `npm run screenshots`.
import { openEditor } from '../test/editor/harness/openEditor';
import { resizePanel, settled, showPanel } from '../test/editor/harness/panel';
import type { Workbench } from '../test/editor/harness/workbench';

const FOLDER = 'media/screenshots';

/** The title bar would show the temporary folder and the word "development". */
async function save(editor: Workbench, name: string) {
  const { page } = editor;
  const window = page.viewportSize();
  const { height: top } = await page.locator('.part.titlebar').boundingBox();
  await page.mouse.move(0, 0);
  await page.screenshot({
    path: `${FOLDER}/${name}.png`,
    clip: { x: 0, y: top, width: window.width, height: window.height - top },
  });
  console.log(`${FOLDER}/${name}.png`);
}

async function main() {
  const editor = await openEditor({
    copyOf: 'examples',
    viewport: { width: 1360, height: 860 },
    settings: { 'breadcrumbs.enabled': false, 'workbench.activityBar.location': 'hidden' },
  });
  try {
    await editor.runCommand('View: Toggle Primary Side Bar Visibility');
    await settled(await showPanel(editor, 'iris/kmeans.clustering.json'));
    await resizePanel(editor, 900);
    await editor.runCommand('View: Focus First Editor Group');
    await save(editor, 'panel');

    await editor.runCommand('View: Close Editor');
    await editor.setTheme('light');
    const panel = await showPanel(editor, 'customers/segments.clustering.json');
    await settled(panel);
    await panel.getByRole('button', { name: 'If they left' }).click();
    await save(editor, 'if-they-left');
  } finally {
    await editor.close();
  }
}

void main();
