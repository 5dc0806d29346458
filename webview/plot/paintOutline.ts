import { shortened } from '../../src/report/wording/phrases';
import { polygonHull, polygonLength } from 'd3-polygon';
import type { Outline } from './figure';
import { badgeReach, type Labeller } from './labeller';
import { polygonPath, type Point } from './markers';
import type { Surface } from './surface';
import type { Box, Viewport } from './viewport';

/** Dashing a longer outline, as deep zooms make, would take most of a frame. */
const LONGEST_DASHED = 20_000;

const CORNER_STEPS = 16;
const LABEL_GAP = 4;

/** The hull in pixels, widened to clear markers of that radius, with rounded corners. */
export function rimOf({ hull, style }: Outline, { x, y }: Viewport, radius: number): Point[] {
  const margin = radius + (style === 'faint' ? 20 : 5);
  const discs = hull.flatMap(([across, up]) =>
    Array.from({ length: CORNER_STEPS }, (_, step): Point => {
      const angle = (2 * Math.PI * step) / CORNER_STEPS;
      return [x(across) + margin * Math.cos(angle), y(up) + margin * Math.sin(angle)];
    }),
  );
  return polygonHull(discs) ?? discs;
}

export function paintOutline(surface: Surface, { style }: Outline, rim: Point[]): void {
  const dash = style === 'dashed' && polygonLength(rim) < LONGEST_DASHED ? [5, 4] : undefined;
  const pen =
    style === 'faint' ? ({ stroke: 'grid' } as const) : ({ stroke: 'ink', width: 1.4 } as const);
  surface.path(polygonPath(rim), { ...pen, dash });
}

/** Above the rim, or else below or beside it. */
export function labelOutline(labeller: Labeller, outline: Outline, rim: Point[], frame: Box): void {
  const [xs, ys] = [rim.map(([x]) => x), rim.map(([, y]) => y)];
  const [left, right] = [Math.min(...xs), Math.max(...xs)];
  const [top, bottom] = [Math.min(...ys), Math.max(...ys)];
  if (outline.label === undefined || right < frame.left || left > frame.right) return;

  const text = shortened(outline.label, 32);
  const [across, up] = badgeReach(text).map((reach) => reach + LABEL_GAP);
  const middleAt = (edge: number, along: number[], others: number[]) => {
    const near = others.filter((_, i) => Math.abs(along[i] - edge) < 6);
    return (Math.min(...near) + Math.max(...near)) / 2;
  };
  const framed = (x: number) => Math.max(frame.left + across, Math.min(frame.right - across, x));
  const places: Point[] = [
    [framed(middleAt(top, ys, xs)), top - up],
    [framed(middleAt(bottom, ys, xs)), bottom + up],
    [right + across, middleAt(right, xs, ys)],
    [left - across, middleAt(left, xs, ys)],
  ];
  if (outline.style === 'faint') labeller.write(text, places, { color: 'ink', bold: true });
  else labeller.badge(text, places);
}
