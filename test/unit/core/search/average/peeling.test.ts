import fc from 'fast-check';
import assert from 'node:assert/strict';
import { peel } from '../../../../../src/core/search/average/peeling';
import { distancesOf } from '../../../../../src/core/space/distances';
import { pointSet } from '../../../../../src/core/space/pointSet';
import { finish } from '../../../../../src/core/task';
import { clusterings, curvedPoints, forAll } from '../../../../oracles/arbitraries';
import { assertAtMost } from '../../../../oracles/assertions';
import { coalitionGain, distancesBetween } from '../../../../oracles/definitions';
import { blobs } from '../../../../oracles/synthetic';
import { candidatesOf, groupsOf } from '../support';

/** The level at which the last agent leaves, when the one with the least to gain always goes next. */
function literalPeeling(distances, { present, threshold }) {
  const stayers = new Set(present.keys());
  const nearest = distances.map((row) => [...row.keys()].sort((a, b) => row[a] - row[b]));
  const limitOf = (i) => {
    const companions = nearest[i].filter((j) => stayers.has(j)).slice(0, threshold);
    return (present[i] * threshold) / companions.reduce((sum, j) => sum + distances[i][j], 0);
  };
  let level = 1;
  while (stayers.size >= threshold) {
    const limits = new Map([...stayers].map((i) => [i, limitOf(i)]));
    level = Math.max(level, Math.min(...limits.values()));
    for (const [i, limit] of limits) if (limit <= level) stayers.delete(i);
  }
  return level;
}

describe('peel', () => {
  it('limits no candidate to less than a coalition that holds it gains', () => {
    const cases = fc.tuple(
      fc.oneof(clusterings(9), clusterings(9, curvedPoints)),
      fc.constantFrom(1, 1.3),
      fc.constantFrom(0.004, 0.5),
      fc.constantFrom(3, Infinity),
    );
    forAll(cases, 400, ([clustering, level, slack, maxRows]) => {
      const { space, distances } = clustering;
      const candidates = candidatesOf(clustering, 'average');
      const { limits } = finish(peel(distancesOf(space), { candidates, level, slack, maxRows }));
      for (const group of groupsOf(space.size, candidates.threshold)) {
        const gain = coalitionGain(distances, candidates.present, group, 'core', 'average');
        assertAtMost(gain, Math.min(...group.map((member) => limits[member])));
      }
    });
  });

  it('proves nearly what the literal peeling does', () => {
    const rows = blobs({ size: 300, dimensions: 3, seed: 4 });
    const distances = distancesBetween(rows);
    const labels = rows.map((row) => +(row[0] > rows[0][0]) + 2 * +(row[1] > rows[0][1]));
    const candidates = candidatesOf({ distances, labels, k: 4 }, 'average');
    const request = { candidates, level: 1, slack: 0.004, maxRows: Infinity };
    const { limits, isComplete } = finish(peel(distancesOf(pointSet(rows)), request));
    const literal = literalPeeling(distances, candidates);
    assert.ok(isComplete && literal > 1.1);
    assertAtMost(literal, Math.max(...limits));
    assertAtMost(Math.max(...limits), 1.05 * literal);
  });
});
