// `npm start`: opens the examples in VS Code, with the extension. `--serve [--port N]` serves an
// editor to the browser instead.
import { spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { findDesktopEditor } from './editor/desktop.mjs';
import { installExtension, serveEditor } from './editor/server.mjs';
import { updateSettings } from './editor/updateSettings.mjs';
import { packVsix } from './lib/packVsix.mjs';
import { ROOT, run } from './lib/run.mjs';
import { setUp } from './lib/setUp.mjs';

const EXAMPLES = path.join(ROOT, 'examples');
const FIRST_EXAMPLE = path.join(EXAMPLES, 'iris/kmeans.clustering.json');
const SERVED_SETTINGS = {
  'workbench.startupEditor': 'readme',
  'git.openRepositoryInParentFolders': 'never',
};
const EXIT_BAD_INPUT = 2;

function openOnDesktop(editor) {
  console.log(`Opening examples/ in ${editor}`);
  const args = ['--new-window', `--extensionDevelopmentPath=${ROOT}`, EXAMPLES, FIRST_EXAMPLE];
  run(editor, args);
}

function auditInTerminal() {
  console.log('No desktop VS Code was found, so here is `fairclust audit examples`:\n');
  const args = ['dist/cli.js', 'audit', 'examples'];
  const { status } = spawnSync(process.execPath, args, { cwd: ROOT, stdio: 'inherit' });
  console.log('\nFor the editor, served to your browser: npm start -- --serve');
  // The examples are unfair on purpose, so a violation is no failure here.
  if (status === null || status === EXIT_BAD_INPUT) process.exitCode = 1;
}

async function serve(port) {
  const profile = mkdtempSync(path.join(os.tmpdir(), 'fair-clustering-'));
  try {
    const vsix = path.join(profile, 'extension.vsix');
    packVsix(vsix, { stdio: 'pipe' });
    installExtension(profile, vsix);
    updateSettings(profile, 'User', SERVED_SETTINGS);
    const password = process.env.PASSWORD || randomBytes(12).toString('hex');
    const server = await serveEditor({ profile, password, port });
    console.log(
      `\n  Open:      http://localhost:${server.port}/?folder=${encodeURIComponent(EXAMPLES)}`,
    );
    console.log(`  Password:  ${process.env.PASSWORD ? 'that of $PASSWORD' : password}`);
    console.log('\nOnly this machine can connect. Stop with Ctrl+C.');
  } finally {
    process.once('exit', () => rmSync(profile, { recursive: true, force: true, maxRetries: 5 }));
  }
}

const { values } = parseArgs({
  options: { serve: { type: 'boolean' }, port: { type: 'string', default: '0' } },
});
setUp();
const editor = findDesktopEditor();
if (values.serve) await serve(Number(values.port));
else if (editor) openOnDesktop(editor);
else auditInTerminal();
