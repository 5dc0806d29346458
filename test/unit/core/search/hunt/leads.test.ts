import assert from 'node:assert/strict';
import { kMeans } from '../../../../../src/core/clustering/kMeans';
import { clusterLosses } from '../../../../../src/core/losses';
import { seededRandom } from '../../../../../src/core/random';
import { allRows } from '../../../../../src/core/rows';
import { findLeads } from '../../../../../src/core/search/hunt/leads';
import { distancesOf } from '../../../../../src/core/space/distances';
import { pointSet } from '../../../../../src/core/space/pointSet';
import { finish } from '../../../../../src/core/task';

describe('findLeads', () => {
  it('prefers many badly served agents to one that is served far worse among the content', () => {
    const distances = distancesOf(pointSet([0, 1, 2, 3, 4, 100, 101, 102, 103, 104]));
    const present = Float64Array.of(1, 1, 50, 1, 1, 8, 8, 8, 8, 8);
    const candidates = { sites: allRows(10), weights: present.map(() => 1), present, threshold: 5 };
    const request = { candidates, criterion: 'fjr', loss: 'maximum', count: 10 };
    const [best] = finish(findLeads(distances, request));
    assert.deepEqual(best, { centre: 7, floor: 8, promise: 4 });
  });

  it('rates the leads above a promise the same when only those are wanted', () => {
    const random = seededRandom(1);
    const space = pointSet(
      Array.from({ length: 600 }, () => [random.fraction() ** 2, random.fraction()]),
    );
    const present = clusterLosses(space, kMeans(space, 6), 'maximum');
    const candidates = {
      sites: allRows(600),
      weights: present.map(() => 1),
      present,
      threshold: 30,
    };
    const request = { candidates, criterion: 'fjr', loss: 'maximum', count: 100 };
    const [all, some] = [0, 3].map((above) =>
      finish(findLeads(distancesOf(space), { ...request, above })).filter(
        ({ promise }) => promise > 3,
      ),
    );
    assert.ok(all.length > 10 && all.length < 90, `${all.length} leads`);
    assert.deepEqual(some, all);
  });
});
