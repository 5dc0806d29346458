import assert from 'node:assert/strict';
import { DISTANCE_LOSSES } from '../../../../src/core/factor';
import { clusterLosses } from '../../../../src/core/losses';
import { objectivesOf } from '../../../../src/core/objectives';
import { seededRandom } from '../../../../src/core/random';
import { blocksOf } from '../../../../src/core/repair/blocks';
import { CostTable, NO_BLOCK } from '../../../../src/core/repair/costTable';
import { DemandPool } from '../../../../src/core/repair/demandPool';
import { LossTable, slotOf } from '../../../../src/core/repair/lossTable';
import { movedRows } from '../../../../src/core/repair/matchLabels';
import { priceOf } from '../../../../src/core/repair/price';
import { pointSet } from '../../../../src/core/space/pointSet';
import { assertClose } from '../../../oracles/assertions';
import { range } from '../paper/instances';

const K = 4;

function setUp(blockLimit) {
  const random = seededRandom(1);
  const points = pointSet(range(60).map(() => [random.below(8), random.below(8)]));
  const input = Int32Array.from(range(60), () => random.below(K));
  const blocks = blocksOf(points, input, blockLimit, random, {});
  return { random, points, input, blocks, home: blocks.leaders.map((leader) => input[leader]) };
}

describe("the local search's running tables", () => {
  it('blocks never mix clusters of the input', () => {
    const { blocks, home, input } = setUp(15);
    assert.equal(blocks.count, 15);
    assert.deepEqual(
      blocks.blockOf.map((block) => home[block]),
      input,
    );
  });

  it('CostTable prices moves and swaps as the definition does', () => {
    const { random, points, input, blocks, home } = setUp(60);
    const costs = new CostTable(blocks, home, K);
    const costOf = (labels) => objectivesOf(points, labels).withinCluster;
    for (let step = 0; step < 300; step++) {
      const [block, other] = [random.below(60), random.below(60)];
      const [from, to] = [costs.labels[block], costs.labels[other]];
      if (from === to) continue;
      const partner = step % 2 ? other : NO_BLOCK;
      const predicted = costs.priceAfter(block, to, partner);
      costs.move(block, to);
      if (partner !== NO_BLOCK) costs.move(partner, from);
      const price = priceOf(
        costOf(costs.labels) / costOf(input),
        movedRows(input, costs.labels).length / 60,
      );
      assert.ok(Math.abs(predicted - price) < 1e-9 && Math.abs(costs.price - price) < 1e-9);
    }
  });

  for (const limit of [60, 15]) {
    it(`LossTable keeps leaders' losses exact through moves made and taken back, ${limit} blocks`, () => {
      const { random, points, blocks, home: labels } = setUp(limit);
      const table = new LossTable(blocks, K);
      table.reset(labels);
      for (let step = 0; step < 300; step++) {
        const block = random.below(limit);
        const [from, to] = [labels[block], (labels[block] + 1 + random.below(K - 1)) % K];
        table.save(from, to);
        table.move(block, from, to);
        if (step % 3) labels[block] = to;
        else {
          table.transfer(block, to, from);
          table.restore();
        }
        for (const loss of DISTANCE_LOSSES) {
          const truth = clusterLosses(
            points,
            blocks.blockOf.map((b) => labels[b]),
            loss,
          );
          blocks.leaders.forEach((leader, b) =>
            assertClose(table.losses[slotOf(b, loss)], truth[leader]),
          );
        }
      }
    });
  }

  it('DemandPool has a penalty exactly when some demand is missed', () => {
    const random = seededRandom(2);
    const pool = new DemandPool(12);
    const demands = range(10).map((first) => ({
      slots: [first, first + 1, first + 2],
      caps: range(3).map(() => 2 + random.below(6)),
    }));
    demands.forEach((demand) => pool.add(demand));
    const outcomes = new Set();
    for (let step = 0; step < 2000; step++) {
      const losses = Float64Array.from(range(12), () => random.below(10));
      const missed = demands.some(({ slots, caps }) =>
        slots.every((slot, at) => losses[slot] > caps[at]),
      );
      assert.equal(pool.penalty(losses, step % 2 ? 0 : Infinity) > 0, missed);
      outcomes.add(missed);
    }
    assert.equal(outcomes.size, 2);
  });
});
