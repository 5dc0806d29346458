import { copyFileSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { cached } from '../lib/cache.mjs';
import { findProgram } from '../lib/findProgram.mjs';
import { npm, run } from '../lib/run.mjs';
import { unpack } from '../lib/unpack.mjs';

/** The last line of code-server that runs on Node 20. It serves VS Code 1.100.3. */
const CODE_SERVER = '4.100.3';
const RIPGREP = '1.18.0';
const CHROMIUM = '147.0.0';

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
  const installed =
    process.env.FAIR_CLUSTERING_BROWSER ?? findProgram('chromium', 'google-chrome', MAC_CHROME);
  if (installed) return { executablePath: installed };
  if (PLATFORM !== 'linux-x64') {
    throw new Error('No Chromium is on PATH. Set FAIR_CLUSTERING_BROWSER to the path of one.');
  }
  const folder = cached(`chromium-${CHROMIUM}`, buildChromium);
  return {
    executablePath: path.join(folder, 'chromium'),
    env: { ...process.env, LD_LIBRARY_PATH: path.join(folder, 'lib') },
  };
}

function buildChromium(folder) {
  const source = path.join(folder, 'package');
  unpack(`@sparticuz/chromium@${CHROMIUM}`, source);
  const inflate = (name) => brotliDecompressSync(readFileSync(path.join(source, `bin/${name}.br`)));
  writeFileSync(path.join(folder, 'chromium'), inflate('chromium'), { mode: 0o755 });
  // The software renderer, and the shared libraries that a bare server lacks.
  for (const archive of ['swiftshader.tar', 'al2023.tar']) {
    run('tar', ['-xf', '-'], { cwd: folder, input: inflate(archive), stdio: 'pipe' });
  }
  rmSync(source, { recursive: true });
}
