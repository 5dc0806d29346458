import { quantityText, shortened } from '../../src/report/wording/phrases';
import { gainText } from '../../src/report/wording/factorText';
import { scaleLinear } from 'd3-scale';
import type { GroupEvaluation, View } from '../../src/report/panel/model';
import { fill, svg } from '../dom';
import { icon } from '../icons';
import { NEW_CLUSTER_MARKER, type Marker } from '../plot/markers';
import { ticksOf } from '../plot/paintAxes';
import { widthOfText } from '../plot/surface';
import { markerElement } from '../plot/swatch';
import { idOf, markerOf } from '../rows';

const HEIGHT = 148;
const MARGIN = { left: 38, right: 8, top: 10, bottom: 18 };

/** In pixels: the narrowest column of a member, and the gap below the level for infinity. */
const NARROWEST = 4;
const INFINITY_GAP = 20;

/** Over a wider ratio of losses, a linear scale would flatten all but the greatest. */
const WIDEST_LINEAR = 100;

/** Columns with room for this many letters are named. */
const FEWEST_LETTERS = 6;

/** A column for each member, from its loss now down to its loss in the group. */
export function lossChart(view: View, evaluation: GroupEvaluation, width: number) {
  const { rows, before, after, limiting } = evaluation;
  const room = Math.max(1, width - MARGIN.left - MARGIN.right);
  const places = shownPlaces(evaluation, Math.max(2, Math.floor(room / NARROWEST)));
  const pitch = room / places.length;
  const letters = Math.floor(pitch / widthOfText('0')) - 1;
  const radius = Math.max(1.6, Math.min(4, pitch * 0.36));
  const { y, ticks, isLogarithmic } = verticalScale(
    places.flatMap((place) => [before[place], after[place]]),
  );

  const point = (marker: Marker, x: number, loss: number, size: number) =>
    svg('g', { transform: `translate(${x} ${y(loss)})` }, markerElement(marker, size));
  const columns = places.map((place, column) => {
    const x = MARGIN.left + pitch * (column + 0.5);
    const limits = place === limiting.before || place === limiting.after;
    const hitArea = { x: x - pitch / 2, y: 0, width: pitch, height: HEIGHT };
    const name = letters >= FEWEST_LETTERS ? shortened(idOf(view, rows[place]), letters) : '';
    const flagX = name ? x + 1 : x - 3.25;
    const flagY = name ? (y(before[place]) + y(after[place])) / 2 - 6 : HEIGHT - 14;
    return svg(
      'g',
      { class: limits ? 'member limiting' : 'member', 'data-row': rows[place] },
      svg('title', {}, memberText(view, evaluation, place)),
      svg('rect', hitArea),
      svg('text', { x, y: HEIGHT - 6 }, name),
      svg('line', { x1: x, x2: x, y1: y(before[place]), y2: y(after[place]) }),
      point(NEW_CLUSTER_MARKER, x, after[place], radius * 0.9),
      point(markerOf(view, view.labels[rows[place]]), x, before[place], radius),
      limits && fill(icon('flag'), { x: flagX, y: flagY, width: 13, height: 13 }),
    );
  });

  const [top, bottom] = [y(before[limiting.before]), y(after[limiting.after])];
  const gap = { class: 'gap', x: MARGIN.left, y: top, width: room, height: bottom - top };
  const label = 'Each member’s loss now and in the group. The table below has the numbers.';
  const element = svg(
    'svg',
    { class: 'loss-chart', width, height: HEIGHT, role: 'img', 'aria-label': label },
    ...ticks.flatMap(({ at, text }) => [
      svg('line', { class: 'tick', x1: MARGIN.left, x2: width - MARGIN.right, y1: at, y2: at }),
      svg('text', { x: MARGIN.left - 5, y: at }, text),
    ]),
    evaluation.criterion === 'fjr' && bottom > top && svg('rect', gap),
    ...columns,
  );
  return { element, shown: places.length, isLogarithmic };
}

/** Worst off first. Of a large group an even sample, which always has the limiting members. */
function shownPlaces({ before, limiting }: GroupEvaluation, most: number): number[] {
  const order = Array.from(before.keys()).sort((a, b) => before[b] - before[a] || a - b);
  const stride = Math.ceil(order.length / most);
  return order.filter(
    (place, rank) => rank % stride === 0 || place === limiting.before || place === limiting.after,
  );
}

function verticalScale(losses: readonly number[]) {
  const finite = losses.filter(Number.isFinite);
  const hasInfinite = finite.length < losses.length;
  const range = [HEIGHT - MARGIN.bottom, MARGIN.top + (hasInfinite ? INFINITY_GAP : 0)];
  const [least, greatest] = [Math.min(...finite), Math.max(0, ...finite)];
  const isLogarithmic = least > 0 && greatest / least > WIDEST_LINEAR;
  const { scale, ticks } = isLogarithmic
    ? logarithmicAxis(least, greatest, range)
    : linearAxis(greatest, range);
  if (hasInfinite) ticks.push({ at: MARGIN.top + 0.5, text: '∞' });
  const y = (loss: number) => (loss === Infinity ? MARGIN.top : scale(loss));
  return { y, ticks, isLogarithmic };
}

function linearAxis(greatest: number, range: number[]) {
  const scale = scaleLinear([0, greatest || 1], range);
  return { scale, ticks: ticksOf(scale, 3) };
}

function logarithmicAxis(least: number, greatest: number, range: number[]) {
  const byPower = scaleLinear([Math.log10(least), Math.log10(greatest)], range);
  const ticks = byPower
    .ticks(3)
    .filter(Number.isInteger)
    .map((power) => ({
      at: Math.floor(byPower(power)) + 0.5,
      text: Math.abs(power) > 3 ? `1e${power}` : String(Number(`1e${power}`)),
    }));
  return { scale: (loss: number) => byPower(Math.log10(loss)), ticks };
}

function memberText(view: View, { rows, before, after, gains }: GroupEvaluation, place: number) {
  const change = `${quantityText(before[place])} → ${quantityText(after[place])}`;
  return `${idOf(view, rows[place])}: ${change} (${gainText(gains[place])})`;
}
