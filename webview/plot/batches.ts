import type { Figure, Layout, Series } from './figure';
import type { MarkerBatch } from './surface';
import { contains, type Box, type Viewport } from './viewport';

/** A series' coordinates side by side, and room for their pixels, so that a frame allocates little. */
interface Packed {
  readonly values: Float64Array;
  readonly places: Float32Array;
}

const packed = new WeakMap<Series, Packed>();

/** The markers that are in sight. They are valid until the next call. */
export function visibleBatches({ layout, series }: Figure, viewport: Viewport): MarkerBatch[] {
  return series
    .map((one) => ({ marker: one.marker, places: placesInSight(pack(one, layout), viewport) }))
    .filter(({ places }) => places.length > 0);
}

export function countOf(batches: readonly MarkerBatch[]): number {
  return batches.reduce((sum, { places }) => sum + places.length / 2, 0);
}

export function countWithin(batches: readonly MarkerBatch[], box: Box): number {
  let count = 0;
  for (const { places } of batches) {
    for (let at = 0; at < places.length; at += 2) {
      if (contains(box, places[at], places[at + 1])) count++;
    }
  }
  return count;
}

function pack(series: Series, { x, y }: Layout): Packed {
  const known = packed.get(series);
  if (known) return known;
  const values = new Float64Array(2 * series.rows.length);
  series.rows.forEach((row, i) => {
    values[2 * i] = x[row];
    values[2 * i + 1] = y[row];
  });
  const made = { values, places: new Float32Array(values.length) };
  packed.set(series, made);
  return made;
}

function placesInSight({ values, places }: Packed, viewport: Viewport): Float32Array {
  const { left, top, right, bottom } = viewport.frame;
  const [[leastX, greatestX], [leastY, greatestY]] = [viewport.x.domain(), viewport.y.domain()];
  const perX = (right - left) / (greatestX - leastX);
  const perY = (top - bottom) / (greatestY - leastY);
  let end = 0;
  for (let at = 0; at < values.length; at += 2) {
    const x = left + (values[at] - leastX) * perX;
    const y = bottom + (values[at + 1] - leastY) * perY;
    if (x < left || x > right || y < top || y > bottom) continue;
    places[end++] = x;
    places[end++] = y;
  }
  return places.subarray(0, end);
}
