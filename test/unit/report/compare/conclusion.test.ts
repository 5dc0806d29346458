import assert from 'node:assert/strict';
import { summariseTrials } from '../../../../src/core/compare/summary';
import { conclusionOf } from '../../../../src/report/compare/conclusion';

/** For each name, its trials at k = 2, 3, …: the FJR factor or its bounds, and the cost. */
function conclude(results: Record<string, [number | number[], number][]>, sampleSize = 100) {
  const trials = Object.entries(results).flatMap(([name, outcomes], series) =>
    outcomes.map(([factor, cost], at) => {
      const [lower, upper = lower] = [factor].flat();
      const fjr = {
        criterion: 'fjr',
        loss: 'maximum',
        lower,
        upper,
        exact: lower === upper,
      } as const;
      const objectives = { withinCluster: 1, kMeans: cost, kMedoids: cost };
      const isOwn = name.endsWith('.json');
      return { name, isOwn, series, k: at + 2, sample: 0, run: 0, factors: [fjr], objectives };
    }),
  );
  return conclusionOf({ rows: summariseTrials(trials), n: 100, sampleSize, budgetSeconds: 2 });
}

describe('the conclusion of a comparison', () => {
  it('names the cheapest algorithm that is always fair, and prices each against k-means', () => {
    const { headline, lines } = conclude({
      'greedy-capture': [
        [1, 200],
        [1, 80],
      ],
      'k-means': [
        [1, 100],
        [1.349, 10],
      ],
      'repaired-k-means': [
        [1, 103],
        [1, 10.3],
      ],
      'mine.json': [[Infinity, 100]],
    });
    assert.equal(headline, 'Repaired k-means is the cheapest way to be fair');
    assert.deepEqual(lines, [
      'GreedyCapture meets FJR at every k. Its cost is 4× that of k-means.',
      'k-means++ violates FJR at 1 of 2 values of k, most at k = 3, with a factor of 1.34×.',
      'Repaired k-means meets FJR at every k. Its cost is 3% above that of k-means.',
      'mine.json violates FJR at k = 2, with a factor of ∞. Its cost is no more than that of k-means.',
    ]);
  });

  it('claims of samples no more than it has seen', () => {
    const { headline, lines } = conclude({ 'k-means': [[1, 9]], 'mine.json': [[1, 9]] }, 50);
    assert.match(headline, /^On these samples/);
    assert.match(lines[1], /^mine\.json, cut down to the samples, meets FJR/);
  });

  it('calls nothing fair that is not proven', () => {
    const { headline, lines } = conclude({
      'k-medoids': [[[1.2, 2], 10]],
      'repaired-k-medoids': [[[1, 1.1], 11]],
    });
    assert.match(headline, /^No algorithm was proven fair.*Repaired k-medoids came nearest$/);
    assert.match(lines[0], /at least 1\.20×/);
    assert.match(
      lines[1],
      /not proven to meet FJR\. Its cost is 10% above that of k-medoids.*only 2 s/,
    );
  });
});
