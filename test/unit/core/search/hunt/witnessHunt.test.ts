import assert from 'node:assert/strict';
import { audit } from '../../../../../src/core/audit/audit';
import { kMeans } from '../../../../../src/core/clustering/kMeans';
import { Dispatcher } from '../../../../../src/core/crew';
import { clusterLosses } from '../../../../../src/core/losses';
import { groupRows } from '../../../../../src/core/rows';
import { WitnessHunt } from '../../../../../src/core/search/hunt/witnessHunt';
import { Ledger } from '../../../../../src/core/search/ledger';
import { Population } from '../../../../../src/core/search/population';
import { pointSet } from '../../../../../src/core/space/pointSet';
import { finish } from '../../../../../src/core/task';
import { blobs } from '../../../../oracles/synthetic';

describe('WitnessHunt', () => {
  it('comes within 3% of each exact factor by local search alone', () => {
    const space = pointSet(blobs({ size: 600, dimensions: 2, seed: 7 }));
    const labels = kMeans(space, 6);
    const { threshold, factors } = audit(space, labels, { k: 6 });
    assert.ok(factors.filter(({ lower }) => lower > 1.05).length >= 3);
    const dispatcher = new Dispatcher(space);
    const population = finish(Population.of(dispatcher, groupRows(labels)));
    for (const { criterion, loss, lower } of factors) {
      const everyone = population.candidates(clusterLosses(space, labels, loss), threshold);
      const ledger = new Ledger(criterion, loss, everyone, population, dispatcher);
      const hunt = new WitnessHunt(ledger, dispatcher);
      for (let round = 0; round < 3; round++) finish(hunt.round());
      assert.ok(ledger.lower > 0.97 * lower, `${criterion} ${loss}: ${ledger.lower} of ${lower}`);
    }
  });
});
