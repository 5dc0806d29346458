// npm's `prepare`: builds after an install, before packing, and when installed from a git URL.
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import path from 'node:path';
import { installDependencies } from './lib/installDependencies.mjs';
import { node, npm, ROOT } from './lib/run.mjs';

// For `npm install --global GIT_URL`, npm clones the sources and runs an inner `npm install` there,
// which inherits --global. So it installs no build tools, and links the clone as the global package.
if (process.env.npm_config_global === 'true') {
  const isInnerInstall = process.env._PACOTE_NO_PREPARE_ !== undefined;
  if (isInnerInstall) process.exit(0);
  installDependencies();
  if (path.basename(ROOT).startsWith('git-clone')) unlinkClone();
}
node(['esbuild.mjs']);

/** Otherwise npm unpacks the package through the link, and then deletes the clone. */
function unlinkClone() {
  const packages = npm(['root', '--global'], { stdio: 'pipe' }).trim();
  const installed = path.join(packages, process.env.npm_package_name);
  if (!existsSync(installed) || realpathSync(installed) !== realpathSync(ROOT)) return;
  unlinkSync(installed);
  mkdirSync(installed);
}
