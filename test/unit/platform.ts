import fs from 'node:fs';
import path from 'node:path';
import { scratch } from './jobs/support/scratch';

/** `it` where the machine has what the test needs. Elsewhere, says that the test did not run. */
export function itGiven(isGiven, need) {
  if (isGiven) return it;
  return (title) => console.warn(`NOT RUN, for lack of ${need}: ${title}`);
}

/** Windows allows them only in Developer Mode. */
function canLink() {
  const folder = scratch({ file: '' });
  try {
    fs.symlinkSync(path.join(folder, 'file'), path.join(folder, 'link'));
    return fs.lstatSync(path.join(folder, 'link')).isSymbolicLink();
  } catch {
    return false;
  }
}

export const itWithLinks = itGiven(canLink(), 'symbolic links');
export const itWithSignals = itGiven(process.platform !== 'win32', 'signals between processes');
export const itOnLinux = itGiven(process.platform === 'linux', 'Linux');
