import assert from 'node:assert/strict';
import { interleave, pausing } from '../../../src/core/task';

function* noting(log, name, times) {
  for (let i = 0; i < times; i++) {
    log.push(name);
    yield 100_000;
  }
}

/** The order in which a held task and the one that it waits for take their steps. */
function orderOfSteps(patience) {
  const log = [];
  const isAwaited = () => log.filter((name) => name === 'a').length < 6;
  const tasks = [pausing(noting(log, 'h', 3), isAwaited, patience), noting(log, 'a', 6)];
  Array.from(interleave(tasks.map((task) => ({ task, share: () => 1 }))));
  return log.join('');
}

describe('pausing', () => {
  it('holds a task after its first step, until the wait is over', () => {
    assert.equal(orderOfSteps(Infinity), 'haaaaaahh');
  });

  it('lets it go on for good once its patience is spent', () => {
    assert.equal(orderOfSteps(200_000), 'haaahahaa');
  });
});
