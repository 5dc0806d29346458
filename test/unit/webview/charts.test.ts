import assert from 'node:assert/strict';
import { COST_MEASURES, FACTOR_MEASURES } from '../../../src/report/compare/measures';
import { chartOverK, contendersOf, tradeOffChart } from '../../../webview/compare/charts';
import { chartSheet } from '../../../webview/compare/chartSheet';
import { SvgSurface } from '../../../webview/export/svgSurface';

const known = (mean) => ({ finite: 2, infinite: 0, unproven: 0, mean, deviation: 0 });

function row(name, k, factor, cost) {
  const factors = [{ criterion: 'fjr', loss: 'average', ...known(1), ...factor }];
  return { name, isOwn: true, k, trials: 2, factors, objectives: { withinCluster: known(cost) } };
}

const UNPROVEN = { finite: 1, unproven: 1, meanBounds: { lower: 1.5, upper: Infinity } };
const contenders = contendersOf([
  row('<a>', 2, { mean: 300 }, 10),
  row('b', 2, UNPROVEN, 30),
  row('<a>', 3, { finite: 0, infinite: 2, mean: undefined }, 4),
  row('b', 3, {}, 2),
]);
const overK = chartOverK(contenders, FACTOR_MEASURES[0], [2, 3]);

describe("a comparison's charts", () => {
  it('keep infinite and unproven factors apart from means', () => {
    const [[, infinite], [unproven]] = overK.series.map(({ marks }) => marks);
    assert.deepEqual([infinite.y, infinite.hasInfinite], [undefined, true]);
    assert.deepEqual([unproven.y, unproven.spread], [1.5, [1.5, Infinity]]);
  });

  it('set each cost against the least at the same k', () => {
    const { series } = tradeOffChart(contenders, FACTOR_MEASURES[0], COST_MEASURES[0]);
    assert.deepEqual(
      series.flatMap(({ marks }) => marks.map(({ x }) => x)),
      [1, 2, 3, 1],
    );
  });

  it('are painted with a level for infinity, finite coordinates and names as text', () => {
    const surface = new SvgSurface({ fontFamily: 'serif', colorOf: (color) => color });
    const sheet = chartSheet([[overK]], contenders);
    sheet.paint(surface);
    const picture = surface.document(sheet.size);
    assert.match(picture, /log scale[^]*>∞</);
    assert.doesNotMatch(picture, /NaN|Infinity|<a>/);
  });
});
