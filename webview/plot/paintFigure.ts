import { polygonCentroid, polygonHull, polygonLength } from 'd3-polygon';
import { truncated } from '../wording';
import type { Figure, Outline } from './figure';
import { Labeller } from './labeller';
import { polygonPath, type Point } from './markers';
import { paintAxes } from './paintAxes';
import { boxPath, widthOfText, type MarkerBatch, type Surface } from './surface';
import { contains, toPixels, type Size, type Viewport } from './viewport';

/** With no more points than this in sight, each is labelled with its id. */
const MOST_NAMED = 30;

/** Below this radius shapes look alike, and past this many clusters so do colours. */
const SMALLEST_DISTINCT = 2.5;
const MOST_DISTINCT = 7;

/** Dashing a longer outline, as deep zooms make, would take most of a frame. */
const LONGEST_DASHED = 20_000;

export function paintFigure(surface: Surface, figure: Figure, viewport: Viewport, size: Size) {
  const { frame } = viewport;
  const sheet = { left: 0, top: 0, right: size.width, bottom: size.height };
  surface.path(boxPath(sheet), { fill: 'paper' });
  paintAxes(surface, figure.layout, viewport);

  const batches = visibleBatches(figure, viewport);
  const count = batches.reduce((sum, { places }) => sum + places.length / 2, 0);
  const radius = radiusFor(count, (frame.right - frame.left) * (frame.bottom - frame.top));
  const rims = figure.outlines.map((outline) => rimOf(outline, viewport, radius));
  surface.clipped(frame, () => {
    for (const rim of rims) surface.path(polygonPath(rim), { fill: 'ink', opacity: 0.05 });
    surface.markers(batches, radius);
    const labeller = new Labeller(surface, frame);
    figure.outlines.forEach((outline, i) => paintOutline(surface, outline, rims[i]));
    figure.outlines.forEach((outline, i) => labelOutline(labeller, outline, rims[i], viewport));
    if (count <= MOST_NAMED) namePoints(labeller, figure, viewport, radius);
    else if (radius < SMALLEST_DISTINCT || figure.tags.length > MOST_DISTINCT) {
      for (const rim of rims) keepSmallRimClear(labeller, rim);
      nameClusters(labeller, figure, viewport);
    }
  });
}

function visibleBatches({ layout, series }: Figure, viewport: Viewport): MarkerBatch[] {
  const [toX, toY] = [toPixels(viewport.x), toPixels(viewport.y)];
  const { frame } = viewport;
  const batches = series.map(({ rows, marker }) => {
    const places = new Float32Array(2 * rows.length);
    let end = 0;
    for (let i = 0; i < rows.length; i++) {
      const x = toX(layout.x[rows[i]]);
      const y = toY(layout.y[rows[i]]);
      if (!contains(frame, x, y)) continue;
      places[end++] = x;
      places[end++] = y;
    }
    return { marker, places: places.subarray(0, end) };
  });
  return batches.filter(({ places }) => places.length > 0);
}

/** Markers shrink as they crowd, in steps, so that few sizes are ever prepared. */
function radiusFor(count: number, area: number): number {
  return Math.min(5, Math.max(1.25, Math.round(0.6 * Math.sqrt(area / count)) / 4));
}

/** The hull, widened to clear the markers, with rounded corners. */
function rimOf({ hull, style }: Outline, { x, y }: Viewport, radius: number): Point[] {
  const margin = radius + (style === 'faint' ? 20 : 5);
  const steps = 16;
  const discs = hull.flatMap(([across, up]) =>
    Array.from({ length: steps }, (_, step): Point => {
      const angle = (2 * Math.PI * step) / steps;
      return [x(across) + margin * Math.cos(angle), y(up) + margin * Math.sin(angle)];
    }),
  );
  return polygonHull(discs) ?? discs;
}

function paintOutline(surface: Surface, { style }: Outline, rim: Point[]): void {
  if (style === 'faint') {
    surface.path(polygonPath(rim), { stroke: 'grid' });
    return;
  }
  const dash = style === 'dashed' && polygonLength(rim) < LONGEST_DASHED ? [5, 4] : undefined;
  surface.path(polygonPath(rim), { stroke: 'ink', width: 1.4, dash });
}

function labelOutline(
  labeller: Labeller,
  { label, style }: Outline,
  rim: Point[],
  { frame }: Viewport,
) {
  if (label === undefined) return;
  const text = truncated(label, 32);
  const half = widthOfText(text) / 2 + 10;
  const [xs, ys] = [rim.map(([x]) => x), rim.map(([, y]) => y)];
  if (Math.max(...xs) < frame.left || Math.min(...xs) > frame.right) return;
  const beyond = (edge: number, gap: number): Point => {
    const near = xs.filter((_, i) => Math.abs(ys[i] - edge) < 6);
    const x = (Math.min(...near) + Math.max(...near)) / 2;
    return [Math.max(frame.left + half, Math.min(frame.right - half, x)), edge + gap];
  };
  const places = [beyond(Math.min(...ys), -13), beyond(Math.max(...ys), 13)];
  if (style === 'faint') labeller.write(text, places, { color: 'ink', bold: true });
  else labeller.badge(text, places);
}

/** Names would hide a group that takes up little room. */
function keepSmallRimClear(labeller: Labeller, rim: Point[]): void {
  const radius = polygonLength(rim) / (2 * Math.PI);
  if (radius < 50) labeller.keepClear(polygonCentroid(rim), radius);
}

function nameClusters(labeller: Labeller, { tags }: Figure, { x, y }: Viewport): void {
  for (const { at, text } of tags) {
    labeller.write(truncated(text, 20), [[x(at[0]), y(at[1])]], { color: 'ink', bold: true });
  }
}

function namePoints(labeller: Labeller, figure: Figure, viewport: Viewport, radius: number): void {
  const { layout } = figure;
  const [toX, toY] = [toPixels(viewport.x), toPixels(viewport.y)];
  const placeOf = (row: number): Point => [toX(layout.x[row]), toY(layout.y[row])];
  const rows = Array.from(layout.x.keys()).filter((row) =>
    contains(viewport.frame, ...placeOf(row)),
  );
  for (const row of rows) labeller.keepClear(placeOf(row), radius);
  for (const row of rows) {
    const [x, y] = placeOf(row);
    const text = truncated(figure.nameOf(row), 16);
    const [aside, above] = [radius + 4 + widthOfText(text) / 2, radius + 9];
    const places: Point[] = [
      [x + aside, y],
      [x - aside, y],
      [x, y + above],
      [x, y - above],
    ];
    labeller.write(text, places, { color: 'muted' });
  }
}
