import { svg } from '../dom';
import { shapePath, type Marker } from './markers';
import { styleOfMarker } from './surface';

const RADIUS = 4.2;

/** A marker as a path about the origin. Its colours are variables, so it follows the theme. */
export function markerElement(marker: Marker, radius: number): SVGElement {
  const { fill, stroke, width, opacity } = styleOfMarker(marker, radius);
  const path = svg('path', { d: shapePath(marker.shape, radius), 'stroke-width': width, opacity });
  path.style.fill = fill ? `var(--${fill})` : 'none';
  path.style.stroke = stroke ? `var(--${stroke})` : 'none';
  return path;
}

/** A marker to set beside text. */
export function swatch(marker: Marker): SVGElement {
  const attributes = { class: 'swatch', viewBox: '-7 -7 14 14', 'aria-hidden': 'true' };
  return svg('svg', attributes, markerElement(marker, RADIUS));
}
