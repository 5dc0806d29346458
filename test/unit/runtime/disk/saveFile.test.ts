import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { saveFile } from '../../../../src/runtime/disk/saveFile';
import { scratch } from '../../jobs/support/scratch';
import { itWithLinks } from '../../platform';

describe('saveFile', () => {
  let folder;
  beforeEach(() => (folder = scratch({ old: 'old' })));
  const at = (name) => path.join(folder, name);
  const contents = () =>
    fs.readdirSync(folder).map((name) => `${name}=${fs.readFileSync(at(name))}`);

  it('creates a file, but does not take a name that is in use', async () => {
    await saveFile(at('new'), 'a', { overwrite: false });
    await assert.rejects(saveFile(at('old'), 'b', { overwrite: false }), { code: 'EEXIST' });
    assert.deepEqual(contents(), ['new=a', 'old=old']);
  });

  itWithLinks('overwrites through a link, and keeps the permissions', async () => {
    fs.chmodSync(at('old'), 0o660);
    const { mode } = fs.statSync(at('old'));
    fs.symlinkSync(at('old'), at('link'));
    await saveFile(at('link'), 'a', { overwrite: true });
    assert.deepEqual([contents(), fs.statSync(at('old')).mode], [['link=a', 'old=a'], mode]);
  });

  it('waits for a reader, which on Windows keeps a file from being replaced', async () => {
    const reader = fs.openSync(at('old'));
    setTimeout(() => fs.closeSync(reader), 200);
    await saveFile(at('old'), 'a', { overwrite: true });
    assert.deepEqual(contents(), ['old=a']);
  });

  it('leaves the old file, and no draft, when writing fails', async () => {
    await assert.rejects(saveFile(at('old'), undefined, { overwrite: true }), TypeError);
    assert.deepEqual(contents(), ['old=old']);
  });
});
