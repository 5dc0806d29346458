import { countOf } from './batches';
import { shapePath, type Marker } from './markers';
import {
  boxPath,
  FONT_SIZE,
  HALO_WIDTH,
  styleOfMarker,
  type MarkerBatch,
  type PathStyle,
  type Surface,
  type TextStyle,
  type Theme,
} from './surface';
import type { Box, Size } from './viewport';

/** Beyond this many markers a frame's worth of paths takes too long, and pixels are set directly. */
const MOST_PATHS = 1500;

/** A marker as the pixels it covers: their offsets from its centre, and their colour. */
interface Stamp {
  readonly offsets: Int32Array;
  readonly rgba: number;
}

/** Device pixels round the layer, so that no stamp has to be cut at the edge. */
const BLEED = 32;

/** A radius in device pixels. */
const SMALLEST_SHAPE = 2.25;

export class CanvasSurface implements Surface {
  private readonly context: CanvasRenderingContext2D;
  private readonly stamps = new Map<string, Stamp>();
  private layer?: { readonly image: ImageData; readonly context: CanvasRenderingContext2D };

  constructor(
    canvas: HTMLCanvasElement,
    size: Size,
    private readonly pixelRatio: number,
    private readonly theme: Theme,
  ) {
    canvas.width = Math.round(size.width * pixelRatio);
    canvas.height = Math.round(size.height * pixelRatio);
    this.context = contextOf(canvas);
    this.context.scale(pixelRatio, pixelRatio);
  }

  path(d: string, style: PathStyle): void {
    this.pen(this.context, style)(new Path2D(d));
  }

  text(text: string, x: number, y: number, { color, anchor, bold, halo }: TextStyle): void {
    const { context } = this;
    this.pen(context, { fill: color, stroke: 'paper', width: HALO_WIDTH });
    context.font = `${bold ? 600 : 400} ${FONT_SIZE}px ${this.theme.fontFamily}`;
    context.textAlign = anchor === 'middle' ? 'center' : anchor;
    context.textBaseline = 'middle';
    if (halo) context.strokeText(text, x, y);
    context.fillText(text, x, y);
  }

  markers(batches: readonly MarkerBatch[], radius: number): void {
    if (countOf(batches) > MOST_PATHS) this.stampMarkers(batches, radius);
    else this.drawMarkers(batches, radius);
  }

  clipped(box: Box, paint: () => void): void {
    this.context.save();
    this.context.clip(new Path2D(boxPath(box)));
    paint();
    this.context.restore();
  }

  private drawMarkers(batches: readonly MarkerBatch[], radius: number): void {
    const { context, pixelRatio: ratio } = this;
    for (const { marker, places } of batches) {
      const shape = new Path2D(shapePath(marker.shape, radius));
      const draw = this.pen(context, styleOfMarker(marker, radius));
      for (let at = 0; at < places.length; at += 2) {
        context.setTransform(ratio, 0, 0, ratio, places[at] * ratio, places[at + 1] * ratio);
        draw(shape);
      }
    }
    context.setTransform(ratio, 0, 0, ratio, 0, 0);
  }

  private pen(context: CanvasRenderingContext2D, style: PathStyle): (path: Path2D) => void {
    const { fill, stroke, width = 1, dash = [], opacity = 1 } = style;
    if (fill) context.fillStyle = this.theme.colorOf(fill);
    if (stroke) context.strokeStyle = this.theme.colorOf(stroke);
    context.lineWidth = width;
    context.lineJoin = 'round';
    context.globalAlpha = opacity;
    context.setLineDash([...dash]);
    return (path) => {
      if (fill) context.fill(path);
      if (stroke) context.stroke(path);
    };
  }

  private stampMarkers(batches: readonly MarkerBatch[], radius: number): void {
    const { pixelRatio: ratio } = this;
    const { image, context } = (this.layer ??= this.createLayer());
    const pixels = new Int32Array(image.data.buffer).fill(0);
    const { width, height } = image;
    for (const { marker, places } of batches) {
      press(this.stampOf(marker, radius, width), places, ratio, pixels, width);
    }
    context.putImageData(image, 0, 0);
    this.context.globalAlpha = 1;
    const corner = -BLEED / ratio;
    this.context.drawImage(context.canvas, corner, corner, width / ratio, height / ratio);
  }

  private createLayer() {
    const { width, height } = this.context.canvas;
    const image = new ImageData(width + 2 * BLEED, height + 2 * BLEED);
    return { image, context: blankContext(image) };
  }

  /** Draws the marker once, and keeps the pixels that it covers at least half. */
  private stampOf(marker: Marker, radius: number, rowLength: number): Stamp {
    const key = [marker.shape, marker.color, marker.style, radius].join();
    const known = this.stamps.get(key);
    if (known) return known;

    const side = 2 * BLEED;
    const context = blankContext({ width: side, height: side });
    context.setTransform(this.pixelRatio, 0, 0, this.pixelRatio, BLEED, BLEED);
    // In a few pixels a shape cannot be made out, and would only make some clusters look heavier.
    const shape = radius * this.pixelRatio < SMALLEST_SHAPE ? 'circle' : marker.shape;
    // A stamp has one colour, so it is styled as the smallest markers are.
    this.pen(context, styleOfMarker(marker, 0))(new Path2D(shapePath(shape, radius)));
    const pixels = new Uint32Array(context.getImageData(0, 0, side, side).data.buffer);
    const rgba = pixels.reduce((a, b) => Math.max(a, b));
    const offsets = Int32Array.from(pixels.keys())
      .filter((at) => pixels[at] >>> 24 >= (rgba >>> 24) / 2)
      .map((at) => (Math.floor(at / side) - BLEED) * rowLength + (at % side) - BLEED);
    this.stamps.set(key, { offsets, rgba });
    return { offsets, rgba };
  }
}

function press(
  { offsets, rgba }: Stamp,
  places: Float32Array,
  ratio: number,
  pixels: Int32Array,
  width: number,
): void {
  for (let at = 0; at < places.length; at += 2) {
    const column = (places[at] * ratio + BLEED) | 0;
    const centre = ((places[at + 1] * ratio + BLEED) | 0) * width + column;
    for (let i = 0; i < offsets.length; i++) pixels[centre + offsets[i]] = rgba;
  }
}

function blankContext({ width, height }: Size): CanvasRenderingContext2D {
  return contextOf(Object.assign(document.createElement('canvas'), { width, height }));
}

function contextOf(canvas: HTMLCanvasElement): CanvasRenderingContext2D {
  const context = canvas.getContext('2d');
  if (!context) throw new Error('The editor could not provide a canvas to draw on.');
  return context;
}
