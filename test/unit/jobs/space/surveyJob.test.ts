import assert from 'node:assert/strict';
import { NO_DEADLINE } from '../../../../src/core/deadline';
import { instancesBesideJob } from '../../../../src/jobs/space/instancesBesideJob';
import { surveyJob } from '../../../../src/jobs/space/surveyJob';
import {
  csvOf,
  customerLabels,
  customers,
  CUSTOMERS_CSV,
  NUMBERS,
} from '../../../oracles/customers';
import { memoryFiles, uriOf } from '../../formats/memoryFiles';

const contextOf = (files) => ({
  files: memoryFiles(files),
  cancellation: NO_DEADLINE,
  report() {},
});
const survey = (table, request = {}) =>
  surveyJob({ uri: uriOf('t.csv'), ...request }, contextOf({ 't.csv': table }));

describe('the survey of a table', () => {
  it('puts the labels and their space first, and rates the other spaces', async () => {
    const { labels, spaces } = await survey(CUSTOMERS_CSV);
    assert.deepEqual(labels[0], { column: 'cluster', clusters: 5 });
    const [{ columns, scale, fit, metrics }, ...others] = spaces;
    assert.deepEqual(
      [columns, scale, fit, metrics[0].metric],
      [NUMBERS, 'standard', 1, 'euclidean'],
    );
    assert.ok(
      others.every((other) => other.fit < 1) && others.some((other) => other.scale === 'none'),
    );
  });

  it('finds labels that have no telling name, among other columns of few values', async () => {
    const stars = customerLabels.map((_, row) => 1 + ((row * 7) % 5));
    const { labels, spaces } = await survey(csvOf({ km: customerLabels, ...customers, stars }));
    assert.deepEqual(
      [labels[0].column, spaces[0].columns, spaces[0].scale],
      ['km', NUMBERS, 'standard'],
    );
  });

  it('names the columns that it leaves out for a faulty cell', async () => {
    const score = customerLabels.map((_, row) => (row === 9 ? '' : row / 7));
    const { faulty, spaces } = await survey(
      csvOf({ ...customers, score, cluster: customerLabels }),
    );
    assert.deepEqual([faulty, spaces[0].columns], [['score'], NUMBERS]);
  });

  it('without labels, proposes scaling for uneven columns and the globe for degrees', async () => {
    const [uneven] = (await survey(CUSTOMERS_CSV, { labelColumn: null })).spaces;
    assert.deepEqual([uneven.scale, uneven.fit], ['standard', undefined]);
    const [map] = (await survey('lon,lat\n120.5,1.5\n100.5,2.5\n-3.5,2.25\n')).spaces;
    assert.deepEqual([map.scale, map.metrics[0].metric], ['none', 'haversine']);
  });
});

describe('the instances beside a table', () => {
  it('are the files that say how it is read', async () => {
    const files = {
      't.csv': CUSTOMERS_CSV,
      't.instance.json': { points: 't.csv', scale: 'robust' },
      'own.clustering.json': { points: 't.csv', labels: { column: 'cluster' } },
      'of-instance.clustering.json': { instance: 't.instance.json', labels: customerLabels },
      'other.instance.json': { points: [1, 2] },
      'broken.instance.json': '{',
    };
    const found = await instancesBesideJob({ uri: uriOf('t.csv') }, contextOf(files));
    assert.deepEqual(
      found.map(({ uri }) => uri),
      ['t.instance.json', 'own.clustering.json'].map(uriOf),
    );
    assert.match(found[0].reading, /robust scaling/);
  });
});
