import assert from 'node:assert/strict';
import { utimesSync, writeFileSync } from 'node:fs';
import { devNull } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { nodeFiles, resolvePath } from '../../../../src/runtime/disk/nodeFiles';
import { eventually } from '../../../editor/harness/eventually';
import { uriIn } from '../../jobs/support/runJob';
import { scratch } from '../../jobs/support/scratch';

describe('files on disk', () => {
  it('resolves paths with either slash, on either system', () => {
    const windows = (written) => resolvePath('C:\\work\\a.json', written, path.win32);
    assert.equal(windows('../data/b.csv'), 'C:\\data\\b.csv');
    assert.equal(windows('D:\\b.csv'), 'D:\\b.csv');
    assert.equal(windows('\\\\server\\share\\b.csv'), '\\\\server\\share\\b.csv');
    assert.equal(resolvePath('/work/a.json', 'data\\b.csv', path.posix), '/work/data/b.csv');
  });

  it('refuses URLs, devices and folders', async () => {
    const folder = scratch();
    const refused = { failure: 'not-a-file' };
    for (const written of ['https://example.invalid/a.csv', '\\\\.\\pipe\\a']) {
      await assert.rejects(nodeFiles.resolve(uriIn(folder, 'a.json'), written), refused);
    }
    for (const file of [folder, devNull]) {
      await assert.rejects(nodeFiles.status(pathToFileURL(file).href), refused);
      await assert.rejects(nodeFiles.read(pathToFileURL(file).href), refused);
    }
    await assert.rejects(nodeFiles.read(uriIn(folder, 'gone')), { failure: 'missing' });
  });

  it('reads a file with an awkward name, and notices a change', async () => {
    const folder = scratch({ '50% #1.csv': 'a', 'sub/b.csv': '' });
    const uri = await nodeFiles.resolve(uriIn(folder, 'a.json'), '50% #1.csv');
    assert.equal(String(await nodeFiles.read(uri)), 'a');
    assert.deepEqual(await nodeFiles.siblings(uri), [uri]);
    const before = await nodeFiles.status(uri);
    writeFileSync(new URL(uri), 'ab');
    assert.notEqual((await nodeFiles.status(uri)).version, before.version);
  });

  it('notices a change that keeps the size and the time of modification', async () => {
    const uri = uriIn(scratch(), 'a.csv');
    const versionWith = async (text) => {
      writeFileSync(new URL(uri), text);
      utimesSync(new URL(uri), 1e9, 1e9);
      return (await nodeFiles.status(uri)).version;
    };
    const before = await versionWith('a');
    await eventually(async () => assert.notEqual(await versionWith('b'), before));
  });
});
