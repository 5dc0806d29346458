import { rounded, shapePath, type Color } from '../plot/markers';
import { boxPath, FONT_SIZE, HALO_WIDTH, styleOfMarker } from '../plot/surface';
import type { MarkerBatch, PathStyle, Surface, TextStyle, Theme } from '../plot/surface';
import type { Box, Size } from '../plot/viewport';

type Attributes = Readonly<Record<string, string | number | undefined>>;

/** Collects what is painted as an SVG document. */
export class SvgSurface implements Surface {
  private readonly lines: string[] = [];
  private lastId = 0;

  constructor(private readonly theme: Theme) {}

  path(d: string, style: PathStyle): void {
    this.lines.push(element('path', { d, ...this.attributesOf(style) }));
  }

  text(text: string, x: number, y: number, { color, anchor, bold, halo }: TextStyle): void {
    const edge: PathStyle = halo ? { stroke: 'paper', width: HALO_WIDTH } : {};
    const attributes = {
      x: rounded(x),
      y: rounded(y + FONT_SIZE * 0.35),
      'text-anchor': anchor,
      'font-weight': bold ? 600 : undefined,
      'paint-order': halo ? 'stroke' : undefined,
      ...this.attributesOf({ fill: color, ...edge }),
    };
    this.lines.push(element('text', attributes, escaped(text)));
  }

  markers(batches: readonly MarkerBatch[], radius: number): void {
    for (const { marker, places } of batches) {
      const id = `marker${++this.lastId}`;
      const style = this.attributesOf(styleOfMarker(marker, radius));
      const shape = element('path', { id, d: shapePath(marker.shape, radius), ...style });
      this.lines.push(element('defs', {}, shape));
      for (let at = 0; at < places.length; at += 2) {
        const [x, y] = [rounded(places[at]), rounded(places[at + 1])];
        this.lines.push(element('use', { 'xlink:href': `#${id}`, x, y }));
      }
    }
  }

  clipped(box: Box, paint: () => void): void {
    const id = `clip${++this.lastId}`;
    this.lines.push(element('clipPath', { id }, element('path', { d: boxPath(box) })));
    this.lines.push(`<g clip-path="url(#${id})">`);
    paint();
    this.lines.push('</g>');
  }

  document({ width, height }: Size): string {
    const attributes = {
      xmlns: 'http://www.w3.org/2000/svg',
      'xmlns:xlink': 'http://www.w3.org/1999/xlink',
      width,
      height,
      viewBox: `0 0 ${width} ${height}`,
      'font-family': this.theme.fontFamily,
      'font-size': FONT_SIZE,
      'stroke-linejoin': 'round',
    };
    return `${element('svg', attributes, `\n${this.lines.join('\n')}\n`)}\n`;
  }

  private attributesOf({ fill, stroke, width, dash, opacity }: PathStyle): Attributes {
    const colorOf = (color: Color | undefined) => color && this.theme.colorOf(color);
    return {
      fill: colorOf(fill) ?? 'none',
      stroke: colorOf(stroke),
      'stroke-width': width,
      'stroke-dasharray': dash?.join(' '),
      opacity,
    };
  }
}

function element(tag: string, attributes: Attributes, markup?: string): string {
  const pairs = Object.entries(attributes).flatMap(([name, value]) =>
    value === undefined ? [] : [` ${name}="${escaped(String(value))}"`],
  );
  return `<${tag}${pairs.join('')}${markup === undefined ? '/>' : `>${markup}</${tag}>`}`;
}

/** XML has no way to write most control characters or half a surrogate pair. */
function escaped(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd')
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
