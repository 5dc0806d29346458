import { buildSync } from 'esbuild';
import assert from 'node:assert/strict';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { audit, auditWith } from '../../../src/core/audit/audit';
import { kMeans } from '../../../src/core/clustering/kMeans';
import { allRows } from '../../../src/core/rows';
import { tourOf } from '../../../src/core/space/tour';
import { pointSet } from '../../../src/core/space/pointSet';
import { Allotment, poolCapacity } from '../../../src/runtime/crew/capacity';
import { ThreadCrew } from '../../../src/runtime/crew/threadCrew';
import { blobs } from '../../oracles/synthetic';
import { ROOT, scratch } from '../jobs/support/scratch';

const LINE = pointSet([5, 1, 4, 2, 8, 3, 7, 6]);

async function until(attempt) {
  for (;;) {
    const result = attempt();
    if (result) return result;
    await sleep(5);
  }
}

describe('ThreadCrew', () => {
  let crew;
  const withHelper = (capacity, use) =>
    crew.serve(Allotment.open(capacity), async () => {
      const delegation = await until(() => crew.delegate(tourOf, LINE, allRows(8)));
      return use(delegation);
    });

  before(() => {
    const script = path.join(scratch(), 'worker.js');
    const entryPoints = [path.join(ROOT, 'src/runtime/worker.ts')];
    buildSync({ entryPoints, outfile: script, bundle: true, platform: 'node', logLevel: 'silent' });
    crew = new ThreadCrew(script);
  });

  it('gives the result of a search alone, with a table that the threads fill and share', () =>
    withHelper(poolCapacity(2), async (first) => {
      await until(() => first.poll());
      const rows = blobs({ size: 70, dimensions: 40, seed: 3 });
      const labels = kMeans(pointSet(rows), 5);
      let taken = 0;
      const counted = {
        rest: () => crew.rest(),
        grants: (bytes) => crew.grants(bytes),
        delegate(...args) {
          const delegation = crew.delegate(...args);
          if (delegation) taken++;
          return delegation;
        },
      };
      assert.deepEqual(
        auditWith({ crew: counted }, pointSet(rows), labels, { k: 5 }),
        audit(pointSet(rows), labels, { k: 5 }),
      );
      assert.ok(taken > 0);
    }));

  it('takes only a core that no other job is using', () => {
    const capacity = poolCapacity(2);
    return withHelper(capacity, async (first) => {
      await until(() => first.poll());
      const otherJob = Allotment.open(capacity);
      assert.equal(crew.delegate(tourOf, LINE, allRows(8)), undefined);
      otherJob.close();
      const second = crew.delegate(tourOf, LINE, allRows(8));
      assert.equal(otherJob.hasFreeCore, false);
      await until(() => second.poll());
      assert.equal(otherJob.hasFreeCore, true);
    });
  });

  it("passes on a helper's failure", () =>
    withHelper(poolCapacity(2), async (first) => {
      await until(() => first.poll());
      const broken = crew.delegate(tourOf, LINE, undefined);
      await assert.rejects(
        until(() => broken.poll()),
        { name: 'TypeError' },
      );
    }));

  it("grants no memory beyond the pool's budget", async () => {
    const capacity = { ...poolCapacity(2), bytes: process.memoryUsage.rss() + 2 ** 30 };
    await crew.serve(Allotment.open(capacity), async () => {
      assert.deepEqual([crew.grants(2 ** 20), crew.grants(2 ** 31)], [true, false]);
    });
  });
});
