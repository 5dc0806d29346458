import assert from 'node:assert/strict';
import { audit } from '../../../../src/core/audit/audit';
import { kMeans } from '../../../../src/core/clustering/kMeans';
import { Dispatcher } from '../../../../src/core/crew';
import { DISTANCE_LOSSES, verdictOf } from '../../../../src/core/factor';
import { clusterLosses } from '../../../../src/core/losses';
import { seededRandom } from '../../../../src/core/random';
import { Eviction } from '../../../../src/core/repair/eviction/eviction';
import { Placement } from '../../../../src/core/repair/eviction/placement';
import { pointSet } from '../../../../src/core/space/pointSet';
import { finish } from '../../../../src/core/task';
import { assertClose } from '../../../oracles/assertions';
import { range } from '../paper/instances';

const random = seededRandom(4);
const space = pointSet(range(2500).map(() => range(2).map(() => random.fraction() ** 4)));
const k = 5;
const found = kMeans(space, k);
const order = [...new Set(found)];
const start = found.map((label) => order.indexOf(label));
const dispatcher = new Dispatcher(space);

const placed = () => finish(Placement.of(dispatcher, start, k, space.size / k));

function evictionUnder(loss, harmCaps = new Float64Array(space.size).fill(Infinity)) {
  const goal = { k, criterion: 'fjr', losses: [loss] };
  return new Eviction(dispatcher, placed(), goal, { home: start, harmCaps, horizon: Infinity });
}

function verdictOn(labels, loss, alpha) {
  const options = { k, alpha, criteria: ['fjr'], losses: [loss], goal: 'verdict' };
  return verdictOf(audit(space, labels, options).factors[0], alpha);
}

describe('eviction', () => {
  it('knows the true losses of its watchers, after moves too', () => {
    const placement = placed();
    finish(placement.survey(dispatcher));
    for (let bundle = 0; bundle < 2000; bundle += 9) placement.move(bundle, bundle % 2);
    finish(placement.survey(dispatcher));
    const { population, watchers, losses } = placement;
    assert.ok(watchers.members.length < space.size / 2);
    for (const loss of DISTANCE_LOSSES) {
      const truth = population.byBundle(clusterLosses(space, placement.rowLabels, loss));
      watchers.members.forEach((bundle, at) => assertClose(losses[loss][at], truth[bundle]));
    }
  });

  for (const loss of DISTANCE_LOSSES) {
    it(`lowers the true factor under the ${loss} loss, and moves more for a lower aim`, () => {
      assert.equal(verdictOn(start, loss, 1.3), 'violated');
      const eviction = evictionUnder(loss);
      let lastMoved = 0;
      for (const aim of [1.2, 1]) {
        const wanted = { [loss]: aim };
        assert.equal(finish(eviction.lower(wanted)), wanted);
        const labels = eviction.placement.rowLabels;
        assert.equal(verdictOn(labels, loss, 1.08 * aim), 'passed');
        const moved = labels.filter((label, row) => label !== start[row]).length;
        assert.ok(moved > lastMoved && moved < space.size / 2, `${moved} moved`);
        lastMoved = moved;
      }
    });
  }

  it('settles for the factor that it has, where no cluster may take a stray', () => {
    const eviction = evictionUnder('maximum', new Float64Array(space.size));
    const met = finish(eviction.lower({ maximum: 1 })).maximum;
    assert.deepEqual(eviction.placement.rowLabels, start);
    assert.equal(verdictOn(start, 'maximum', met / 1.1), 'violated');
    assert.equal(verdictOn(start, 'maximum', met * 1.1), 'passed');
  });

  it('drains a cluster that is left with a stray whom no other can take', () => {
    // Either half of the line is large enough to object to the far point.
    const line = pointSet([-50, ...range(1199).map((i) => i / 1000)]);
    const home = Int32Array.from(range(1200), (row) => +(row >= 600));
    const own = new Dispatcher(line);
    const placement = finish(Placement.of(own, home, 2, 400));
    const terms = { home, harmCaps: new Float64Array(1200).fill(Infinity), horizon: Infinity };
    const goal = { k: 2, criterion: 'fjr', losses: ['maximum'] };
    const wanted = { maximum: 2.1 };
    assert.equal(finish(new Eviction(own, placement, goal, terms).lower(wanted)), wanted);
    const labels = placement.rowLabels;
    assert.ok(labels.filter((label) => label === labels[0]).length <= 400);
    const options = { k: 3, criteria: ['fjr'], losses: ['maximum'] };
    assert.ok(audit(line, home, options).factors[0].lower > 100);
    assert.ok(audit(line, labels, options).factors[0].upper < 2.2);
  });
});
