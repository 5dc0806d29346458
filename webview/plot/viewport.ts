import { scaleLinear, type ScaleLinear } from 'd3-scale';
import type { Layout } from './figure';
import type { Point } from './markers';

/** A zoom and a shift. The shift is a share of the plot's size, so it survives a resize. */
export interface Camera {
  readonly zoom: number;
  readonly x: number;
  readonly y: number;
}

export const WHOLE: Camera = { zoom: 1, x: 0, y: 0 };
export const GREATEST_ZOOM = 10_000;

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** From the data's units to CSS pixels. */
export interface Viewport {
  /** The area within the axes. */
  readonly frame: Box;
  readonly x: ScaleLinear<number, number>;
  readonly y: ScaleLinear<number, number>;
}

/** Room round the data for markers, an outline and names. */
const PADDING = { across: 20, up: 20 };

export function viewportOf(layout: Layout, { width, height }: Size, camera: Camera): Viewport {
  const frame = {
    left: layout.yTitle === undefined ? 1 : 42,
    top: 20,
    right: width - 1,
    bottom: height - (layout.xTitle === undefined ? 1 : 34),
  };
  const [perX, perY] = pixelsPerUnit(layout, frame);
  const upright = layout.isFlat ? WHOLE : camera;
  return {
    frame,
    x: axis(layout.xRange, [frame.left, frame.right], perX, camera.zoom, camera.x * width),
    y: axis(layout.yRange, [frame.bottom, frame.top], -perY, upright.zoom, upright.y * height),
  };
}

/** The camera that fills the plot with `points`, bar a margin in which their surroundings show. */
export function cameraOn(points: readonly Point[], layout: Layout, size: Size): Camera {
  const { frame, x, y } = viewportOf(layout, size, WHOLE);
  const [xs, ys] = [points.map(([value]) => x(value)), points.map(([, value]) => y(value))];
  const span = (pixels: number[]) => Math.max(...pixels) - Math.min(...pixels);
  const middle = (pixels: number[]) => (Math.max(...pixels) + Math.min(...pixels)) / 2;
  const [across, up] = [
    [frame.left, frame.right],
    [frame.top, frame.bottom],
  ];
  const fitting = Math.min(span(across) / span(xs), layout.isFlat ? Infinity : span(up) / span(ys));
  const zoom = Number.isFinite(fitting) ? Math.max(1, Math.min(GREATEST_ZOOM, 0.6 * fitting)) : 1;
  return {
    zoom,
    x: (middle(across) - zoom * middle(xs)) / size.width,
    y: (middle(up) - zoom * middle(ys)) / size.height,
  };
}

function axis(
  range: readonly [number, number],
  [from, to]: readonly [number, number],
  perUnit: number,
  zoom: number,
  shift: number,
) {
  const valueAt = (pixel: number) =>
    (range[0] + range[1]) / 2 + ((pixel - shift) / zoom - (from + to) / 2) / perUnit;
  return scaleLinear([valueAt(from), valueAt(to)], [from, to]);
}

function pixelsPerUnit({ xRange, yRange, aspect }: Layout, frame: Box): [number, number] {
  const width = Math.max(1, frame.right - frame.left - 2 * PADDING.across);
  const height = Math.max(1, frame.bottom - frame.top - 2 * PADDING.up);
  const perX = width / (xRange[1] - xRange[0]);
  const perY = height / (yRange[1] - yRange[0]);
  // An axis with a single value has no length to fit.
  const orUnit = (per: number) => (Number.isFinite(per) ? per : width / 2);
  if (aspect === undefined) return [orUnit(perX), orUnit(perY)];
  const common = orUnit(Math.min(perX, perY / aspect));
  return [common, common * aspect];
}

export function contains(box: Box, x: number, y: number): boolean {
  return x >= box.left && x <= box.right && y >= box.top && y <= box.bottom;
}

/** The scale as bare arithmetic, for loops over every point. */
export function toPixels(scale: ScaleLinear<number, number>): (value: number) => number {
  const [least, greatest] = scale.domain();
  const [from, to] = scale.range();
  const slope = (to - from) / (greatest - least);
  return (value) => from + (value - least) * slope;
}
