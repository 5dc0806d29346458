import { polygonContains } from 'd3-polygon';
import type { Layout } from './figure';
import type { Point } from './markers';
import { contains, toPixels, type Viewport } from './viewport';

/** How near, in pixels, the pointer must be to a point. */
const REACH = 12;

// A scan of 100,000 points takes less than a frame, so no spatial index has to be built or kept.

export function rowNear(layout: Layout, viewport: Viewport, [x, y]: Point): number | undefined {
  if (!contains(viewport.frame, x, y)) return undefined;
  const [toX, toY] = [toPixels(viewport.x), toPixels(viewport.y)];
  let nearest: number | undefined;
  let least = REACH * REACH;
  for (let row = 0; row < layout.x.length; row++) {
    const square = (toX(layout.x[row]) - x) ** 2 + (toY(layout.y[row]) - y) ** 2;
    if (square < least) [nearest, least] = [row, square];
  }
  return nearest;
}

/** Points that have been panned out of sight are not taken. */
export function rowsWithin(layout: Layout, viewport: Viewport, loop: Point[]): number[] {
  if (loop.length < 3) return [];
  const [toX, toY] = [toPixels(viewport.x), toPixels(viewport.y)];
  return Array.from(layout.x.keys()).filter((row) => {
    const place: Point = [toX(layout.x[row]), toY(layout.y[row])];
    return contains(viewport.frame, ...place) && polygonContains(loop, place);
  });
}
