import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { type Browser, chromium } from 'playwright-core';
import { installBrowser } from '../../../scripts/editor/install.mjs';
import { installExtension, serveEditor } from '../../../scripts/editor/server.mjs';
import { updateSettings } from '../../../scripts/editor/updateSettings.mjs';
import { ROOT } from '../../../scripts/lib/run.mjs';
import { PATIENCE_MS } from './eventually';
import { type Files, writeFiles } from './files';
import { QUIET_SETTINGS, type Theme, THEMES } from './settings';
import { Workbench } from './workbench';

export interface EditorOptions {
  /** A folder, from the project's root, of which the workspace starts as a copy. */
  copyOf?: string;
  files?: Files;
  settings?: Record<string, unknown>;
  theme?: Theme;
  viewport?: { width: number; height: number };
  deviceScaleFactor?: number;
  /** Install this package in the clean profile, in place of loading the checkout's build. */
  vsix?: string;
  /** Open the workspace in Restricted Mode. */
  restricted?: boolean;
  /** Open this `.code-workspace` file of the workspace, in place of its folder. */
  workspaceFile?: string;
  /** A module whose `run()` the extension host calls, as under @vscode/test-electron. */
  hostModule?: string;
}

const BROWSER_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
];

/** Real VS Code in a headless browser, with a new profile and a new workspace. */
export async function openEditor(options: EditorOptions = {}): Promise<Workbench> {
  const home = realpathSync(mkdtempSync(path.join(os.tmpdir(), 'fair-clustering-')));
  const folder = path.join(home, 'workspace');
  const profile = path.join(home, 'profile');
  let server: Awaited<ReturnType<typeof serveEditor>> | undefined;
  let browser: Browser | undefined;
  const close = async () => {
    await browser?.close();
    await server?.stop();
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  };

  try {
    prepare(folder, profile, options);
    server = await serveEditor({ profile, workspaceTrust: options.restricted });
    browser = await chromium.launch({ ...installBrowser(), args: BROWSER_FLAGS });
    const page = await browser.newPage({
      viewport: options.viewport ?? { width: 1400, height: 900 },
      deviceScaleFactor: options.deviceScaleFactor,
    });
    page.setDefaultTimeout(PATIENCE_MS);
    // tsx wraps named functions in this helper, also those that a test sends to the page.
    await page.addInitScript('globalThis.__name = (target) => target');
    await page.goto(addressOf(`localhost:${server.port}`, folder, options));
    const workbench = new Workbench(page, folder, profile, close);
    await workbench.ready();
    return workbench;
  } catch (error) {
    await close();
    throw error;
  }
}

function prepare(folder: string, profile: string, options: EditorOptions) {
  mkdirSync(folder);
  if (options.copyOf) cpSync(path.resolve(ROOT, options.copyOf), folder, { recursive: true });
  writeFiles(folder, options.files ?? {});
  updateSettings(profile, 'Machine', {});
  updateSettings(profile, 'User', {
    ...QUIET_SETTINGS,
    'workbench.colorTheme': THEMES[options.theme ?? 'dark'].name,
    ...options.settings,
  });
  if (options.vsix) installExtension(profile, options.vsix);
}

function addressOf(host: string, folder: string, options: EditorOptions) {
  const remote = (file: string) => `vscode-remote://${host}${path.resolve(file)}`;
  const payload = [];
  if (!options.vsix) payload.push(['extensionDevelopmentPath', remote(ROOT)]);
  if (options.hostModule) payload.push(['extensionTestsPath', remote(options.hostModule)]);
  const query = new URLSearchParams(
    options.workspaceFile ? { workspace: path.join(folder, options.workspaceFile) } : { folder },
  );
  query.set('payload', JSON.stringify(payload));
  return `http://${host}/?${query}`;
}
