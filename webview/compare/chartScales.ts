import { scaleLinear, scaleLog } from 'd3-scale';
import { ticksOf } from '../plot/paintAxes';
import type { Box } from '../plot/viewport';
import type { Chart } from './charts';

export interface Axis {
  /** In pixels. */
  readonly at: (value: number) => number;
  readonly ticks: readonly { readonly at: number; readonly text: string }[];
  readonly isLogarithmic?: boolean;
}

/** In pixels: the gap below infinity, the room for markers at the edges, and that between ticks. */
const INFINITY_GAP = 20;
const INSET = 10;
const LEAST_PITCH = 18;

/** A ratio beyond this would flatten all the others on a linear axis. */
const GREATEST_LINEAR = 8;

export function axesOf({ series, ks, floor }: Chart, frame: Box): { x: Axis; y: Axis } {
  const marks = series.flatMap((one) => one.marks);
  const heights = marks.flatMap(({ y = floor, spread }) => [y, spread?.[1] ?? y]);
  const hasInfinity = marks.some((mark) => mark.hasInfinite) || heights.includes(Infinity);
  const across = [frame.left + INSET, frame.right - INSET];
  const up = [frame.bottom - INSET / 2, frame.top + (hasInfinity ? INFINITY_GAP : 0)];
  const y = valueAxis(floor, heights, up, 45);
  const infinity = { at: frame.top + 0.5, text: '∞' };
  const xs = marks.map((mark) => mark.x);
  return {
    x: ks ? kAxis(ks, across) : valueAxis(1, xs, across, 70),
    y: {
      ...y,
      at: (value) => (value === Infinity ? infinity.at : y.at(Math.max(floor, value))),
      ticks: hasInfinity ? [...y.ticks, infinity] : y.ticks,
    },
  };
}

function kAxis(ks: readonly number[], range: readonly number[]): Axis {
  const scale = scaleLinear([ks[0], ks[ks.length - 1]], range);
  return { at: scale, ticks: spaced(ks.map((k) => ({ at: crisp(scale(k)), text: String(k) }))) };
}

function valueAxis(floor: number, values: number[], range: readonly number[], pitch: number): Axis {
  const greatest = values.reduce((a, b) => (b < Infinity ? Math.max(a, b) : a), floor * 1.1) || 1;
  const count = Math.max(2, Math.round(Math.abs(range[1] - range[0]) / pitch));
  if (floor > 0 && greatest > GREATEST_LINEAR) return logAxis(greatest, range);
  const [, top] = scaleLinear([floor, greatest], range).nice(count).domain();
  const scale = scaleLinear([floor, top], range);
  const first = { at: crisp(scale(floor)), text: String(floor) };
  return { at: scale, ticks: spaced([first, ...ticksOf(scale, count)]) };
}

/** From 1 to the next of 2, 5, 10, 20, … that holds `greatest`. */
function logAxis(greatest: number, range: readonly number[]): Axis {
  const decades = Array.from({ length: Math.ceil(Math.log10(greatest)) + 1 }, (_, at) => 10 ** at);
  const steps = decades.flatMap((decade) => [decade, 2 * decade, 5 * decade]);
  const top = steps.find((step) => step >= greatest) ?? greatest;
  const scale = scaleLog([1, top], range);
  const values = (top > 200 ? decades : steps).filter((value) => value <= top);
  const ticks = values.map((value) => ({
    at: crisp(scale(value)),
    text: value < 1e4 ? String(value) : `1e${Math.round(Math.log10(value))}`,
  }));
  return { at: scale, ticks: spaced(ticks), isLogarithmic: true };
}

/** Drops each tick whose label would crowd the last. */
function spaced(ticks: Axis['ticks']): Axis['ticks'] {
  let last = Infinity;
  return ticks.filter(({ at }) => {
    const hasRoom = Math.abs(at - last) >= LEAST_PITCH;
    if (hasRoom) last = at;
    return hasRoom;
  });
}

function crisp(pixels: number): number {
  return Math.floor(pixels) + 0.5;
}
