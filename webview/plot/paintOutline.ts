import { shortened } from '../../src/report/wording/phrases';
import { polygonHull, polygonLength } from 'd3-polygon';
import type { Outline } from './figure';
import type { Labeller } from './labeller';
import { polygonPath, type Point } from './markers';
import { FONT_SIZE, widthOfText, type Surface } from './surface';
import type { Box, Viewport } from './viewport';

/** Dashing a longer outline, as deep zooms make, would take most of a frame. */
const LONGEST_DASHED = 20_000;

const CORNER_STEPS = 16;
const LABEL_GAP = 4;
const KEY_WIDTH = 20;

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

/** A bold one is edged with the background, to be seen on top of points. */
export function paintOutline(
  surface: Surface,
  { style }: Outline,
  rim: Point[],
  isBold = false,
): void {
  const path = polygonPath(rim);
  const dash = style === 'dashed' && polygonLength(rim) < LONGEST_DASHED ? [5, 4] : undefined;
  if (isBold) surface.path(path, { stroke: 'paper', width: 5 });
  const width = isBold ? 2 : 1.2;
  surface.path(path, style === 'faint' ? { stroke: 'grid' } : { stroke: 'ink', width, dash });
}

/** The main outline is named above the frame, where the name covers no point. */
export function keyOutline(surface: Surface, outline: Outline, { right, top }: Box): void {
  if (outline.label === undefined) return;
  const y = top / 2;
  surface.text(outline.label, right - KEY_WIDTH - LABEL_GAP - 2, y, {
    color: 'ink',
    anchor: 'end',
    bold: true,
  });
  const [from, to] = [right - KEY_WIDTH, right - 1];
  paintOutline(surface, outline, [
    [from, y - 5],
    [to, y - 5],
    [to, y + 5],
    [from, y + 5],
  ]);
}

/** Above the rim, or else below or beside it. */
export function labelOutline(labeller: Labeller, outline: Outline, rim: Point[], frame: Box): void {
  const [xs, ys] = [rim.map(([x]) => x), rim.map(([, y]) => y)];
  const [left, right] = [Math.min(...xs), Math.max(...xs)];
  const [top, bottom] = [Math.min(...ys), Math.max(...ys)];
  if (outline.label === undefined || right < frame.left || left > frame.right) return;

  const text = shortened(outline.label, 32);
  const [across, up] = [widthOfText(text), FONT_SIZE].map((length) => length / 2 + LABEL_GAP);
  const [x, y] = [(left + right) / 2, (top + bottom) / 2];
  const places: Point[] = [
    [x, top - up],
    [x, bottom + up],
    [right + across, y],
    [left - across, y],
  ];
  labeller.write(text, places, { color: 'ink', bold: true });
}
