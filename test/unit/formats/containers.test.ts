import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { loadClustering } from '../../../src/formats/loadClustering';
import {
  memoryFiles,
  namesOf,
  readClustering,
  readInstance,
  refusal,
  rowsOf,
  uriOf,
} from './memoryFiles';

const fixture = (name) => fs.readFileSync(path.join(__dirname, '../../fixtures/tools', name));
const read = (bytes, keys = {}) => readInstance({ points: 'p.bin', ...keys }, { 'p.bin': bytes });
const messagesOf = ({ notes }) => notes.map(({ message }) => message).join('\n');

const parquet = (columns, options = {}) => {
  const columnData = Object.entries(columns).map(([name, data]) => ({ name, data }));
  return new Uint8Array(parquetWriteBuffer({ columnData, ...options }));
};
const pandas = (levels) => ({
  kvMetadata: [{ key: 'pandas', value: JSON.stringify({ index_columns: levels }) }],
});

/** A workbook with one of its parts rewritten. */
function edited(bytes, part, from, to) {
  const parts = unzipSync(bytes);
  const xml = strFromU8(parts[part]);
  assert.match(xml, from);
  return zipSync({ ...parts, [part]: strToU8(xml.replace(from, to)) });
}

describe('Parquet', () => {
  it('takes the ids from a pandas index, and never makes it a feature', async () => {
    const x = [0.5, 1.5, 2.5];
    const saved = await read(
      parquet({ x, __index_level_0__: [7n, 3n, 9n] }, pandas(['__index_level_0__'])),
    );
    assert.deepEqual([saved.ids, saved.reading.columns], [['7', '3', '9'], ['x']]);
    const range = await read(
      parquet({ x }, pandas([{ kind: 'range', name: null, start: 10, step: 5 }])),
    );
    assert.deepEqual(range.ids, ['10', '15', '20']);
    const levels = await read(
      parquet({ x, year: [1, 1, 2], month: [1, 2, 1] }, pandas(['year', 'month'])),
    );
    assert.deepEqual(levels.reading.columns, ['x']);
  });

  it('keeps the order of row groups, and every digit of an id', async () => {
    const x = Array.from({ length: 25 }, (_, row) => row / 2);
    const id = x.map((_, row) => 2n ** 62n + BigInt(row));
    const instance = await read(parquet({ id, x }, { rowGroupSize: 4 }));
    assert.deepEqual([instance.ids, rowsOf(instance).flat()], [id.map(String), x]);
  });

  it('names the row and column of a missing value', async () => {
    const { code, message, at } = await refusal(read(parquet({ x: [0.5, 1.5], y: [2.5, null] })));
    assert.deepEqual([code, at], ['missing-value', 'p.bin:1:1']);
    assert.match(message, /Column "y" of row 1/);
  });

  it('refuses too many values before it decodes them', async () => {
    const bytes = Buffer.from(parquet({ x: Array(100).fill(1.5) }));
    // The count of rows, 100 in Thrift's coding, becomes 2 ** 34, and the footer grows by four bytes.
    const footer = bytes.length - 8 - bytes.readUInt32LE(bytes.length - 8);
    const at = bytes.indexOf(Buffer.from([0x16, 0xc8, 0x01]), footer) + 1;
    const huge = Buffer.from([0x80, 0x80, 0x80, 0x80, 0x80, 0x01]);
    const grown = Buffer.concat([bytes.subarray(0, at), huge, bytes.subarray(at + 2)]);
    grown.writeUInt32LE(grown.length - 8 - footer, grown.length - 8);
    assert.equal((await refusal(read(grown))).code, 'too-large');
  });
});

