import assert from 'node:assert/strict';
import { loadClustering } from '../../../src/formats/loadClustering';
import { isDoubt, keysOf } from '../../../src/formats/problem';
import { setKeysEdits } from '../../../src/formats/write/setKeysEdits';
import { applyEdits } from '../../../src/formats/write/textEdit';
import { memoryFiles, readInstance, uriOf } from './memoryFiles';

const rows = Array.from({ length: 12 }, (_, row) => `${row + 1},${row % 5},${row % 3},${row % 2}`);
/** Its first column counts the rows, which is a doubt. */
const table = `step,x,y,cluster\n${rows.join('\n')}\n`;
const labels = { column: 'cluster' };

const layouts = {
  'a self-contained clustering': ['a.clustering.json', { points: 't.csv', labels }],
  'the instance file': ['t.instance.json', { instance: 't.instance.json', labels }],
  'an instance written out in the clustering': [
    'a.clustering.json',
    { instance: { points: 't.csv' }, labels },
  ],
  'a clustering that names the data file': ['a.clustering.json', { instance: 't.csv', labels }],
  'a new file beside a table that is audited directly': ['t.clustering.json'],
};

/** Applies one of the doubt's two remedies, and reads the clustering again. */
async function afterApplying(remedy, [edited, clustering]) {
  const files = memoryFiles({
    't.csv': table,
    't.instance.json': { points: 't.csv' },
    'a.clustering.json': clustering ?? {},
  });
  const before = await loadClustering(uriOf(clustering ? 'a.clustering.json' : 't.csv'), files);
  const fix = before.notes.find(isDoubt)[remedy];
  const { uri, within, isNew } = fix.target;
  assert.equal(uri, uriOf(edited));
  const text = isNew ? '{}' : Buffer.from(await files.read(uri)).toString();
  files.write(edited, applyEdits(text, setKeysEdits(text, keysOf(fix), within)));
  return loadClustering(isNew ? uri : before.uri, files);
}

describe('the fix of a note on the reading', () => {
  const counted = rows.map((_, row) => `${row},${row % 5}.5,${row % 3}.5`).join('\n');
  const cases = [
    [
      'a dominant column',
      `x,y\n${rows.map((_, row) => `${row * 999},${row % 2}`).join('\n')}`,
      { scale: 'standard' },
    ],
    ['degrees', 'lon,lat\n1.5,2\n3,4.5', { metric: 'haversine' }],
    ['a matrix', '0,1.5,2\n1.5,0,3\n2,3,0', { source: 'distances' }],
    ['an index without a header', counted, { columns: ['0', '1', '2'] }],
    ['true and false', 'on,x\ntrue,1.5\nfalse,2', { columns: ['on', 'x'] }],
  ];
  for (const [name, text, expected] of cases) {
    it(`removes that on ${name}`, async () => {
      const [{ fix }] = (await readInstance({ points: 't.csv' }, { 't.csv': text })).notes;
      const { notes, reading } = await readInstance(
        { points: 't.csv', ...keysOf(fix) },
        { 't.csv': text },
      );
      assert.deepEqual([notes, reading], [[], { ...reading, ...expected }]);
    });
  }
});

describe('a doubt', () => {
  for (const [name, layout] of Object.entries(layouts)) {
    it(`is fixed in ${name}`, async () => {
      const { notes, instance } = await afterApplying('fix', layout);
      assert.deepEqual([notes, instance.reading.columns], [[], ['x', 'y']]);
    });

    it(`is confirmed in ${name}`, async () => {
      const { notes, instance } = await afterApplying('confirmation', layout);
      assert.deepEqual([notes, instance.reading.columns], [[], ['step', 'x', 'y']]);
    });
  }

  it('stays when "confirmed" holds something else', async () => {
    for (const confirmed of [true, 3, ['assumed-join'], { by: 'me' }]) {
      const clustering = { points: 't.csv', labels, confirmed };
      const files = memoryFiles({ 't.csv': table, 'a.clustering.json': clustering });
      const { notes } = await loadClustering(uriOf('a.clustering.json'), files);
      assert.equal(notes.filter(isDoubt).length, 1);
    }
  });

  it('is any warning but a violation', () => {
    assert.ok(isDoubt({ code: 'assumed-join', severity: 'warning' }));
    assert.ok(!isDoubt({ code: 'fjr-violation', severity: 'warning' }));
    assert.ok(!isDoubt({ code: 'assumed-join', severity: 'information' }));
  });
});
