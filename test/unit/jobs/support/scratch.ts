import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

export const ROOT = path.resolve(__dirname, '../../../..');

const parent = realpathSync(mkdtempSync(path.join(tmpdir(), 'fairclust-test-')));
process.on('exit', () => rmSync(parent, { recursive: true, force: true }));

/** A new folder with these files: text as it is, anything else as JSON. */
export function scratch(files = {}) {
  const folder = mkdtempSync(path.join(parent, 'case-'));
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, typeof content === 'string' ? content : JSON.stringify(content));
  }
  return folder;
}
