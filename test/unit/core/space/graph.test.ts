import assert from 'node:assert/strict';
import fc from 'fast-check';
import { graphDistances } from '../../../../src/core/space/graph';

function floydWarshall(size, edges) {
  const nodes = [...Array(size).keys()];
  const d = nodes.map((i) => nodes.map((j) => (i === j ? 0 : Infinity)));
  for (const [i, j, length] of edges) d[i][j] = d[j][i] = Math.min(d[i][j], length);
  for (const via of nodes) {
    for (const i of nodes)
      for (const j of nodes) d[i][j] = Math.min(d[i][j], d[i][via] + d[via][j]);
  }
  return d.flat();
}

describe('graphDistances', () => {
  it('agrees with Floyd–Warshall, with loops, parallel edges and lone nodes', () => {
    const edges = fc.array(fc.tuple(fc.nat(14), fc.nat(14), fc.nat(20)), {
      maxLength: 50,
      size: 'max',
    });
    const property = fc.property(edges, (list) =>
      assert.deepEqual([...graphDistances(15, list).distances], floydWarshall(15, list)),
    );
    fc.assert(property, { seed: 1, numRuns: 200 });
  });

  it('is symmetric to the last bit', () => {
    const { distances } = graphDistances(4, [
      [0, 1, 0.1],
      [1, 2, 0.2],
      [2, 3, 0.3],
    ]);
    assert.equal(distances[3], distances[12]);
  });

  it('refuses an edge that leaves the graph or has no proper length', () => {
    for (const edge of [
      [0, 2],
      [0, 0.5],
      [0, 1, -1],
      [0, 1, NaN],
      [0, 1, null],
      [0, 1, 1e200],
    ]) {
      assert.throws(() => graphDistances(2, [edge]), /Edge 0/);
    }
  });
});
