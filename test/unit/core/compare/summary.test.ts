import assert from 'node:assert/strict';
import { summariseTrials } from '../../../../src/core/compare/summary';

const FACTOR = { criterion: 'fjr', loss: 'maximum' } as const;

function rowOf(intervals, objectives = []) {
  const trials = intervals.map(([lower, upper = lower], run) => ({
    ...{ name: 'k-means', isOwn: false, series: 0, k: 2, sample: 0, run },
    factors: [{ ...FACTOR, lower, upper, exact: lower === upper }],
    objectives: objectives[run],
  }));
  return summariseTrials(trials)[0];
}

describe('summariseTrials', () => {
  it('gives the mean and the sample deviation', () => {
    assert.deepEqual(rowOf([[1], [3], [5]]).factors, [
      { ...FACTOR, finite: 3, infinite: 0, unproven: 0, mean: 3, deviation: 2 },
    ]);
  });

  it('counts infinite and unproven factors, and keeps them out of the mean', () => {
    assert.deepEqual(rowOf([[2], [Infinity], [4, 6]]).factors, [
      {
        ...FACTOR,
        finite: 1,
        infinite: 1,
        unproven: 1,
        mean: 2,
        deviation: 0,
        meanBounds: { lower: 3, upper: 4 },
      },
    ]);
  });

  it('has no mean where nothing is finite', () => {
    assert.deepEqual(rowOf([[Infinity]]).factors, [
      { ...FACTOR, finite: 0, infinite: 1, unproven: 0 },
    ]);
  });

  it('treats infinite and missing objectives the same way', () => {
    const costs = [7, Infinity].map((cost) => ({
      withinCluster: cost,
      kMeans: cost,
      kMedoids: cost,
    }));
    const { finite, infinite, unproven, mean } = rowOf([[1], [1], [1]], costs).objectives.kMeans;
    assert.deepEqual([finite, infinite, unproven, mean], [1, 1, 1, 7]);
  });
});
