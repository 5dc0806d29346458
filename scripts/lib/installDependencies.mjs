import { existsSync, lstatSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { npm, ROOT } from './run.mjs';

const readJson = (file) => JSON.parse(readFileSync(path.join(ROOT, file), 'utf8'));

/** Runs `npm ci`, unless node_modules already matches the lock file or is another checkout's. */
export function installDependencies() {
  const modules = lstatSync(path.join(ROOT, 'node_modules'), { throwIfNoEntry: false });
  if (modules?.isSymbolicLink() || matchesLockFile()) return;
  console.log('Installing dependencies…');
  npm(['ci', '--global=false', '--include=dev', '--ignore-scripts']);
}

function matchesLockFile() {
  // npm writes this record last, so an interrupted install has none.
  const record = 'node_modules/.package-lock.json';
  if (!existsSync(path.join(ROOT, record))) return false;
  const installed = readJson(record).packages;
  return Object.entries(readJson('package-lock.json').packages).every(
    ([name, { version, optional }]) =>
      name === '' || optional || installed[name]?.version === version,
  );
}
