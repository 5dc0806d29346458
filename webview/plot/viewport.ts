import { scaleLinear, type ScaleLinear } from 'd3-scale';
import type { Layout } from './figure';

/** A zoom and a shift. The shift is a share of the plot's size, so it survives a resize. */
export interface Camera {
  readonly zoom: number;
  readonly x: number;
  readonly y: number;
}

export const WHOLE: Camera = { zoom: 1, x: 0, y: 0 };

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

/** Room round the data for markers, an outline and its label. */
const PADDING = { across: 20, up: 32 };

export function viewportOf(layout: Layout, { width, height }: Size, camera: Camera): Viewport {
  const frame = {
    left: layout.yTitle === undefined ? 1 : 42,
    top: layout.yTitle === undefined ? 1 : 20,
    right: width - 1,
    bottom: height - (layout.xTitle === undefined ? 1 : 34),
  };
  const [perX, perY] = pixelsPerUnit(layout, frame);
  const axis = (range: readonly number[], from: number, to: number, per: number, shift: number) => {
    const middle = (range[0] + range[1]) / 2;
    const valueAt = (pixel: number) =>
      middle + ((pixel - shift) / camera.zoom - (from + to) / 2) / per;
    return scaleLinear([valueAt(from), valueAt(to)], [from, to]);
  };
  return {
    frame,
    x: axis(layout.xRange, frame.left, frame.right, perX, camera.x * width),
    y: axis(layout.yRange, frame.bottom, frame.top, -perY, camera.y * height),
  };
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