describe('a workbook', () => {
  const report = fixture('points/xlsxwriter-report-named.xlsx');

  it('says which sheet was read, and reads another when told', async () => {
    const instance = await read(report);
    assert.match(
      messagesOf(instance),
      /sheet "R&D" of p.bin was read.*"About", "Old", set "sheet"/,
    );
    assert.ok(instance.notes.every(({ severity }) => severity === 'information'));
    assert.deepEqual(rowsOf(await read(report, { sheet: 'Old' }))[0], [1, -4.5]);
    assert.match((await refusal(read(report, { sheet: 'old' }))).message, /Did you mean "Old"/);
  });

  it('doubts its choice between two sheets of numbers, unless a column settles it', async () => {
    const both = edited(report, 'xl/workbook.xml', /state="hidden"/, '');
    const doubt = (await read(both)).notes.find(({ severity }) => severity === 'warning');
    assert.deepEqual([doubt.code, doubt.fix.keys], ['assumed-part', { sheet: 'Old' }]);
    const { notes } = await read(both, { ids: 'name' });
    assert.ok(notes.every(({ severity }) => severity === 'information'));
  });

  it("names a bad cell by the sheet's own row", async () => {
    const holed = edited(report, 'xl/worksheets/sheet2.xml', /<c r="D6".*?<\/c>/, '');
    const { message, at } = await refusal(read(holed));
    assert.match(message, /^Column "y" in row 6 of the sheet "R&D" is missing/);
    assert.equal(at, 'p.bin:1:1');
  });

  it('takes labels from another sheet', async () => {
    const labels = { path: 'b.xlsx', sheet: 'Old', column: 'y' };
    const clustering = await readClustering(
      { points: 'b.xlsx', columns: ['x'], labels },
      { 'b.xlsx': report },
    );
    assert.deepEqual(namesOf(clustering).slice(1, 3), ['6', '0.25']);
  });

  it('refuses a far cell before the rectangle up to it is filled', async () => {
    const far = '<row r="1000000"><c r="XFD1000000"><v>1</v></c></row></sheetData>';
    const bytes = edited(report, 'xl/worksheets/sheet2.xml', /<\/sheetData>/, far);
    assert.equal((await refusal(read(bytes))).code, 'too-large');
  });
});

describe('an .npz file', () => {
  const model = fixture('points/savez-model-named.npz');
  const arrays = unzipSync(model);

  it('says which array was read, and reads another when told', async () => {
    assert.match(messagesOf(await read(model)), /array "X" of p.bin was read/);
    assert.equal((await read(model, { array: 'centres' })).agents.size, 3);
    assert.equal((await refusal(read(model, { array: 'notes' }))).code, 'unsupported-format');
  });

  it('doubts its choice between two arrays of as many rows', async () => {
    const [doubt] = (await read(zipSync({ 'umap.npy': arrays['X.npy'], ...arrays }))).notes;
    assert.deepEqual([doubt.severity, doubt.fix.keys], ['warning', { array: 'umap' }]);
  });

  it('is a clustering by itself when it holds labels', async () => {
    const clustering = await loadClustering(uriOf('m.npz'), memoryFiles({ 'm.npz': model }));
    assert.deepEqual(namesOf(clustering), ['0', '0', '1', '1', '10', '10', '0']);
    assert.deepEqual(clustering.instance.reading.columns, ['0', '1']);
  });

  it("refuses SciPy's sparse matrices", async () => {
    const parts = ['data', 'format', 'shape'].map((name) => [`${name}.npy`, arrays['labels.npy']]);
    assert.match((await refusal(read(zipSync(Object.fromEntries(parts))))).message, /toarray/);
  });

  it('refuses an entry that claims more than the limit, without unpacking it', async () => {
    const bytes = Buffer.from(zipSync({ 'X.npy': new Uint8Array(600_000) }, { level: 0 }));
    bytes.writeUInt32LE(6e8, bytes.indexOf('PK\x01\x02') + 24);
    assert.equal((await refusal(read(bytes))).code, 'too-large');
  });
});

describe('gzip', () => {
  it('reads files that were joined, and names lines of the unpacked text', async () => {
    const joined = (last) => Buffer.concat([gzipSync('x,y\n1.5,2\n'), gzipSync(last)]);
    assert.deepEqual(rowsOf(await read(joined('3,4\n'))).flat(), [1.5, 2, 3, 4]);
    assert.match((await refusal(read(joined('3,oops\n5,6')))).message, /"y" on line 3/);
  });

  it('refuses a file that is cut short or altered', async () => {
    const bytes = gzipSync('x,y\n1.5,2\n3,4\n', { level: 0 });
    for (const damaged of [bytes.subarray(0, -10), bytes.with(bytes.indexOf('3,4'), 0x37)]) {
      assert.equal((await refusal(read(damaged))).code, 'invalid-syntax');
    }
  });

  it('refuses what unpacks past the limit', async () => {
    const member = gzipSync(Buffer.alloc(10_000_000, '1\n'));
    assert.equal((await refusal(read(Buffer.concat(Array(54).fill(member))))).code, 'too-large');
  });

  it('refuses a packed clustering, whose keys could not be edited', async () => {
    const packed = gzipSync('{"points": [1, 2], "labels": [0, 1]}');
    assert.match((await refusal(readClustering(packed))).message, /Unpack it/);
  });
});
