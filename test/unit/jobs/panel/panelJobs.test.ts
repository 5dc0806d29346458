import assert from 'node:assert/strict';
import fc from 'fast-check';
import { audit } from '../../../../src/core/audit/audit';
import { DeadlineError, deadlineAfter, NO_DEADLINE } from '../../../../src/core/deadline';
import { pointSet } from '../../../../src/core/space/pointSet';
import { InputError } from '../../../../src/formats/problem';
import { panelJobs } from '../../../../src/jobs/panel';
import { memoryFiles, placeOf, uriOf } from '../../formats/memoryFiles';

let folders = 0;

/** Runs jobs on `a.clustering.json`, in a folder of its own since the worker caches by URI. */
function jobsOn(clustering, others = {}, cancellation = NO_DEADLINE) {
  const folder = `${++folders}/`;
  const named = Object.entries({ 'a.clustering.json': clustering, ...others });
  const files = memoryFiles(Object.fromEntries(named.map(([name, text]) => [folder + name, text])));
  const uri = uriOf(`${folder}a.clustering.json`);
  const run = (name, request = {}) => panelJobs[name]({ uri, ...request }, { files, cancellation });
  return Object.assign(run, { uriOf: (name) => uriOf(folder + name) });
}

const LINE = `{ "ids": ["a", "bb", "c", "d", "e"], "k": 2,
"points": [0, 10, 11, 30, 99],
"labels": ["x", "x", "y", "y", null] }`;
const GROUP = { criterion: 'core', loss: 'maximum', threshold: 2, alpha: 1 };

describe('the view job', () => {
  it('gives places, labels, ids, sizes and losses, with noise set apart', async () => {
    const view = await jobsOn(LINE)('view');
    assert.deepEqual([...view.projection.x], [0, 10, 11, 30, 99]);
    assert.deepEqual([...view.labels], [0, 0, 1, 1, -1]);
    assert.deepEqual([view.ids.text, [...view.ids.ends]], ['abbcde', [1, 3, 4, 5, 6]]);
    assert.deepEqual([view.clusters[1], view.noiseCount], [{ name: 'y', size: 2 }, 1]);
    assert.deepEqual(
      view.losses.map(({ loss, values }) => [loss, ...values]),
      [
        ['average', 5, 5, 9.5, 9.5, NaN],
        ['maximum', 10, 10, 19, 19, NaN],
      ],
    );
  });

  it('gives the table’s own columns in the user’s units, without ids and labels', async () => {
    const run = jobsOn(
      { points: 'p.csv', columns: ['age', 'pay'], scale: 'minmax', labels: { column: 'team' } },
      {
        'p.csv':
          'id,age,pay,kids,zip,town,team\na,20,100,0,01234,Ayr,x\nb,60,500,,20095,,x\nc,30,300,1,01234,Ayr,y',
      },
    );
    const { attributes } = await run('table');
    assert.deepEqual(
      attributes.map(({ name, values, codes, levels }) => [
        name,
        ...(values ?? Array.from(codes, (code: number) => levels[code])),
      ]),
      [
        ['age', 20, 60, 30],
        ['pay', 100, 500, 300],
        ['kids', 0, NaN, 1],
        ['zip', '01234', '20095', '01234'],
        ['town', 'Ayr', '', 'Ayr'],
      ],
    );
  });

  it('draws arbitrary losses as a diagram', async () => {
    const rules = [{ size: 1, loss: 3 }, { loss: 1 }];
    const view = await jobsOn({ losses: { a: rules, b: rules, c: rules }, labels: [0, 0, 1] })(
      'view',
    );
    assert.equal(view.projection.method, 'groups');
    assert.deepEqual(view.losses, [{ loss: 'arbitrary', values: Float64Array.of(1, 1, 3) }]);
  });

  it('leaves the losses of a large set to be asked for row by row', async () => {
    const points = Array.from({ length: 5000 }, (_, row) => row);
    const run = jobsOn({ points, labels: points.map(() => 0) });
    assert.equal((await run('view')).losses, undefined);
    assert.deepEqual(await run('rowLosses', { row: 0 }), [
      { loss: 'average', value: 2499.5 },
      { loss: 'maximum', value: 4999 },
    ]);
  });

  it('refuses bad input', async () => {
    await assert.rejects(jobsOn({ points: [1, 2], labels: [0] })('view'), InputError);
  });
});

