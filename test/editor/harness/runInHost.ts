import { existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { downloadAndUnzipVSCode, runTests } from '@vscode/test-electron';
import { build } from 'esbuild';
import { hasDisplay } from '../../../scripts/editor/desktop.mjs';
import { ROOT } from '../../../scripts/lib/run.mjs';
import { eventually } from './eventually';
import { writeFiles } from './files';
import { openEditor } from './openEditor';
import { QUIET_SETTINGS } from './settings';

const OLDEST_SUPPORTED_VSCODE = '1.100.3';
const NO_RESULT = 'The extension host gave no result.';
const LONGEST_RUN_MS = 10 * 60_000;

/** Two folders, so that multi-root is tested throughout. Their parent is outside the workspace. */
const WORKSPACE_FILE = 'test.code-workspace';
const WORKSPACE = {
  [WORKSPACE_FILE]: {
    folders: [{ path: 'first' }, { path: 'second' }],
    settings: { 'files.watcherExclude': { '**/unwatched/**': true } },
  },
  'first/.vscode/settings.json': {},
  'second/.vscode/settings.json': {},
};

/**
 * Calls `main(input)` of the TypeScript module `entry` inside the extension host of real VS Code,
 * and returns its result. Both are JSON.
 */
export async function runInHost(entry: string, input: unknown) {
  // Within the checkout, so that the bundle finds its packages.
  mkdirSync(path.join(ROOT, 'out'), { recursive: true });
  const folder = mkdtempSync(path.join(ROOT, 'out', 'host-'));
  const hostModule = path.join(folder, 'module.js');
  const outcomeFile = path.join(folder, 'outcome.json');
  try {
    await bundle(entry, input, hostModule, outcomeFile);
    const desktop = await desktopEditor();
    if (desktop) await runOnDesktop(desktop, hostModule);
    else await runServed(hostModule, outcomeFile);
    if (!existsSync(outcomeFile)) throw new Error(NO_RESULT);
    const { result, error } = JSON.parse(readFileSync(outcomeFile, 'utf8'));
    if (error) throw new Error(`In the extension host: ${error}`);
    return result;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

async function bundle(entry: string, input: unknown, outfile: string, outcomeFile: string) {
  const [module, argument, file] = [entry, input, outcomeFile].map((one) => JSON.stringify(one));
  const contents = `
    const { renameSync, writeFileSync } = require('node:fs');
    exports.run = async () => {
      const outcome = await (async () => ({ result: await require(${module}).main(${argument}) }))()
        .catch((error) => ({ error: String(error.stack ?? error) }));
      writeFileSync(${file} + '.draft', JSON.stringify(outcome));
      renameSync(${file} + '.draft', ${file});
    };`;
  await build({
    stdin: { contents, resolveDir: ROOT },
    outfile,
    bundle: true,
    platform: 'node',
    external: ['vscode', 'mocha'],
  });
}

async function desktopEditor(): Promise<string | undefined> {
  if (process.env.VSCODE_EXECUTABLE) return process.env.VSCODE_EXECUTABLE;
  if (!hasDisplay()) return undefined;
  return downloadAndUnzipVSCode(OLDEST_SUPPORTED_VSCODE).catch((error: unknown) => {
    console.log(`Desktop VS Code could not be downloaded: ${error}`);
    return undefined;
  });
}

async function runOnDesktop(vscodeExecutablePath: string, extensionTestsPath: string) {
  console.log(`Editor: ${vscodeExecutablePath}, through @vscode/test-electron`);
  const home = realpathSync(mkdtempSync(path.join(os.tmpdir(), 'fair-clustering-')));
  writeFiles(home, { ...WORKSPACE, 'profile/User/settings.json': QUIET_SETTINGS });
  try {
    await runTests({
      vscodeExecutablePath,
      extensionDevelopmentPath: ROOT,
      extensionTestsPath,
      launchArgs: [
        path.join(home, WORKSPACE_FILE),
        `--user-data-dir=${path.join(home, 'profile')}`,
      ],
    });
  } finally {
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }
}

async function runServed(hostModule: string, outcomeFile: string) {
  console.log(
    `Editor: VS Code ${OLDEST_SUPPORTED_VSCODE}, served by code-server to headless Chromium`,
  );
  const editor = await openEditor({ files: WORKSPACE, workspaceFile: WORKSPACE_FILE, hostModule });
  try {
    await eventually(() => {
      if (!existsSync(outcomeFile)) throw new Error(NO_RESULT);
    }, LONGEST_RUN_MS);
  } finally {
    await editor.close();
  }
}
