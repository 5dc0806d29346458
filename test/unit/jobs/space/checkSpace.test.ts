import assert from 'node:assert/strict';
import { NO_DEADLINE } from '../../../../src/core/deadline';
import { isDoubt, keysOf } from '../../../../src/formats/problem';
import { kMeans, tablePoints } from '../../../../src/index';
import { withSpaceChecked } from '../../../../src/jobs/space/checkSpace';
import {
  csvOf,
  customerLabels,
  customers,
  CUSTOMERS_CSV,
  NUMBERS,
  silhouettes,
  sklearnSpaces,
} from '../../../oracles/customers';
import { readClustering, uriOf } from '../../formats/memoryFiles';

const RAW = { points: 't.csv', labels: { column: 'cluster' } };

async function notesOf(clustering, table = CUSTOMERS_CSV, others = {}, budget = Infinity) {
  const read = await readClustering(clustering, { 't.csv': table, ...others });
  return withSpaceChecked(read, budget, NO_DEADLINE).notes;
}

describe('the test of a reading against its labels', () => {
  it('gives one warning, with the evidence, in place of the guess from the variance', async () => {
    const [doubt, ...others] = await notesOf(RAW);
    assert.deepEqual([doubt.code, doubt.severity, others], ['other-space', 'warning', []]);
    assert.match(
      doubt.message,
      /^The labels seem to have been made with standardised columns\. That way 100% .* as read, with unscaled columns, 57%\.$/,
    );
    assert.deepEqual(
      [doubt.fix.title, doubt.fix.keys],
      ['Audit with standardised columns', { scale: 'standard' }],
    );
  });

  it('is silent once the fix is applied, whatever the space', async () => {
    for (const { labels } of sklearnSpaces) {
      const clustering = { points: 't.csv', labels };
      const { fix } = (await notesOf(clustering)).find(isDoubt);
      assert.deepEqual((await notesOf({ ...clustering, ...keysOf(fix) })).filter(isDoubt), []);
    }
  });

  it('drops the guess from the variance where the labels refute it', async () => {
    const labels = [...kMeans(tablePoints(customers), 5)];
    const read = await readClustering({ points: 't.csv', labels }, { 't.csv': CUSTOMERS_CSV });
    const guesses = ({ notes }) => notes.filter(({ code }) => code === 'dominant-column').length;
    assert.deepEqual([read, withSpaceChecked(read, Infinity, NO_DEADLINE)].map(guesses), [1, 0]);
  });

  it('sends the fix to the instance, and is silenced from either file', async () => {
    const clustering = { instance: 't.instance.json', labels: { column: 'cluster' } };
    const doubtsWith = async (own, instance) =>
      (
        await notesOf({ ...clustering, ...own }, CUSTOMERS_CSV, {
          't.instance.json': { points: 't.csv', ...instance },
        })
      ).filter(isDoubt);
    const [{ fix, confirmation }] = await doubtsWith();
    assert.equal(fix.target.uri, uriOf('t.instance.json'));
    assert.deepEqual(await doubtsWith(confirmation.keys), []);
    assert.deepEqual(await doubtsWith({}, confirmation.keys), []);
  });

  it('names a column that is no feature', async () => {
    const table = csvOf({ ...customers, q: silhouettes, cluster: customerLabels });
    const { code, message, fix } = (await notesOf({ ...RAW, scale: 'standard' }, table)).find(
      isDoubt,
    );
    assert.deepEqual(
      [code, fix.title, fix.keys],
      ['not-a-feature', 'Leave out "q"', { columns: NUMBERS }],
    );
    assert.match(message, /^Column "q" says how well each point suits its cluster/);
  });

  it('settles whether a vector beside numbers was clustered', async () => {
    const vectors = customerLabels.map(
      (_, row) => `"[${NUMBERS.map((name) => customers[name][row]).join(', ')}]"`,
    );
    const noise = customerLabels.map((_, row) => (row * 7) % 11);
    const table = csvOf({ stars: noise, embedding: vectors, cluster: customerLabels });
    const doubts = (await notesOf(RAW, table)).filter(isDoubt);
    assert.deepEqual(
      doubts.map(({ fix }) => fix.keys),
      [{ columns: ['embedding'], scale: 'standard' }],
    );
    assert.deepEqual((await notesOf({ ...RAW, ...doubts[0].fix.keys }, table)).filter(isDoubt), []);
    const byStars = csvOf({
      stars: noise,
      embedding: vectors,
      cluster: noise.map((stars) => Math.floor(stars / 4)),
    });
    assert.deepEqual((await notesOf(RAW, byStars)).filter(isDoubt), []);
  });

  it('says so if the budget cut it short', async () => {
    const rows = [...Array(10_000).keys()];
    const column = (at) => rows.map((row) => Math.sin(row * (at + 1)).toFixed(3));
    const table = csvOf({
      ...Object.fromEntries(rows.slice(0, 30).map((at) => [`x${at}`, column(at)])),
      cluster: rows.map((row) => row % 8),
    });
    const notes = await notesOf(RAW, table, {}, 0);
    assert.deepEqual(
      notes.map(({ code, severity }) => [code, severity]),
      [['other-space', 'information']],
    );
  });
});
