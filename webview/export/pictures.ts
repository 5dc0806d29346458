import { CanvasSurface } from '../plot/canvasSurface';
import type { Theme } from '../plot/surface';
import type { Sheet } from './sheet';
import { SvgSurface } from './svgSurface';

const PNG_PIXEL_RATIO = 2;

export function svgOf(sheet: Sheet, theme: Theme): string {
  const surface = new SvgSurface(theme);
  sheet.paint(surface);
  return surface.document(sheet.size);
}

export async function pngOf(sheet: Sheet, theme: Theme): Promise<Uint8Array> {
  const canvas = document.createElement('canvas');
  sheet.paint(new CanvasSurface(canvas, sheet.size, PNG_PIXEL_RATIO, theme));
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!blob) throw new Error('The plot is too large to be saved as a PNG.');
  return new Uint8Array(await blob.arrayBuffer());
}
