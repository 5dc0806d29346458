import { polygonHull } from 'd3-polygon';
import type { Marker, Point } from './markers';

/** What a plot shows, in the data's units. It says nothing of fairness, so any view can build one. */
export interface Figure {
  readonly layout: Layout;
  /** Later ones are drawn on top. */
  readonly series: readonly Series[];
  /** Lines between rows: the two ends of each, in turn. */
  readonly links?: Int32Array;
  readonly outlines: readonly Outline[];
  /** Clusters' names, written on the plot where markers alone would not tell them apart. */
  readonly tags: readonly { readonly at: Point; readonly text: string }[];
  readonly legendTitle?: string;
  readonly legend: readonly LegendEntry[];
  readonly caption: string;
  readonly nameOf: (row: number) => string;
}

export interface Layout {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly xRange: readonly [number, number];
  readonly yRange: readonly [number, number];
  /** How much longer to draw a unit of y than one of x. Without it the plot is filled. */
  readonly aspect?: number;
  /** An axis without a title has no meaning, and is not drawn. */
  readonly xTitle?: string;
  readonly yTitle?: string;
  /** Height only keeps points apart, so it neither zooms nor pans. */
  readonly isFlat?: boolean;
}

export interface Series {
  readonly rows: readonly number[];
  readonly marker: Marker;
}

export interface Outline {
  readonly hull: readonly Point[];
  readonly style: 'dashed' | 'solid' | 'faint';
  readonly label?: string;
}

export interface LegendEntry {
  readonly marker: Marker;
  readonly name: string;
  readonly size: string;
  /** The index of the cluster that the entry stands for, if it does. */
  readonly cluster?: number;
}

const LEAST_INTERLEAVED = 500;
const LAYERS = 16;

export function mainOutlineOf({ outlines }: Figure): Outline | undefined {
  return outlines.find(({ style }) => style !== 'faint');
}

/** Deals large series out in layers, so that the last does not bury the others where they overlap. */
export function interleaved(series: readonly Series[]): readonly Series[] {
  if (series.every(({ rows }) => rows.length < LEAST_INTERLEAVED)) return series;
  return Array.from({ length: LAYERS }, (_, layer) =>
    series.map(({ rows, marker }) => ({
      rows: rows.filter((_, i) => i % LAYERS === layer),
      marker,
    })),
  ).flat();
}

export function hullOf({ x, y }: Layout, rows: ArrayLike<number>): Point[] {
  const points = Array.from(rows, (row): Point => [x[row], y[row]]);
  return polygonHull(points) ?? points;
}

/** The member nearest the median, which outliers do not drag away but which may lie outside a curved cluster. */
export function middleOf({ x, y, xRange, yRange }: Layout, rows: readonly number[]): Point {
  const median = (values: Float64Array) =>
    Float64Array.from(rows, (row) => values[row]).sort()[rows.length >> 1];
  const [across, up] = [median(x), median(y)];
  const [width, height] = [xRange, yRange].map(([least, greatest]) => greatest - least || 1);
  const gap = (row: number) => Math.abs(x[row] - across) / width + Math.abs(y[row] - up) / height;
  const nearest = rows.reduce((a, b) => (gap(b) < gap(a) ? b : a));
  return [x[nearest], y[nearest]];
}
