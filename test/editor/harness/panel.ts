import assert from 'node:assert/strict';
import type { Frame, Locator } from 'playwright-core';
import { eventually } from './eventually';
import type { Workbench } from './workbench';

/** Opens a clustering and the panel beside it, and waits for the plot. */
export async function showPanel(editor: Workbench, file: string): Promise<Frame> {
  await editor.openFile(file);
  await editor.runCommand('Fair Clustering: Show Panel');
  return panelOn(editor, file);
}

/** The panel's page, once it has drawn `file`. */
export function panelOn(editor: Workbench, file: string): Promise<Frame> {
  return editor.webview(`main:has(.file :text-is("${file}")) .picture:not(.blank)`);
}

/** Waits until the search has ended and all that follows from it is on the page. */
export async function settled(panel: Frame) {
  await panel.locator('.activity').waitFor({ state: 'hidden' });
  await panel.locator('.reasons:not(.outdated):not(:has-text("Working out"))').waitFor();
}

export function assertText(element: Locator, expected: RegExp) {
  return eventually(async () => assert.match(await element.innerText(), expected));
}

/** In the window's pixels. */
export async function centreOf(element: Locator) {
  await element.waitFor();
  const { x, y, width, height } = await element.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Drags the border between the two editor groups. */
export async function resizePanel({ page }: Workbench, width: number) {
  const group = await page.locator('.editor-group-container').last().boundingBox();
  const y = group.y + 15;
  await page.mouse.move(group.x, y);
  await page.mouse.down();
  await page.mouse.move(group.x + group.width - width, y, { steps: 4 });
  await page.mouse.up();
}
