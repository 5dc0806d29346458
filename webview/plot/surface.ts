import type { Color, Marker } from './markers';
import type { Box } from './viewport';

export interface Theme {
  readonly fontFamily: string;
  readonly colorOf: (color: Color) => string;
}

export interface PathStyle {
  readonly fill?: Color;
  readonly stroke?: Color;
  readonly width?: number;
  readonly dash?: readonly number[];
  readonly opacity?: number;
}

export interface TextStyle {
  readonly color: Color;
  readonly anchor: 'start' | 'middle' | 'end';
  readonly bold?: boolean;
  /** Edged with the background, to be legible over points. */
  readonly halo?: boolean;
}

/** Markers of one kind, at x and y in turn in `places`. */
export interface MarkerBatch {
  readonly marker: Marker;
  readonly places: Float32Array;
}

/** What a figure is painted on, in CSS pixels. Screen and exports share all the rest. */
export interface Surface {
  path(d: string, style: PathStyle): void;
  /** `y` is the middle of the line. */
  text(text: string, x: number, y: number, style: TextStyle): void;
  markers(batches: readonly MarkerBatch[], radius: number): void;
  clipped(box: Box, paint: () => void): void;
}

export const FONT_SIZE = 11;
export const HALO_WIDTH = 3.5;

/** Below these radii an edge, and a ring, would hide a marker's colour. */
const SMALLEST_EDGED = 2.5;
const SMALLEST_RINGED = 3.5;

export function styleOfMarker({ color, style }: Marker, radius: number): PathStyle {
  const isRoomy = radius >= SMALLEST_EDGED;
  if (style === 'hollow') return { stroke: color, width: isRoomy ? 1.2 : 0.8 };
  if (style === 'faint') return { fill: color, opacity: 0.8 };
  if (style === 'unlit') return { fill: color, opacity: 0.2 };
  if (!isRoomy) return { fill: color };
  return style === 'ringed' && radius >= SMALLEST_RINGED
    ? { fill: color, stroke: 'ink', width: radius / 3.6 }
    : { fill: color, stroke: 'paper', width: 0.6 };
}

/** An estimate, since an exported picture may be shown in another font. */
export function widthOfText(text: string): number {
  const wide = text.match(/[^\0-\u2e7f]/gu)?.length ?? 0;
  return FONT_SIZE * (0.58 * text.length + 0.45 * wide);
}

export function boxPath({ left, top, right, bottom }: Box): string {
  return `M${left} ${top}H${right}V${bottom}H${left}Z`;
}
