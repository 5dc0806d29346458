import assert from 'node:assert/strict';
import { Block, machine } from '../../../../src/core/kernels/machine';
import { Panel } from '../../../../src/core/kernels/panel';
import { distancesOf } from '../../../../src/core/space/distances';
import { pointSet } from '../../../../src/core/space/pointSet';
import { blobs } from '../../../oracles/synthetic';

const TARGETS = Int32Array.from({ length: 75 }, (_, i) => (7 * i) % 90);

function gathered(distances, site) {
  const row = new Float64Array(TARGETS.length);
  distances.gather(site, TARGETS, row.length, row);
  return row;
}

describe('Panel', () => {
  for (const [metric, dimensions] of [
    ['euclidean', 3],
    ['euclidean', 40],
    ['manhattan', 4],
    ['chebyshev', 1],
    ['cosine', 5],
  ]) {
    it(`agrees to the bit with gathering: ${metric}, ${dimensions} dimensions`, () => {
      const distances = distancesOf(pointSet(blobs({ size: 90, dimensions, seed: 1 }), { metric }));
      const allowances = gathered(distances, 3).reverse();
      const panel = new Panel(distances, TARGETS, allowances);
      const expected = gathered(distances, 5);
      const row = new Float64Array(TARGETS.length);
      panel.row(5, row);
      assert.deepEqual(row, expected);

      const reach = expected[20];
      const lists = { distances: new Float64Array(75), values: new Float64Array(75) };
      const nearby = { count: 0, positions: new Int32Array(75), ...lists };
      panel.setValue(20, 0.125);
      assert.equal(allowances[20], 0.125);
      panel.within(5, reach, nearby);
      const near = [...expected.keys()].filter((i) => expected[i] <= reach);
      assert.deepEqual([...nearby.positions.subarray(0, nearby.count)], near);
      assert.deepEqual(
        [...nearby.distances.subarray(0, nearby.count)],
        near.map((i) => expected[i]),
      );
      assert.deepEqual(
        [...nearby.values.subarray(0, nearby.count)],
        near.map((i) => allowances[i]),
      );

      const bits = new Int32Array(4);
      panel.markConflicts(5, reach, bits, 1);
      for (let i = 0; i < 96; i++) {
        const conflicts = i < 75 && expected[i] >= Math.min(reach, allowances[i]);
        assert.equal((bits[1 + (i >> 5)] >>> i) & 1, +conflicts);
      }
    });
  }

  it('comes back after making way for other blocks, and memory stays bounded', () => {
    const distances = distancesOf(pointSet(blobs({ size: 90, dimensions: 3, seed: 1 })));
    const panel = new Panel(distances, TARGETS);
    const expected = gathered(distances, 5);
    const row = new Float64Array(TARGETS.length);
    panel.row(5, row);
    const { generation, doubles } = machine();
    const bytesBefore = doubles.byteLength;
    for (let blocks = 0; blocks < 500; blocks++) {
      const { address, bytes } = new Block(2 ** 20);
      machine().doubles.fill(NaN, address / 8, (address + bytes) / 8);
    }
    assert.ok(machine().generation > generation);
    assert.ok(machine().doubles.byteLength < bytesBefore + 200 * 2 ** 20);
    panel.row(5, row);
    assert.deepEqual([row, gathered(distances, 5)], [expected, expected]);
  });
});
