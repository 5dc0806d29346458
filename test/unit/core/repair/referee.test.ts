import assert from 'node:assert/strict';
import { DISTANCE_LOSSES } from '../../../../src/core/factor';
import { NO_DEADLINE } from '../../../../src/core/deadline';
import { ladderOf } from '../../../../src/core/repair/ladder';
import { Referee } from '../../../../src/core/repair/referee';
import { pointSet } from '../../../../src/core/space/pointSet';

const POINTS = pointSet([0, 1, 2, 10, 11, 30]);
const INPUT = [0, 0, 1, 1, 1, 1];
const FAIR = Int32Array.of(0, 0, 0, 1, 1, 1);
const WORSE = Int32Array.of(1, 0, 1, 1, 1, 1);

function refereeOf(options = {}) {
  const goal = { k: 2, criterion: 'fjr', alpha: 1, delta: 1, losses: DISTANCE_LOSSES };
  const referee = new Referee(
    POINTS,
    Int32Array.from(INPUT),
    { ...goal, maxHarm: Infinity, ...options },
    { deadline: NO_DEADLINE },
  );
  return referee;
}

const bounded = (candidate, upper) => candidate.factors.map((factor) => ({ ...factor, upper }));

describe("a repair's referee", () => {
  it("measures the input's coalitions on a candidate before any audit of it", () => {
    const referee = refereeOf();
    referee.narrow(referee.input, NO_DEADLINE);
    assert.ok(referee.boundsOf(referee.propose(WORSE)).lower > 1);
  });

  it("measures a candidate's coalitions on the input, and on earlier candidates", () => {
    const referee = refereeOf();
    const earlier = referee.propose(Int32Array.of(0, 1, 1, 1, 1, 1));
    const found = { criterion: 'fjr', loss: 'maximum', lower: 19 / 9, upper: Infinity };
    referee.record(referee.propose(WORSE), [{ ...found, coalition: [2, 3, 4] }]);
    for (const other of [referee.input, earlier])
      assert.ok(referee.boundsOf(other).lower >= 19 / 9);
  });

  it('keeps the input while a candidate merely has no known violation, and offers that unproven', () => {
    const referee = refereeOf();
    referee.narrow(referee.input, NO_DEADLINE);
    const { lower } = referee.boundsOf(referee.input);
    const candidate = referee.propose(FAIR);
    referee.record(candidate, bounded(candidate, lower * 1.01));
    assert.equal(referee.best, referee.input);
    assert.deepEqual(ladderOf(referee), [candidate]);
    assert.equal(referee.isProvenFairer(candidate), false);
    referee.record(candidate, bounded(candidate, Math.sqrt(lower)));
    assert.equal(referee.best, candidate);
  });

  it('never offers a candidate that does too much harm', () => {
    const referee = refereeOf({ maxHarm: 1.01 });
    referee.narrow(referee.input, NO_DEADLINE);
    referee.narrow(referee.propose(FAIR), NO_DEADLINE);
    assert.equal(referee.best, referee.input);
    assert.deepEqual(ladderOf(referee), []);
  });
});
