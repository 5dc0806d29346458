import assert from 'node:assert/strict';
import { audit } from '../../../../src/core/audit/audit';
import { MAX_ENUMERATED_AGENTS } from '../../../../src/core/enumeration';
import { readInstance, refusal } from '../memoryFiles';

describe('losses', () => {
  it('expresses an instance whose core is empty at any factor', async () => {
    const wants = (other) => [
      { group: [other], loss: 0 },
      { size: 2, without: ['d'], loss: 1 },
      { loss: 'Infinity' },
    ];
    const { agents } = await readInstance({
      losses: { a: wants('b'), b: wants('c'), c: wants('a'), d: [{ loss: 0 }] },
    });
    assert.deepEqual(
      [
        [0, 1],
        [0, 2],
        [0, 3],
        [0, 1, 2],
      ].map((group) => agents.lossOf(0, group)),
      [0, 1, Infinity, Infinity],
    );
    for (let bits = 0; bits < 16; bits++) {
      const labels = [0, 1, 2, 3].map((row) => (bits >> row) & 1);
      assert.equal(audit(agents, labels, { k: 2, criteria: ['core'] }).factors[0].lower, Infinity);
    }
  });

  it('lets the first rule that fits count, and orders rows by "ids"', async () => {
    const a = [
      { with: ['b'], loss: 1 },
      { group: ['a', 'b'], loss: 2 },
      { group: ['a'], loss: 3 },
    ];
    const { agents } = await readInstance({ losses: { a, b: [{ loss: 4 }] }, ids: ['b', 'a'] });
    assert.deepEqual(
      [agents.lossOf(1, [0, 1]), agents.lossOf(1, [1]), agents.lossOf(0, [0])],
      [1, 3, 4],
    );
  });

  const faults = [
    [{ size: 1, loss: 0 }, 'missing-loss', /"a" in the group \["a", "b"\]/],
    [{ witout: ['b'], loss: 0 }, 'invalid-value', /Did you mean "without"/],
    [{ with: ['z'], loss: 0 }, 'unknown-id', /"z"/],
    [{ without: ['a'], loss: 0 }, 'conflicting-keys', /No group/],
    [{ size: 1 }, 'missing-key', /"loss"/],
    [{ loss: -1 }, 'negative-distance', /-1/],
  ];
  for (const [rule, code, message] of faults) {
    it(`refuses the rule ${JSON.stringify(rule)}`, async () => {
      const problem = await refusal(readInstance({ losses: { a: [rule], b: [{ loss: 0 }] } }));
      assert.equal(problem.code, code);
      assert.match(problem.message, message);
    });
  }

  it('refuses more agents than can be enumerated', async () => {
    const losses = Array(MAX_ENUMERATED_AGENTS + 1).fill([{ loss: 0 }]);
    assert.match(
      (await refusal(readInstance({ losses }))).message,
      new RegExp(`limit is ${MAX_ENUMERATED_AGENTS}`),
    );
  });
});
