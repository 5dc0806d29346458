import { shortened } from '../../src/report/wording/phrases';
import { polygonCentroid, polygonLength } from 'd3-polygon';
import { countOf, visibleBatches } from './batches';
import { mainOutlineOf, type Figure } from './figure';
import { Labeller } from './labeller';
import { polygonPath, rounded, type Point } from './markers';
import { paintAxes } from './paintAxes';
import { keyOutline, labelOutline, paintOutline, rimOf } from './paintOutline';
import { boxPath, widthOfText, type MarkerBatch, type Surface } from './surface';
import { contains, toPixels, type Size, type Viewport } from './viewport';

/** With no more points than this in sight, each is labelled with its id. */
const MOST_NAMED = 24;

/** A graph's nodes have no place but their names. */
const MOST_NAMED_NODES = 80;

/** Below this radius shapes look alike, and past this many clusters so do colours. */
const SMALLEST_DISTINCT = 2.5;
const MOST_DISTINCT = 7;

/** With more points than this in sight, a label covers some wherever it goes. */
const MOST_AVOIDED = 3000;

/** In pixels from a cluster's middle. Beside a small cluster its name hides nothing. */
const TAG_OFFSETS = [
  [0, 0],
  [0, -18],
  [18, 0],
  [-18, 0],
  [0, 18],
];

export function paintFigure(surface: Surface, figure: Figure, viewport: Viewport, size: Size) {
  const { frame } = viewport;
  const sheet = { left: 0, top: 0, right: size.width, bottom: size.height };
  surface.path(boxPath(sheet), { fill: 'paper' });
  paintAxes(surface, figure.layout, viewport);

  const batches = visibleBatches(figure, viewport);
  const count = countOf(batches);
  const radius = radiusFor(count, (frame.right - frame.left) * (frame.bottom - frame.top));
  const rims = figure.outlines.map((outline) => rimOf(outline, viewport, radius));
  const main = mainOutlineOf(figure);
  if (main) keyOutline(surface, main, frame);
  surface.clipped(frame, () => {
    for (const rim of rims) surface.path(polygonPath(rim), { fill: 'ink', opacity: 0.05 });
    if (figure.links)
      surface.path(linksPath(figure.links, figure, viewport), { stroke: 'muted', opacity: 0.4 });
    // Under the points, so as to hide none, unless they are so many that they would hide it.
    const isCrowded = count > MOST_AVOIDED;
    const paintOutlines = () =>
      figure.outlines.forEach((outline, i) => paintOutline(surface, outline, rims[i], isCrowded));
    if (!isCrowded) paintOutlines();
    // Small markers have no room for a ring, and dimming the others would muddy their colours.
    const isRinged = ({ marker }: MarkerBatch) => marker.style === 'ringed';
    surface.markers(
      batches.filter((batch) => !isRinged(batch)),
      radius,
    );
    surface.markers(batches.filter(isRinged), Math.max(radius, Math.min(4, radius + 1)));
    if (isCrowded) paintOutlines();
    const labeller = new Labeller(surface, frame, isCrowded ? [] : batches);
    figure.outlines.forEach((outline, i) => {
      if (outline !== main) labelOutline(labeller, outline, rims[i], frame);
    });
    if (count <= (figure.links ? MOST_NAMED_NODES : MOST_NAMED))
      namePoints(labeller, figure, viewport, radius);
    else if (radius < SMALLEST_DISTINCT || figure.tags.length > MOST_DISTINCT) {
      for (const rim of rims) keepSmallRimClear(labeller, rim);
      nameClusters(labeller, figure, viewport);
    }
  });
}

function linksPath(links: Int32Array, { layout }: Figure, viewport: Viewport): string {
  const [toX, toY] = [toPixels(viewport.x), toPixels(viewport.y)];
  const step = (row: number, at: number) =>
    `${at % 2 ? 'L' : 'M'}${rounded(toX(layout.x[row]))} ${rounded(toY(layout.y[row]))}`;
  return Array.from(links, step).join('');
}

/** Markers shrink as they crowd, in steps, so that few sizes are ever prepared. */
function radiusFor(count: number, area: number): number {
  return Math.min(5, Math.max(1.25, Math.round(0.7 * Math.sqrt(area / count)) / 4));
}

/** Names would hide a group that takes up little room. */
function keepSmallRimClear(labeller: Labeller, rim: Point[]): void {
  const radius = polygonLength(rim) / (2 * Math.PI);
  if (radius < 50) labeller.keepClear(polygonCentroid(rim), radius);
}

function nameClusters(labeller: Labeller, { tags }: Figure, { x, y }: Viewport): void {
  for (const { at, text } of tags) {
    const places = TAG_OFFSETS.map(([across, up]): Point => [x(at[0]) + across, y(at[1]) + up]);
    labeller.write(shortened(text, 20), places, { color: 'ink', bold: true });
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
    const text = shortened(figure.nameOf(row), 16);
    const [aside, above] = [radius + 7 + widthOfText(text) / 2, radius + 9];
    const places: Point[] = [
      [x + aside, y],
      [x - aside, y],
      [x, y + above],
      [x, y - above],
      [x + aside / 2, y + above],
      [x - aside / 2, y + above],
    ];
    labeller.write(text, places, { color: 'muted' });
  }
}
