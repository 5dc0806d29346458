import fc from 'fast-check';
import assert from 'node:assert/strict';
import { matchLabels, movedRows } from '../../../../src/core/repair/matchLabels';
import { groupRows } from '../../../../src/core/rows';

/** The most agents that can keep their label, over all ways to number the clusters. */
function mostKept(original, [cluster, ...others], free) {
  if (!cluster) return 0;
  const taking = (label) =>
    cluster.filter((row) => original[row] === label).length +
    mostKept(
      original,
      others,
      free.filter((other) => other !== label),
    );
  return Math.max(mostKept(original, others, free), ...free.map(taking));
}

describe('matchLabels', () => {
  it('keeps the partition and moves as few agents as any numbering does', () => {
    const pairs = fc.array(fc.tuple(fc.nat(4), fc.nat(4)), {
      minLength: 1,
      maxLength: 40,
      size: 'max',
    });
    const property = fc.property(pairs, (rows) => {
      const original = Int32Array.from(rows, ([label]) => 3 * label);
      const labels = Int32Array.from(rows, ([, label]) => label);
      const matched = matchLabels(original, labels);
      assert.deepEqual(groupRows(matched), groupRows(labels));
      const kept = mostKept(original, groupRows(labels), [...new Set(original)]);
      assert.equal(movedRows(original, matched).length, rows.length - kept);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  it("gives a new cluster a new number, not a dissolved one's", () => {
    const matched = matchLabels(Int32Array.of(7, 7, 7, 2, 2, 4), Int32Array.of(0, 0, 1, 2, 2, 2));
    assert.deepEqual([...matched], [7, 7, 8, 2, 2, 2]);
  });
});
