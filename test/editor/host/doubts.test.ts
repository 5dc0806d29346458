import assert from 'node:assert/strict';
import { applyFix, fixTitles } from './quickFixes';
import { expectCodes, open, read, useSandbox, write } from './sandbox';

const rows = Array.from({ length: 12 }, (_, row) => `${row + 1},${row % 5},${row % 3}`);
const COUNTED = {
  't.csv': `step,x,y\n${rows.join('\n')}\n`,
  't.instance.json': '{\n  // Mine\n  "points": "t.csv"\n}\n',
  'a.clustering.json': { instance: 't.instance.json', labels: rows.map(() => 0) },
};

describe('a doubt', () => {
  useSandbox();

  it('in a data file is fixed in the instance, which is saved', async () => {
    write(COUNTED);
    await open('a.clustering.json');
    await expectCodes('t.csv', 'assumed-layout');
    assert.deepEqual(await fixTitles('t.csv'), ['Leave out "step"', 'Keep this reading']);
    await applyFix('t.csv', /Leave out/);
    assert.equal(
      read('t.instance.json'),
      '{\n  // Mine\n  "points": "t.csv",\n  "columns": ["x", "y"]\n}\n',
    );
    await expectCodes('t.csv');
  });

  it('is silenced by confirming the reading', async () => {
    write(COUNTED);
    await expectCodes('t.csv', 'assumed-layout');
    await applyFix('t.csv', /Keep this reading/);
    assert.match(read('t.instance.json'), /"confirmed": \["assumed-layout"\]/);
    await expectCodes('t.csv');
  });
});
