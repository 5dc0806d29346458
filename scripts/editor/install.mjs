import { copyFileSync, mkdirSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { aptInstall, canUseApt } from '../lib/apt.mjs';
import { cached } from '../lib/cache.mjs';
import { findProgram } from '../lib/findProgram.mjs';
import { npm } from '../lib/run.mjs';
import { unpack } from '../lib/unpack.mjs';

/** The last line of code-server that runs on Node 20. It serves VS Code 1.100.3. */
const CODE_SERVER = '4.100.3';
const RIPGREP = '1.18.0';

const MAC_CHROME = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';
const PLATFORM = `${process.platform}-${process.arch}`;
const QUIET = { stdio: ['ignore', 'pipe', 'pipe'], maxBuffer: 2 ** 26 };

/** The script that starts code-server. */
export function installCodeServer() {
  if (process.platform === 'win32') throw new Error('The served editor needs Linux or macOS.');
  // Native modules are compiled for one version of Node's binary interface.
  const name = `code-server-${CODE_SERVER}-${PLATFORM}-abi${process.versions.modules}`;
  return path.join(cached(name, buildCodeServer), 'out/node/entry.js');
}

/** The steps of code-server's own postinstall, less its downloads from outside npm. */
function buildCodeServer(folder) {
  unpack(`code-server@${CODE_SERVER}`, folder);
  const vscode = path.join(folder, 'lib/vscode');
  for (const cwd of [folder, vscode, path.join(vscode, 'extensions')]) {
    npm(['install', '--omit=dev', '--ignore-scripts'], { cwd, ...QUIET });
  }
  npm(['rebuild', 'argon2'], { cwd: folder, ...QUIET });
  npm(['rebuild', '@vscode/spdlog', 'native-watchdog', '@parcel/watcher'], {
    cwd: vscode,
    ...QUIET,
  });
  symlinkSync('node_modules', path.join(vscode, 'node_modules.asar'));

  const ripgrep = path.join(folder, 'ripgrep');
  const ripgrepHome = path.join(vscode, 'node_modules/@vscode/ripgrep/bin');
  unpack(`@vscode/ripgrep-${PLATFORM}@${RIPGREP}`, ripgrep);
  mkdirSync(ripgrepHome, { recursive: true });
  copyFileSync(path.join(ripgrep, 'bin/rg'), path.join(ripgrepHome, 'rg'));
}

/** A Chromium, as the options that Playwright launches it with. */
export function installBrowser() {
  if (!findBrowser() && canUseApt()) aptInstall('chromium');
  const executablePath = findBrowser();
  if (executablePath) return { executablePath };
  throw new Error('Install Chromium or Chrome, or set FAIR_CLUSTERING_BROWSER to the path of one.');
}

function findBrowser() {
  return (
    process.env.FAIR_CLUSTERING_BROWSER ?? findProgram('chromium', 'google-chrome', MAC_CHROME)
  );
}
