import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Frame, Page } from 'playwright-core';
import { updateSettings } from '../../../scripts/editor/updateSettings.mjs';
import { ROOT } from '../../../scripts/lib/run.mjs';
import { eventually } from './eventually';
import { type Files, writeFiles } from './files';
import { type Theme, THEMES } from './settings';

export interface ListedProblem {
  /** The file's name, without its folder. */
  file: string;
  /** The row as a screen reader gets it: severity, message and place. */
  text: string;
  code: string;
}

/** How long one try of a repeatable step may take before it is started again. */
const ONE_TRY = { timeout: 4000 };

/** VS Code's window, worked as a user would. `page` is there for everything else. */
export class Workbench {
  constructor(
    readonly page: Page,
    /** The workspace on disk. */
    readonly folder: string,
    private readonly profile: string,
    readonly close: () => Promise<void>,
  ) {}

  async ready() {
    await this.page.locator('.monaco-workbench .statusbar-item').first().waitFor();
  }

  async reload() {
    const loaded = this.page.waitForEvent('load');
    await this.runCommand('Developer: Reload Window');
    await loaded;
    await this.ready();
  }

  write(files: Files) {
    writeFiles(this.folder, files);
  }

  read(file: string) {
    return readFileSync(path.join(this.folder, file), 'utf8');
  }

  /** Takes effect a moment later. */
  updateSettings(settings: Record<string, unknown>) {
    updateSettings(this.profile, 'Machine', settings);
  }

  async setTheme(theme: Theme) {
    this.updateSettings({ 'workbench.colorTheme': THEMES[theme].name });
    await this.page.locator(`.monaco-workbench.${THEMES[theme].className}`).waitFor();
  }

  /** Runs the palette's entry with this whole title, such as "View: Close All Editors". */
  async runCommand(title: string) {
    await this.quickOpen(`>${title}`, title);
  }

  /** Opens a file of the workspace, with the cursor at `line` and `column` (from 1) if given. */
  async openFile(file: string, line?: number, column = 1) {
    const name = path.basename(file);
    await this.quickOpen(path.join(this.folder, file) + (line ? `:${line}:${column}` : ''), name);
    await this.page
      .locator(`.editor-group-container.active .monaco-editor[data-uri$="/${name}"]`)
      .waitFor();
  }

  async closeTab(title: string) {
    const tab = this.page.locator('.tabs-container .tab', { hasText: title });
    await tab.click({ button: 'middle' });
    await tab.waitFor({ state: 'detached' });
  }

  /** Chooses an entry of the quick pick on show. */
  async pick(label: string | RegExp) {
    await this.quickPickEntry(label).click();
  }

  /** Answers the input box whose title or prompt matches `question`. */
  async answer(question: string | RegExp, text: string) {
    const input = this.quickInput.filter({ hasText: question }).locator('.quick-input-box input');
    await input.fill(text);
    await input.press('Enter');
  }

  /** The rows of the Problems view that fit on screen. Call it within `eventually`. */
  async problems(): Promise<ListedProblem[]> {
    const view = this.page.locator('.markers-panel');
    if (!(await view.isVisible())) await this.runCommand('Problems: Focus on Problems View');
    await view.waitFor();
    return view.locator('.monaco-list-row').evaluateAll((rows) => {
      const index = (row: Element) => Number(row.getAttribute('data-index'));
      let file = '';
      return rows
        .sort((a, b) => index(a) - index(b))
        .flatMap((row) => {
          const level = row.getAttribute('aria-level');
          if (level === '1') file = row.querySelector('.label-name')?.textContent ?? '';
          if (level !== '2') return [];
          const code = row.querySelector('.marker-code, .code-link')?.textContent ?? '';
          return [
            { file, text: row.getAttribute('aria-label') ?? '', code: code.replace(/[()]/g, '') },
          ];
        });
    });
  }

  /** Waits for a notification that matches `text`. */
  async notification(text: string | RegExp) {
    const notification = this.page.locator('.notification-toast', { hasText: text }).first();
    await notification.waitFor();
    return notification;
  }

  /** Waits until the status bar gives this verdict. */
  async status(text: string | RegExp) {
    const item = this.page.locator('.statusbar-item[id$="fair-clustering.verdict"]', {
      hasText: text,
    });
    await item.waitFor();
    return item;
  }

  /** The content of the visible webview that holds `selector`. */
  webview(selector = 'body > *'): Promise<Frame> {
    return eventually(async () => {
      for (const frame of this.page.frames()) {
        if (!frame.url().includes('fake.html')) continue;
        const container = await frame.parentFrame()?.frameElement();
        if ((await container?.isVisible()) && (await frame.locator(selector).count())) return frame;
      }
      assert.fail(`No visible webview holds ${selector}.`);
    });
  }

  /** Saves a picture of the window, by default under out/screenshots, and returns its path. */
  async screenshot(name: string, folder = 'out/screenshots') {
    const file = path.resolve(ROOT, folder, `${name}.png`);
    await this.page.screenshot({ path: file });
    return file;
  }

  get quickInput() {
    return this.page.locator('.quick-input-widget');
  }

  private quickPickEntry(label: string | RegExp) {
    const text =
      typeof label === 'string'
        ? this.page.getByText(label, { exact: true })
        : this.page.getByText(label);
    return this.quickInput.locator('.quick-input-list .monaco-list-row', { has: text }).first();
  }

  /** Tried until it works: entries appear as extensions load, and a webview can take the focus. */
  private async quickOpen(query: string, label: string) {
    await eventually(async () => {
      await this.page.locator('.command-center-center').click(ONE_TRY);
      await this.quickInput.locator('.quick-input-box input').fill(query, ONE_TRY);
      await this.quickPickEntry(label)
        .click(ONE_TRY)
        .catch(async (error: unknown) => {
          await this.page.keyboard.press('Escape');
          throw error;
        });
    });
  }
}
