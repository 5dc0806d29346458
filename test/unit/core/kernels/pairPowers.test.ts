import assert from 'node:assert/strict';
import { addPowerTile } from '../../../../src/core/kernels/pairPowers';
import { MAX_COLUMNS } from '../../../../src/core/kernels/pairSums';
import { Panel } from '../../../../src/core/kernels/panel';
import { seededRandom } from '../../../../src/core/random';
import { allRows } from '../../../../src/core/rows';
import { distancesOf } from '../../../../src/core/space/distances';
import { pointSet } from '../../../../src/core/space/pointSet';
import { assertClose } from '../../../oracles/assertions';
import { blobs } from '../../../oracles/synthetic';

describe('powers of pairs', () => {
  for (const dimensions of [3, 40]) {
    it(`equal their definition over whole and odd tiles, in ${dimensions} dimensions`, () => {
      const size = MAX_COLUMNS + 77;
      const distances = distancesOf(pointSet(blobs({ size, dimensions, seed: 1 })));
      const random = seededRandom(2);
      const list = (valueOf) => Float64Array.from({ length: size }, valueOf);
      const scales = list(() => 0.5 + random.fraction());
      const amounts = list(() => random.below(2));
      const powers = { scales, amounts, strains: list(() => 0), totals: list(() => 0) };
      const sources = [5, 600, size - 1].map((site, at) => {
        return { site, scale: scales[site], weight: at + 1, strain: 0, farthest: undefined };
      });
      const unit = distances.between(0, 1) + distances.between(5, 600);
      const power = { least: unit / 2, unit, squarings: 3 };
      for (const left of [0, MAX_COLUMNS]) {
        const columns = new Panel(distances, allRows(size).subarray(left, left + MAX_COLUMNS));
        addPowerTile(powers, sources, columns, left, power);
      }

      const strainOf = ({ site, scale }, target) => {
        const strain = distances.between(site, target) * Math.max(scale, scales[target]);
        return strain >= power.least ? strain : 0;
      };
      const targets = [...allRows(size)];
      assert.ok(targets.some((target) => strainOf(sources[0], target) === 0));
      for (const target of targets) {
        const terms = sources.map((each) => each.weight * (strainOf(each, target) / unit) ** 8);
        assertClose(powers.totals[target], terms[0] + terms[1] + terms[2]);
        const strains = sources.map((each) => strainOf(each, target));
        assert.equal(powers.strains[target], Math.max(...strains));
      }
      for (const source of sources) {
        const strains = targets.map((target) => amounts[target] && strainOf(source, target));
        assert.equal(source.farthest, strains.indexOf(Math.max(...strains)));
      }
    });
  }
});