describe('the evaluateGroup job', () => {
  const evaluate = (rows, changes = {}) =>
    jobsOn(LINE)('evaluateGroup', { ...GROUP, rows: Int32Array.from(rows), ...changes });

  it('sets each member’s loss now against its loss in the group', async () => {
    const { before, after, gains, gain, limiting, isViolation } = await evaluate([2, 1]);
    assert.deepEqual([...before, ...after, ...gains], [10, 19, 1, 1, 10, 19]);
    assert.deepEqual([gain, limiting, isViolation], [10, { before: 0, after: 0 }, true]);
  });

  it('is no violation when the group is too small, or its gain is tolerated', async () => {
    const small = await evaluate([1, 2], { threshold: 5 });
    assert.deepEqual([small.shortfall, small.isViolation], [3, false]);
    assert.equal((await evaluate([1, 2], { alpha: 10 })).isViolation, false);
  });

  it('counts those who gain', async () => {
    assert.equal((await evaluate([0, 1, 2])).gainers, 1);
  });

  it('ignores noise, repeats and rows that are gone', async () => {
    assert.deepEqual([...(await evaluate([1, 1, 4, 7, -1, 2])).rows], [1, 2]);
    assert.equal(await evaluate([4]), undefined);
  });

  it('can be cancelled', async () => {
    const run = jobsOn(LINE, {}, deadlineAfter(0));
    await assert.rejects(run('evaluateGroup', { ...GROUP, rows: Int32Array.of(1) }), DeadlineError);
  });

  it('finds for every coalition of an audit its factor, between the limiting members', async () => {
    const row = fc.tuple(
      fc.integer({ min: 0, max: 50 }),
      fc.integer({ min: 0, max: 50 }),
      fc.nat(2),
    );
    let checked = 0;
    const agrees = async (rows) => {
      const [points, labels] = [rows.map(([x, y]) => [x, y]), rows.map(([, , label]) => label)];
      const { threshold, factors } = audit(pointSet(points), labels, { k: 3 });
      const run = jobsOn({ points, labels, k: 3 });
      for (const { criterion, loss, lower, coalition } of factors.filter((one) => one.coalition)) {
        const request = { criterion, loss, threshold, alpha: 1, rows: Int32Array.from(coalition) };
        const { gain, before, after, limiting, isViolation } = await run('evaluateGroup', request);
        assert.ok(isViolation && (gain === lower || Math.abs(gain / lower - 1) < 1e-12));
        assert.equal(before[limiting.before] / after[limiting.after], gain);
        checked++;
      }
    };
    const cases = fc.array(row, { minLength: 5, maxLength: 14 });
    await fc.assert(fc.asyncProperty(cases, agrees), { seed: 1, numRuns: 40 });
    assert.ok(checked > 40);
  });
});

describe('the inspect and locateRow jobs', () => {
  const coalitions = [{ criterion: 'fjr', loss: 'maximum', rows: [1, 2] }];
  const inspect = (line, column) =>
    jobsOn(LINE)('inspect', { position: { line, column }, coalitions });

  it('describe the label under the cursor', async () => {
    const { id, cluster, losses, gains, location } = await inspect(3, 18);
    assert.deepEqual([id, cluster], ['bb', { name: 'x', size: 2 }]);
    assert.deepEqual(losses[1], { loss: 'maximum', value: 10 });
    assert.deepEqual(gains, [
      { criterion: 'fjr', loss: 'maximum', coalitionSize: 2, before: 10, after: 1, gain: 10 },
    ]);
    assert.equal(placeOf(location), 'a.clustering.json:3:17');
  });

  it('give no gain outside a coalition, no loss for noise, and nothing off a row', async () => {
    assert.deepEqual((await inspect(3, 13)).gains, []);
    const noise = await inspect(3, 33);
    assert.deepEqual([noise.id, noise.cluster, noise.losses], ['e', undefined, []]);
    assert.equal(await inspect(1, 1), undefined);
  });

  it('find a row in the data’s own file', async () => {
    const run = jobsOn({ points: 'p.csv', labels: [0, 1] }, { 'p.csv': 'x,y\n1,2\n3,4\n' });
    const request = { documentUri: run.uriOf('p.csv'), position: { line: 3, column: 2 } };
    const { row, location } = await run('inspect', { ...request, coalitions: [] });
    assert.deepEqual([row, placeOf(location)], [1, 'p.csv:3:1']);
    const { label, data } = await run('locateRow', { row: 1 });
    assert.deepEqual([label, data].map(placeOf), ['a.clustering.json:1:31', 'p.csv:3:1']);
    assert.equal(await run('locateRow', { row: 2 }), undefined);
  });
});
