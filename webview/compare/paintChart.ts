import { rounded, type Point } from '../plot/markers';
import type { Surface } from '../plot/surface';
import type { Box } from '../plot/viewport';
import type { Chart, Contender, Mark } from './charts';
import { axesOf, type Axis } from './chartScales';

const MARGIN = { left: 36, right: 6, top: 28, bottom: 32 };
const RADIUS = 3.8;

/** Pixels by which series stand side by side at one k, since fair ones would all coincide at 1. */
const DODGE = 3;

/** A marker as it was drawn. */
export interface Target {
  readonly at: Point;
  readonly contender: Contender;
  readonly mark: Mark;
}

export function paintChart(surface: Surface, chart: Chart, box: Box): Target[] {
  const frame = {
    left: box.left + MARGIN.left,
    right: box.right - MARGIN.right,
    top: box.top + MARGIN.top,
    bottom: box.bottom - MARGIN.bottom,
  };
  const { x, y } = axesOf(chart, frame);
  const titled = (text: string, axis: Axis) => (axis.isLogarithmic ? `${text} (log scale)` : text);
  const heading = { color: 'ink', anchor: 'start', bold: true } as const;
  surface.text(titled(chart.title, y), box.left, box.top + 9, heading);
  const label = { color: 'muted', anchor: 'end' } as const;
  surface.text(`${titled(chart.xTitle, x)} →`, frame.right, frame.bottom + 24, label);
  for (const { at, text } of y.ticks) {
    surface.path(`M${frame.left} ${at}H${frame.right}`, { stroke: 'grid' });
    surface.text(text, frame.left - 5, at, label);
  }
  for (const { at, text } of x.ticks) {
    surface.path(`M${at} ${frame.top}V${frame.bottom}`, { stroke: 'grid' });
    surface.text(text, at, frame.bottom + 10, { ...label, anchor: 'middle' });
  }
  const { length } = chart.series;
  const dodge = chart.ks ? Math.min(DODGE, (5 * DODGE) / length) : 0;
  return chart.series.flatMap((series, index) => {
    const across = (mark: Mark) => rounded(x.at(mark.x) + dodge * (index - (length - 1) / 2));
    const up = (value: number) => rounded(y.at(value));
    if (chart.ks) paintLine(surface, series, across, up);
    return series.marks.flatMap((mark) => paintMark(surface, series, mark, across(mark), up));
  });
}

/** Broken wherever the mean is not that of all trials. */
function paintLine(
  surface: Surface,
  { marks, marker }: Chart['series'][number],
  across: (mark: Mark) => number,
  up: (value: number) => number,
): void {
  let isJoined = false;
  const steps = marks.map((mark) => {
    const command = isJoined ? 'L' : 'M';
    isJoined = !mark.hasInfinite && !mark.isUnproven;
    return isJoined && mark.y !== undefined ? `${command}${across(mark)} ${up(mark.y)}` : '';
  });
  surface.path(steps.join(''), { stroke: marker.color, width: 1.5 });
}

function paintMark(
  surface: Surface,
  contender: Contender,
  mark: Mark,
  x: number,
  up: (value: number) => number,
): Target[] {
  const { marker } = contender;
  const { y, spread, isUnproven, hasInfinite } = mark;
  if (spread && up(spread[0]) > up(spread[1])) {
    const style = isUnproven ? { dash: [2, 2] } : { opacity: 0.55 };
    surface.path(`M${x} ${up(spread[0])}V${up(spread[1])}`, { stroke: marker.color, ...style });
  }
  const heights = [...(y === undefined ? [] : [y]), ...(hasInfinite ? [Infinity] : [])];
  return heights.map((height) => {
    const at: Point = [x, up(height)];
    const style = isUnproven && height < Infinity ? 'hollow' : undefined;
    surface.markers([{ marker: { ...marker, style }, places: Float32Array.from(at) }], RADIUS);
    return { at, contender, mark };
  });
}
