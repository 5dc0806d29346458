import assert from 'node:assert/strict';
import { allRows, groupRows } from '../../../../src/core/rows';
import { findLeads } from '../../../../src/core/search/leads';
import { Ledger } from '../../../../src/core/search/ledger';
import { populationOf } from '../../../../src/core/search/population';
import { pointSet } from '../../../../src/core/space/pointSet';
import { finish } from '../../../../src/core/task';

describe('findLeads', () => {
  it('prefers many badly served agents to one that is served far worse among the content', () => {
    const space = pointSet([0, 1, 2, 3, 4, 100, 101, 102, 103, 104]);
    const current = Float64Array.of(1, 1, 50, 1, 1, 8, 8, 8, 8, 8);
    const population = populationOf(space, groupRows(current.map(() => 0)), 5);
    const ledger = new Ledger(population, { average: current, maximum: current });
    const question = { criterion: 'fjr', loss: 'maximum', alpha: 1 };
    const [best] = finish(findLeads(ledger, question, allRows(10), 10));
    assert.deepEqual(best, { centre: 7, floor: 8, promise: 4 });
  });
});
